import { duration, figure } from './report.js';
import type { Section } from './section.js';

const UNIONS = 10_000;
/** About what GDK 2.24 takes for them. */
const GDK_UNIONS_MS = 500;

export const growth: Section = async ({ page, report }) => {
  const times: number[] = [];
  report.heading('Uniting 10,000 small rectangles, one at a time');
  for (const side of [600, 4000]) {
    const ms = await page.call('uniteRectangles', UNIONS, side);
    times.push(ms);
    report.row(`over ${side} by ${side}`, duration(ms * 1e6));
  }
  const slowest = Math.max(...times);
  report.target(
    `10,000 unions take at most ${GDK_UNIONS_MS} ms`,
    duration(slowest * 1e6),
    slowest <= GDK_UNIONS_MS,
  );

  const [small, large] = await page.call('fillCharts', [100_000, 1_000_000]);
  report.heading('Filling a noisy chart', '100,000', '1,000,000', 'ratio');
  report.row('points on 600 by 400', duration(small * 1e6), duration(large * 1e6), figure(large / small));
  report.target(
    'ten times the points take at most 13 times as long',
    figure(large / small),
    large <= 13 * small,
  );
};
