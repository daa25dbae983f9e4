// npm run bench [-- section... --case text...]
import { cpus, loadavg, platform, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { allocation } from './allocation.js';
import { withBenchPage } from './browser.js';
import { endurance, frames } from './game.js';
import { Report } from './report.js';
import type { Section } from './section.js';
import { area, headline, other, presenting, xpm } from './speed.js';

/** The game's come last, since they take over the page and its clock. */
const SECTIONS: Record<string, Section> = {
  headline,
  other,
  presenting,
  area,
  xpm,
  allocation,
  frames,
  endurance,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { case: { type: 'string', multiple: true } },
});
const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

const chosen = (names: string[]): string[] =>
  names.filter((name) => values.case?.some((text) => name.includes(text)) ?? true);

const load = loadavg()[0].toFixed(1);
await withBenchPage(async (page) => {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(
    `${cpus()[0]?.model}, ${cpus().length} cores, ${memory}, ${platform()}; load ${load} at the start`,
  );
  console.log(`${page.browserVersion}, headless. Canvas 2D runs without a GPU, and antialiases.`);
  console.log('Times are medians of interleaved rounds, and include getting the pixels into a canvas.');
  const report = new Report();
  await page.call('warmUp');
  for (const [name, section] of Object.entries(SECTIONS))
    if (!positionals.length || positionals.includes(name)) await section({ page, report, chosen });
  report.finish();
});
