import { wholeRectangle } from './arguments.js';
import type { Rectangle } from './geometry.js';

/** Returns the rectangle that both `a` and `b` cover, or null if they share no pixel. */
export function intersectRectangles(a: Rectangle, b: Rectangle): Rectangle | null {
  a = wholeRectangle(a, 'a');
  b = wholeRectangle(b, 'b');
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

/** Returns the smallest rectangle that contains both `a` and `b`. */
export function unionRectangles(a: Rectangle, b: Rectangle): Rectangle {
  a = wholeRectangle(a, 'a');
  b = wholeRectangle(b, 'b');
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  const height = Math.max(a.y + a.height, b.y + b.height) - y;
  return { x, y, width, height };
}
