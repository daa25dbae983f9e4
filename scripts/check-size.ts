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

/** In bytes. A ceiling above its target only stops growth: lower it as the bundle shrinks. */
const BUNDLES = [
  {
    name: 'dist/gdk-elements.min.js',
    code: readFileSync('dist/gdk-elements.min.js'),
    target: 45_000,
    ceiling: 54_000,
  },
  {
    name: "import 'gdk-elements/breakout-game'",
    code: bundled("import 'gdk-elements/breakout-game'"),
    target: 38_000,
    ceiling: 52_500,
  },
];

for (const { name, code, target, ceiling } of BUNDLES) {
  const size = gzippedSize(code);
  const verdict = size > target ? `misses its target of ${target} by ${size - target}` : 'meets its target';
  console.log(`${name}: ${size} bytes, ${verdict}`);
  if (size <= ceiling) continue;
  console.log(`  It has grown past its ceiling of ${ceiling}.`);
  process.exitCode = 1;
}

for (const entry of ['gdk-drawing-area', 'gdk', 'breakout']) {
  console.log(
    `all of gdk-elements/${entry}: ${gzippedSize(bundled(`export * from 'gdk-elements/${entry}'`))} bytes`,
  );
}
