// Records real GDK's pictures as hashes, which `npm test` replays without an X server.
import { writeFileSync } from 'node:fs';
import { compare, report } from './compare.js';
import { FAMILIES, LIVE_ONLY, scenesOf } from './families/families.js';
import { registerFonts } from './real-gdk.js';
import { hashOf } from './scene.js';

const SEED = 'recorded';
const COUNT = 100;

function write(name: string, value: unknown): void {
  writeFileSync(new URL(name, import.meta.url), `${JSON.stringify(value, null, 2)}\n`);
}

await registerFonts();
const hashes: Record<string, string> = {};
const differences: Record<string, { wrongPixels: number; drawnPixels: number; ourHash: string }> = {};
for (const family of FAMILIES.filter((name) => !LIVE_ONLY.includes(name))) {
  const comparisons = await compare(scenesOf(family, SEED, COUNT));
  if (!report(family, comparisons)) process.exitCode = 1;
  hashes[family] = comparisons.map(({ expected }) => hashOf(expected)).join(' ');
  for (const { scene, actual, wrong, drawn } of comparisons) {
    if (wrong) differences[scene.name] = { wrongPixels: wrong, drawnPixels: drawn, ourHash: hashOf(actual) };
  }
}
write('recorded.json', { seed: SEED, count: COUNT, hashes });
// A failed run must not be recorded, because that would turn any fault into a known difference.
if (process.exitCode)
  console.log('A family is outside its tolerance, so known-differences.json stays as it was.');
else write('known-differences.json', differences);
