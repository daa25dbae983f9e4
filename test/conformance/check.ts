// Compares the package with live GDK. README.md describes the options.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { compare, report, type Comparison } from './compare.js';
import { FAMILIES, scenesOf } from './families/families.js';
import { differencePicture } from './difference-picture.js';
import { registerFonts } from './real-gdk.js';
import type { Scene } from './scene.js';
import { xpmScene } from './families/xpm-scenes.js';

const MAX_SAVED_SCENES = 5;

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

function save(folder: string, failures: Comparison[]): void {
  mkdirSync(folder, { recursive: true });
  for (const { scene, expected, actual } of failures.slice(0, MAX_SAVED_SCENES)) {
    writeFileSync(join(folder, `${scene.name}.png`), differencePicture(expected, actual));
    writeFileSync(join(folder, `${scene.name}.json`), JSON.stringify(scene));
  }
}

await registerFonts();
const failedFamilies: string[] = [];
let total = 0;
let inexact = 0;
for (const family of files.length ? ['files'] : values.family) {
  const scenes = files.length ? files.map(sceneOfFile) : scenesOf(family, values.seed, Number(values.count));
  const comparisons = await compare(scenes);
  const failures = comparisons.filter(({ wrong }) => wrong);
  if (!report(family, comparisons)) failedFamilies.push(family);
  if (values.out) save(values.out, failures);
  total += comparisons.length;
  inexact += comparisons.filter(({ channelDifference }) => channelDifference).length;
}
console.log(
  `${total - inexact}/${total} scenes exact; families outside their tolerance: ${failedFamilies.join(', ') || 'none'}`,
);
process.exitCode = failedFamilies.length ? 1 : 0;
