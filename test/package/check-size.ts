// Measures the built package, minified and gzipped, Lit included. It says by how much a bundle misses its
// ceiling. It fails when one that misses it grows further, or when the game carries code that it never calls.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { rollup } from 'rollup';

const GAME = "import 'gdk-elements/breakout-game'";
const GAME_SCRIPT = 'dist/breakout-game.min.js';
const FULL_SCRIPT = 'dist/gdk-elements.min.js';

const NOT_IN_THE_GAME = {
  writer: /^dist\/gdk\/saving\//,
  pixbuf: /^dist\/gdk\/(pixbuf|imaging\/(decode|scale)|formats\/images\/png-reader)\.js$/,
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

/** Our modules in the classic script that is made from `input`. */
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

/** `heldBytes` is the size at which a bundle that misses its ceiling is held. Only ever lower it. */
function checkCeiling(name: string, code: Uint8Array, ceilingBytes: number, heldBytes: number): void {
  const size = gzippedSize(code);
  console.log(`${name}: ${size} bytes`);
  if (size > ceilingBytes)
    console.log(`  MISSED: ${size - ceilingBytes} over its ceiling of ${ceilingBytes}.`);
  if (size > heldBytes) fail(`It has grown past ${heldBytes}.`);
}

function checkCarriesOnlyTheGame(modules: Modules): void {
  const built = readdirSync('dist', { recursive: true }).map((file) => `dist/${file}`.replaceAll('\\', '/'));
  for (const [kind, pattern] of Object.entries(NOT_IN_THE_GAME)) {
    const carried = modules.filter(([path, bytes]) => bytes && pattern.test(path)).map(([path]) => path);
    if (carried.length) fail(`It carries ${kind} code: ${carried.join(', ')}`);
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
checkCeiling(FULL_SCRIPT, readFileSync(FULL_SCRIPT), 85_000, 113_000);
checkCeiling(GAME_SCRIPT, readFileSync(GAME_SCRIPT), 68_000, 85_000);
checkCarriesOnlyTheGame(await byRollup('dist/game-script.js'));
checkCeiling(GAME, game.code, 68_000, 88_000);
checkCarriesOnlyTheGame(game.modules);

for (const entry of ['gdk-drawing-area', 'gdk', 'breakout']) {
  const { code } = byEsbuild(`export * from 'gdk-elements/${entry}'`);
  console.log(`all of gdk-elements/${entry}: ${gzippedSize(code)} bytes`);
}
printFolders(game.modules);
