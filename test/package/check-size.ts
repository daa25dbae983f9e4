// Measures the built package, minified and gzipped, Lit included. It fails when a bundle grows past its ceiling.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

function bundled(contents: string): Uint8Array {
  const options = { bundle: true, minify: true, format: 'esm', write: false } as const;
  return buildSync({ ...options, stdin: { contents, resolveDir: '.' }, legalComments: 'none' }).outputFiles[0]
    .contents;
}

const gzippedSize = (code: Uint8Array): number => gzipSync(code, { level: 9 }).length;

/** Ceilings are in bytes. */
const BUNDLES = [
  {
    name: 'dist/gdk-elements.min.js',
    code: readFileSync('dist/gdk-elements.min.js'),
    ceiling: 85_000,
  },
  {
    name: 'dist/breakout-game.min.js',
    code: readFileSync('dist/breakout-game.min.js'),
    ceiling: 68_000,
  },
  {
    name: "import 'gdk-elements/breakout-game'",
    code: bundled("import 'gdk-elements/breakout-game'"),
    ceiling: 68_000,
  },
];

for (const { name, code, ceiling } of BUNDLES) {
  const size = gzippedSize(code);
  console.log(`${name}: ${size} bytes, of at most ${ceiling}`);
  if (size <= ceiling) continue;
  console.log(`  It is ${size - ceiling} over its ceiling.`);
  process.exitCode = 1;
}

for (const entry of ['gdk-drawing-area', 'gdk', 'breakout']) {
  console.log(
    `all of gdk-elements/${entry}: ${gzippedSize(bundled(`export * from 'gdk-elements/${entry}'`))} bytes`,
  );
}
