import type { Load } from './page/drawing.js';
import { duration, figure } from './report.js';
import type { Bench, Section } from './section.js';
import { geometricMean } from './statistics.js';

/** So many calls that drawing is most of the work. */
const BULK: Load = { callsPerFlush: 10_000, flushes: 1 };
/** A typical frame, in which getting the pixels to the screen is a larger part of the work. */
const FRAME: Load = { callsPerFlush: 100, flushes: 10 };
const SINGLE: Load = { callsPerFlush: 1, flushes: 100 };

const COLUMNS = ['ours', 'Canvas 2D', 'times faster'];

/** Prints a row for each case, and returns the ratios under each load. */
async function compare(bench: Bench, title: string, names: string[], loads: Load[]): Promise<number[][]> {
  const { page, report } = bench;
  const ratios = loads.map((): number[] => []);
  const counts = loads.map(({ callsPerFlush }) => figure(callsPerFlush)).join(', then ');
  report.heading(`${title}: time per call, with ${counts} to a flush`, ...loads.flatMap(() => COLUMNS));
  for (const name of bench.filterCases(names)) {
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

export const headline: Section = async (bench) => {
  const { page, report } = bench;
  const names = (await page.call('caseNames')).headline;
  const ratios = await compare(bench, 'Headline cases', names, [BULK, FRAME]);
  if (ratios[0].length < names.length) return;
  report.row('geometric mean', ...ratios.flatMap((column) => ['', '', figure(geometricMean(column))]));
};

export const other: Section = async (bench) => {
  const names = (await bench.page.call('caseNames')).other;
  await compare(bench, 'Other cases', names, [{ callsPerFlush: 2000, flushes: 1 }]);
};

export const presenting: Section = async ({ page, report, filterCases }) => {
  report.heading(
    'Filling a rectangle and presenting it, beside a Canvas 2D without and with a back buffer',
    ...['ours', 'without', 'with', 'ours / with'],
  );
  for (const name of filterCases((await page.call('caseNames')).presenting)) {
    const [ours, direct, buffered] = await page.call('againstCanvases', name, SINGLE);
    const ratio = figure(ours / buffered);
    report.row(name, duration(ours), duration(direct), duration(buffered), ratio);
  }
};

export const area: Section = async ({ page, report, filterCases }) => {
  const loads = [SINGLE, BULK];
  report.heading(
    'Ten times the area: time per call, with 1, then 10,000 to a flush',
    ...loads.flatMap(() => ['600 by 400', '1875 by 1280', 'ratio']),
  );
  for (const name of filterCases((await page.call('caseNames')).headline)) {
    const cells: string[] = [];
    for (const load of loads) {
      const [usual, tenfold] = await page.call('againstTenfold', name, load);
      cells.push(duration(usual), duration(tenfold), figure(tenfold / usual));
    }
    report.row(name, ...cells);
  }
};

export const xpm: Section = async ({ page, report }) => {
  const [small, large] = await page.call('readXpms');
  report.heading('Reading an XPM', '200 by 120', '600 by 400', 'ratio');
  report.row('25, then 250 colours', duration(small * 1e6), duration(large * 1e6), figure(large / small));
};
