import { GC, Pixmap, Region, type Point } from 'gdk-elements/gdk';
import { timeInTurns } from './timing.js';
import { HEIGHT, randomBelow, WIDTH } from './spots.js';

/** Returns the milliseconds needed to add `count` small, scattered rectangles to a region, one at a time. */
export async function uniteRectangles(count: number, side: number): Promise<number> {
  const rectangles = Array.from({ length: count }, () => ({
    x: randomBelow(side),
    y: randomBelow(side),
    width: 1 + randomBelow(8),
    height: 1 + randomBelow(8),
  }));
  const unite = (region: Region): void => rectangles.forEach((each) => region.union(Region.rectangle(each)));
  const [ms] = await timeInTurns(() => new Region(), [unite]);
  return ms;
}

function noisyChart(count: number): Point[] {
  const points = Array.from({ length: count }, (_, i) => ({
    x: (i * WIDTH) / count,
    y: randomBelow(HEIGHT),
  }));
  return points.concat({ x: WIDTH, y: HEIGHT }, { x: 0, y: HEIGHT });
}

/** Returns the milliseconds needed to fill the area under a noisy chart, for each number of points. */
export function fillCharts(counts: number[]): Promise<number[]> {
  const pixmap = new Pixmap(WIDTH, HEIGHT);
  return timeInTurns(
    () => new GC(pixmap, { foreground: 'white' }),
    counts.map(noisyChart).map((points) => (gc: GC) => pixmap.drawPolygon(gc, true, points)),
  );
}
