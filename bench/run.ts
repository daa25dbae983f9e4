// npm run bench [-- section... --case text... --only plain|simd]
import { cpus, loadavg, platform, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { allocation } from './allocation.js';
import { withBenchPage } from './browser.js';
import { firstFrame } from './first-frame.js';
import { busy, endurance, frames } from './game.js';
import { growth } from './growth.js';
import { replays } from './replays.js';
import { Report } from './report.js';
import type { Section } from './section.js';
import { area, headline, other, presenting, xpm } from './speed.js';
import { wallImage } from './wall-image.js';

/** The sections that play the game come last, because they take over the page and its clock. */
const SECTIONS: Record<string, Section> = {
  'first-frame': firstFrame,
  headline,
  other,
  presenting,
  area,
  xpm,
  growth,
  'wall-image': wallImage,
  allocation,
  replays,
  frames,
  busy,
  endurance,
};
/** These run a second time, in a page that uses SIMD. */
const WITH_SIMD = ['headline', 'other', 'presenting', 'area', 'allocation'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { case: { type: 'string', multiple: true }, only: { type: 'string' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}
if (![undefined, 'plain', 'simd'].includes(values.only)) {
  console.error(`--only must be plain or simd, not "${values.only}".`);
  process.exit(2);
}

const filterCases = (names: string[]): string[] =>
  names.filter((name) => values.case?.some((text) => name.includes(text)) ?? true);

const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, ${memory}, ${platform()}`);
console.log('Times are medians of interleaved rounds, and include getting the pixels into a canvas.');
console.log('Canvas 2D runs without a GPU, and antialiases.');

const report = new Report();
for (const simd of [false, true]) {
  const names = Object.keys(SECTIONS).filter(
    (name) => (!positionals.length || positionals.includes(name)) && (!simd || WITH_SIMD.includes(name)),
  );
  if (!names.length || values.only === (simd ? 'plain' : 'simd')) continue;
  const load = loadavg()[0].toFixed(1);
  await withBenchPage(async (page) => {
    report.part(
      simd ? 'With SIMD' : 'Plain JavaScript',
      `${await page.browser.version()}, headless; load ${load} at the start`,
    );
    await page.call('warmUp');
    for (const name of names) await SECTIONS[name]({ page, report, filterCases });
  }, simd);
}
