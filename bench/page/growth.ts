import { GC, Pixmap, Region, type Point } from 'gdk-elements/gdk';
import { race } from './race.js';
import { HEIGHT, randomBelow, WIDTH } from './spots.js';

/** Milliseconds to unite `count` rectangles of up to 8 by 8, one at a time, scattered over a square of `side`. */
export async function uniteRectangles(count: number, side: number): Promise<number> {
  const rectangles = Array.from({ length: count }, () => ({
    x: randomBelow(side),
    y: randomBelow(side),
    width: 1 + randomBelow(8),
    height: 1 + randomBelow(8),
  }));
  const unite = (region: Region): void => rectangles.forEach((each) => region.union(Region.rectangle(each)));
  const [ms] = await race(() => new Region(), [unite]);
  return ms;
}

function noisyChart(count: number): Point[] {
  const points = Array.from({ length: count }, (_, i) => ({
    x: (i * WIDTH) / count,
    y: randomBelow(HEIGHT),
  }));
  return points.concat({ x: WIDTH, y: HEIGHT }, { x: 0, y: HEIGHT });
}

/** Milliseconds to fill the area under a chart of noise, for each number of points. */
export function fillCharts(counts: number[]): Promise<number[]> {
  const pixmap = new Pixmap(WIDTH, HEIGHT);
  return race(
    () => new GC(pixmap, { foreground: 'white' }),
    counts.map(noisyChart).map((points) => (gc: GC) => pixmap.drawPolygon(gc, true, points)),
  );
}
