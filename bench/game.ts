import { measureHeap, type Heap } from './heap.js';
import { duration, figure } from './report.js';
import type { Bench, Section } from './section.js';
import { median, quantile } from './statistics.js';

const ROUNDS = 3;
const FRAMES_PER_ROUND = 600;
const WALLS = [
  { bricks: 50, settings: {} },
  { bricks: 10_000, settings: { rows: 100, columns: 100 } },
];
const MINUTES = 30;
const MINUTES_PER_SAMPLE = 5;
/** One level may hold this much more than another. A leak of one byte a frame would be five times as much. */
const HEAP_ALLOWANCE = 20_000;

const milliseconds = (ms: number): string => duration(ms * 1e6);
const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000)} kB`;

const PACES = { timeFrames: "at the display's pace", timeHurriedFrames: 'back to back' };

async function framesAt({ page, report }: Bench, timer: keyof typeof PACES): Promise<void> {
  const pace = PACES[timer];
  const times = WALLS.map((): number[] => []);
  for (let seed = 1; seed <= ROUNDS; seed++) {
    for (const [index, { bricks, settings }] of WALLS.entries()) {
      const built = await page.call('startGame', { ...settings, seed });
      if (built !== bricks) throw new Error(`The wall has ${built} bricks, not ${bricks}.`);
      times[index].push(...(await page.call(timer, FRAMES_PER_ROUND)));
    }
  }
  report.heading(
    `Script time in ${figure(ROUNDS * FRAMES_PER_ROUND)} frames of autoplay, ${pace}`,
    'median',
    '99%',
  );
  for (const [index, { bricks }] of WALLS.entries())
    report.row(
      `${figure(bricks)} bricks`,
      ...[0.5, 0.99].map((q) => milliseconds(quantile(times[index], q))),
    );
  const [usual, crowded] = times.map(median);
  const slow = quantile(times[0], 0.99);
  report.target(`median frame at most 0.3 ms, ${pace}`, milliseconds(usual), usual <= 0.3);
  report.target(`99th percentile at most 2 ms, ${pace}`, milliseconds(slow), slow <= 2);
  report.target(
    `10,000 bricks take at most twice as long as 50, ${pace}`,
    figure(crowded / usual),
    crowded <= 2 * usual,
  );
}

export const frames: Section = async (bench) => {
  await framesAt(bench, 'timeFrames');
  await framesAt(bench, 'timeHurriedFrames');
};

const BUSY_ROWS = ['r*oo?y*gg2c*b?pp*w2r', 'o2?*ryg*c?b*p2w*r?o*'];

export const busy: Section = async ({ page, report }) => {
  const level = Array.from({ length: 12 }, (_, row) => (row % 3 === 1 ? '2'.repeat(20) : BUSY_ROWS[row % 2]));
  const levels = `${level.join('\n')}\n\n`.repeat(10);
  const times: number[] = [];
  for (let seed = 1; seed <= ROUNDS; seed++) {
    await page.call('startGame', {
      mode: 'quest',
      levels,
      powerUps: 'multi bomb laser',
      padWidth: 300,
      seed,
    });
    times.push(...(await page.call('timeBusyFrames', FRAMES_PER_ROUND)));
  }
  const [usual, slow] = [0.5, 0.99].map((q) => quantile(times, q));
  report.heading(
    `Script time in ${figure(times.length)} frames of a quest, at the display's pace`,
    'median',
    '99%',
  );
  report.row('nine balls and explosions', milliseconds(usual), milliseconds(slow));
  report.target('a busy median frame at most 1 ms', milliseconds(usual), usual <= 1);
  report.target('its 99th percentile at most 4 ms', milliseconds(slow), slow <= 4);
};

export const endurance: Section = async ({ page, report }) => {
  const shares: number[] = [];
  const heaps: Heap[] = [];
  await page.call('startGame', { seed: 1 });
  report.heading(
    'Simulated autoplay, and the live heap',
    'bricks hit',
    'field copied',
    'objects',
    'code',
    'browser',
  );
  // The first stretch makes what is made only once; the heap is measured from its end.
  for (let minute = 0; minute <= MINUTES; minute += MINUTES_PER_SAMPLE) {
    const { copiedShare, hits } = await page.call('playMinutes', MINUTES_PER_SAMPLE);
    const heap = await measureHeap(page.devtools);
    shares.push(copiedShare);
    heaps.push(heap);
    const name = minute ? `to minute ${minute}` : `${MINUTES_PER_SAMPLE} minutes to warm up`;
    const sizes = [heap.objects, heap.code, heap.native].map(kilobytes);
    report.row(name, `${hits}`, `${figure(copiedShare * 100)}%`, ...sizes);
  }
  const share = shares.reduce((sum, each) => sum + each) / shares.length;
  const growth = (part: keyof Heap): number => heaps[heaps.length - 1][part] - heaps[0][part];
  report.target('under 5% of the field is copied in a frame', `${figure(share * 100)}%`, share < 0.05);
  report.target(
    `the heap's objects do not grow in ${MINUTES} minutes (within ${kilobytes(HEAP_ALLOWANCE)})`,
    `${kilobytes(growth('objects'))} (code ${kilobytes(growth('code'))}, browser ${kilobytes(growth('native'))})`,
    growth('objects') < HEAP_ALLOWANCE,
  );
};
