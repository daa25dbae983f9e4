import { measureHeap } from './heap.js';
import { duration, figure } from './report.js';
import type { Bench, Section } from './section.js';
import { quantile } from './statistics.js';

const ROUNDS = 3;
const FRAMES_PER_ROUND = 600;
const WALLS = [
  { bricks: 50, settings: {} },
  { bricks: 10_000, settings: { rows: 100, columns: 100 } },
];
const MINUTES = 30;
const MINUTES_PER_SAMPLE = 5;

const milliseconds = (ms: number): string => duration(ms * 1e6);
const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000)} kB`;

const PACES = { timeFrames: "at the display's pace", timeFramesBackToBack: 'back to back' };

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
}

export const frames: Section = async (bench) => {
  await framesAt(bench, 'timeFrames');
  await framesAt(bench, 'timeFramesBackToBack');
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
};

export const endurance: Section = async ({ page, report }) => {
  await page.call('startGame', { seed: 1 });
  report.heading(
    'Simulated autoplay, and the live heap',
    'bricks hit',
    'field copied',
    'objects',
    'code',
    'browser',
  );
  // The first period is a warm-up, in which caches are filled. Compare the later rows with it.
  for (let minute = 0; minute <= MINUTES; minute += MINUTES_PER_SAMPLE) {
    const { copiedShare, hits } = await page.call('playMinutes', MINUTES_PER_SAMPLE);
    const heap = await measureHeap(page.devtools);
    const name = minute ? `to minute ${minute}` : `${MINUTES_PER_SAMPLE} minutes to warm up`;
    const sizes = [heap.objects, heap.code, heap.native].map(kilobytes);
    report.row(name, `${hits}`, `${figure(copiedShare * 100)}%`, ...sizes);
  }
};
