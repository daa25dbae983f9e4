import { whole } from './arguments.js';
import { surfaceOf, type Drawable } from './drawable.js';
import type { GraphicsContext as GC } from './graphics-context.js';
import { floodRuns } from './imaging/flood.js';

/**
 * Fills the connected area that has the same colour as the pixel at `x`, `y`. Pixels are connected through their
 * sides, not their corners, and each is painted once. The context's clip limits which pixels are painted, but not how
 * far the area reaches. A point outside the drawable does nothing.
 *
 * @example
 * floodFill(pixmap, new GC(pixmap, { foreground: 'gold' }), 10, 10);
 */
export function floodFill(drawable: Drawable, gc: GC, x: number, y: number): void {
  const { words, width, height } = surfaceOf(drawable, 'drawable');
  // This draws nothing. It validates the context even if the point is outside.
  drawable.drawPoints(gc, []);
  x = whole(x, 'x');
  y = whole(y, 'y');
  if (x < 0 || y < 0 || x >= width || y >= height) return;
  floodRuns(words, width, x, y, (row, from, to) => drawable.drawRectangle(gc, true, from, row, to - from, 1));
}
