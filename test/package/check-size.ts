// Measures the built bundles, minified and gzipped, with Lit included. The check fails when a bundle is
// larger than its budget, or when the game includes code that it never calls.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { rollup } from 'rollup';

const GAME = "import 'gdk-elements/breakout-game'";
const GAME_SCRIPT = 'dist/breakout-game.min.js';
const LOADER = 'dist/breakout-game.loader.js';
const FULL_SCRIPT = 'dist/gdk-elements.min.js';

const NOT_IN_THE_GAME = {
  writer: /^dist\/gdk\/saving\//,
  pixbuf: /^dist\/gdk\/(pixbuf|imaging\/(decode|scale)|formats\/images\/png-reader)\.js$/,
  'C header': /^dist\/gdk\/formats\/images\/xbm\.js$/,
  layout: /^dist\/gdk\/text\/layout/,
  font: /^dist\/gdk\/(text\/(?!layout)|formats\/fonts\/)/,
  translation: /^dist\/breakout-game\/locales\/\w\w\.js$/,
  SIMD: /^dist\/gdk\/simd\//,
};

/** The bytes that each module has in a bundle, by its path. */
type Modules = [path: string, bytes: number][];

function byEsbuild(contents: string): { code: Uint8Array; modules: Modules } {
  const options = { bundle: true, minify: true, format: 'esm', write: false, metafile: true } as const;
  const stdin = { contents, resolveDir: '.' };
  const { outputFiles, metafile } = buildSync({ ...options, stdin, legalComments: 'none' });
  const { inputs } = Object.values(metafile.outputs)[0];
  const modules: Modules = Object.entries(inputs).map(([path, input]) => [path, input.bytesInOutput]);
  return { code: outputFiles[0].contents, modules };
}

/** Returns this package's modules in the classic script that is built from `input`. */
async function byRollup(input: string): Promise<Modules> {
  const { output } = await (await rollup({ input, external: /^lit($|\/)/ })).generate({});
  return Object.entries(output[0].modules).map(([path, module]) => [
    relative('.', path).replaceAll('\\', '/'),
    module.renderedLength,
  ]);
}

const gzippedSize = (code: Uint8Array): number => gzipSync(code, { level: 9 }).length;

function fail(reason: string): void {
  console.log(`  ${reason}`);
  process.exitCode = 1;
}

function checkBudget(name: string, code: Uint8Array, budgetBytes: number): void {
  const size = gzippedSize(code);
  console.log(`${name}: ${size} bytes (budget ${budgetBytes})`);
  if (size > budgetBytes) fail(`It is ${size - budgetBytes} bytes over its budget.`);
}

function checkNoUnusedCode(modules: Modules): void {
  const built = readdirSync('dist', { recursive: true }).map((file) => `dist/${file}`.replaceAll('\\', '/'));
  for (const [kind, pattern] of Object.entries(NOT_IN_THE_GAME)) {
    const included = modules.filter(([path, bytes]) => bytes && pattern.test(path)).map(([path]) => path);
    if (included.length) fail(`It includes ${kind} code: ${included.join(', ')}`);
    if (!built.some((path) => pattern.test(path))) fail(`No ${kind} code is at ${pattern}. Has it moved?`);
  }
}

function printFolders(modules: Modules): void {
  const folders = new Map<string, number>();
  for (const [path, bytes] of modules) {
    const folder = path.startsWith('dist/') ? dirname(path) : 'Lit';
    if (bytes) folders.set(folder, (folders.get(folder) ?? 0) + bytes);
  }
  console.log("\nThe game's bundle by folder, in bytes before gzip:");
  for (const [folder, bytes] of [...folders].sort(([, a], [, b]) => b - a))
    console.log(`${String(bytes).padStart(7)} ${folder}`);
}

const game = byEsbuild(GAME);
checkBudget(FULL_SCRIPT, readFileSync(FULL_SCRIPT), 125_000);
checkBudget(GAME_SCRIPT, readFileSync(GAME_SCRIPT), 89_000);
checkNoUnusedCode(await byRollup('dist/game-script.js'));
checkBudget(GAME, game.code, 92_000);
checkNoUnusedCode(game.modules);
checkBudget(LOADER, readFileSync(LOADER), 2_500);

for (const entry of ['gdk-drawing-area', 'gdk', 'breakout']) {
  const { code } = byEsbuild(`export * from 'gdk-elements/${entry}'`);
  console.log(`all of gdk-elements/${entry}: ${gzippedSize(code)} bytes`);
}
printFolders(game.modules);
