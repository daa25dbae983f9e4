import type { Load } from './page/drawing.js';
import { duration, figure, type Report } from './report.js';
import type { Bench, Section } from './section.js';
import { geometricMean } from './statistics.js';

/** Drawing is most of the work. */
const BULK: Load = { callsPerFlush: 10_000, flushes: 1 };
/** A modest frame, in which presenting weighs more. */
const FRAME: Load = { callsPerFlush: 100, flushes: 10 };
const SINGLE: Load = { callsPerFlush: 1, flushes: 100 };

const COLUMNS = ['ours', 'Canvas 2D', 'times faster'];
const LEVEL_WITHOUT_SIMD = /^(tiled|text|polygon)/;

/** Prints a row for each case, and returns the ratios under each load. */
async function compare(bench: Bench, title: string, names: string[], loads: Load[]): Promise<number[][]> {
  const { page, report } = bench;
  const ratios = loads.map((): number[] => []);
  const counts = loads.map(({ callsPerFlush }) => figure(callsPerFlush)).join(', then ');
  report.heading(`${title}: time per call, with ${counts} to a flush`, ...loads.flatMap(() => COLUMNS));
  for (const name of bench.chosen(names)) {
    const cells: string[] = [];
    for (const [index, load] of loads.entries()) {
      const [ours, theirs] = await page.call('againstCanvas', name, load);
      ratios[index].push(theirs / ours);
      cells.push(duration(ours), duration(theirs), figure(theirs / ours));
    }
    report.row(name, ...cells);
  }
  return ratios;
}

function judgeSlowest(report: Report, kind: string, least: number): void {
  report.target(`every ${kind} case at least 1.2 times Canvas 2D`, figure(least), least >= 1.2);
  report.target(`(aim) every ${kind} case at least 2`, figure(least), least >= 2);
}

export const headline: Section = async (bench) => {
  const { page, report, simd } = bench;
  const names = (await page.call('caseNames')).headline;
  const ratios = await compare(bench, 'Headline cases', names, [BULK, FRAME]);
  if (ratios[0].length < names.length) return;
  report.row('geometric mean', ...ratios.flatMap((column) => ['', '', figure(geometricMean(column))]));
  const [mean, least] = [geometricMean(ratios[0]), Math.min(...ratios[0])];
  if (simd) {
    report.target('geometric mean at least 6.5 times Canvas 2D', figure(mean), mean >= 6.5);
    report.target('(aim) geometric mean at least 11', figure(mean), mean >= 11);
    judgeSlowest(report, 'headline', least);
  } else {
    report.target('geometric mean at least 4 times Canvas 2D', figure(mean), mean >= 4);
    report.target('no headline case under 0.35', figure(least), least >= 0.35);
  }
};

export const other: Section = async (bench) => {
  const { page, report, simd, chosen } = bench;
  const names = (await page.call('caseNames')).other;
  const [ratios] = await compare(bench, 'Other cases', names, [{ callsPerFlush: 2000, flushes: 1 }]);
  if (ratios.length < names.length) return;
  if (simd) return judgeSlowest(report, 'other', Math.min(...ratios));
  for (const [index, name] of chosen(names).entries())
    if (LEVEL_WITHOUT_SIMD.test(name))
      report.target(`${name} at least level with Canvas 2D`, figure(ratios[index]), ratios[index] >= 1);
};

export const presenting: Section = async ({ page, report, chosen }) => {
  report.heading(
    'Filling a rectangle and presenting it, beside a Canvas 2D without and with a back buffer',
    ...['ours', 'without', 'with', 'ours / with'],
  );
  for (const name of chosen((await page.call('caseNames')).presenting)) {
    const [ours, direct, buffered] = await page.call('againstCanvases', name, SINGLE);
    const ratio = figure(ours / buffered);
    report.row(name, duration(ours), duration(direct), duration(buffered), ratio);
    report.target(`${name} within 1.25 times a Canvas 2D with a back buffer`, ratio, ours <= 1.25 * buffered);
  }
};

export const area: Section = async ({ page, report, chosen }) => {
  const loads = [SINGLE, BULK];
  const ratios: number[] = [];
  report.heading(
    'Ten times the area: time per call, with 1, then 10,000 to a flush',
    ...loads.flatMap(() => ['600 by 400', '1875 by 1280', 'ratio']),
  );
  for (const name of chosen((await page.call('caseNames')).headline)) {
    const cells: string[] = [];
    for (const load of loads) {
      const [usual, tenfold] = await page.call('againstTenfold', name, load);
      ratios.push(tenfold / usual);
      cells.push(duration(usual), duration(tenfold), figure(tenfold / usual));
    }
    report.row(name, ...cells);
  }
  if (!ratios.length) return;
  const worst = Math.max(...ratios);
  report.target('ten times the area takes at most 1.5 times as long', figure(worst), worst <= 1.5);
};

export const xpm: Section = async ({ page, report }) => {
  const [small, large] = await page.call('readXpms');
  report.heading('Reading an XPM', '200 by 120', '600 by 400', 'ratio');
  report.row('25, then 250 colours', duration(small * 1e6), duration(large * 1e6), figure(large / small));
  report.target(
    'ten times the XPM takes at most 12 times as long',
    figure(large / small),
    large <= 12 * small,
  );
};
