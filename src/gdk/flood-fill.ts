import { whole } from './arguments.js';
import { surfaceOf, type Drawable } from './drawable.js';
import type { GraphicsContext as GC } from './graphics-context.js';
import { floodRuns } from './imaging/flood.js';

/**
 * Paints, once each, the pixels that have the colour of the one at `x`, `y` and are joined to it by their sides.
 * The context's clip limits what is painted, not where the flood goes.
 */
export function floodFill(drawable: Drawable, gc: GC, x: number, y: number): void {
  const { words, width, height } = surfaceOf(drawable, 'drawable');
  // Checks the context, also for a point outside.
  drawable.drawPoints(gc, []);
  x = whole(x, 'x');
  y = whole(y, 'y');
  if (x < 0 || y < 0 || x >= width || y >= height) return;
  floodRuns(words, width, x, y, (row, from, to) => drawable.drawRectangle(gc, true, from, row, to - from, 1));
}
