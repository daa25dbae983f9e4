import { duration, figure } from './report.js';
import type { Section } from './section.js';

const UNIONS = 10_000;

export const growth: Section = async ({ page, report }) => {
  report.heading('Uniting 10,000 small rectangles, one at a time');
  for (const side of [600, 4000]) {
    const ms = await page.call('uniteRectangles', UNIONS, side);
    report.row(`over ${side} by ${side}`, duration(ms * 1e6));
  }

  const [small, large] = await page.call('fillCharts', [100_000, 1_000_000]);
  report.heading('Filling a noisy chart', '100,000', '1,000,000', 'ratio');
  report.row('points on 600 by 400', duration(small * 1e6), duration(large * 1e6), figure(large / small));
};
