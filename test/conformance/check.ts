// Compares the package with live GDK. README.md describes the options.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { compare, report, type Comparison } from './compare.js';
import { FAMILIES, scenesOf } from './families/families.js';
import { missPicture } from './miss-picture.js';
import { registerFonts } from './real-gdk.js';
import type { Scene } from './scene.js';
import { xpmScene } from './families/xpm-scenes.js';

const SAVED_MISSES = 5;

const { values, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    family: { type: 'string', multiple: true, default: FAMILIES },
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '200' },
    out: { type: 'string' },
  },
});
if (!/^[1-9]\d*$/.test(values.count))
  throw new Error(`--count must be a number above 0, not ${values.count}`);

function sceneOfFile(path: string): Scene {
  const file = readFileSync(path);
  return path.endsWith('.json') ? (JSON.parse(file.toString()) as Scene) : xpmScene(basename(path), file);
}

function save(folder: string, misses: Comparison[]): void {
  mkdirSync(folder, { recursive: true });
  for (const { scene, expected, actual } of misses.slice(0, SAVED_MISSES)) {
    writeFileSync(join(folder, `${scene.name}.png`), missPicture(expected, actual));
    writeFileSync(join(folder, `${scene.name}.json`), JSON.stringify(scene));
  }
}

await registerFonts();
const short: string[] = [];
let total = 0;
let missed = 0;
for (const family of files.length ? ['files'] : values.family) {
  const scenes = files.length ? files.map(sceneOfFile) : scenesOf(family, values.seed, Number(values.count));
  const comparisons = compare(scenes);
  const misses = comparisons.filter(({ wrong }) => wrong);
  if (!report(family, comparisons)) short.push(family);
  if (values.out) save(values.out, misses);
  total += comparisons.length;
  missed += misses.length;
}
console.log(`${total - missed}/${total} scenes exact; short of the floor: ${short.join(', ') || 'none'}`);
process.exitCode = short.length ? 1 : 0;
