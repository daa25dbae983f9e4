import type { Point } from '../../geometry.js';

/**
 * Returns the pixels of a quarter of a thin ellipse, from its top to its side. The coordinates are in half pixels
 * from the centre. The first point is the top itself, which is between two pixels if the width is odd.
 */
export function quarterSteps(width: number, height: number): Point[] {
  /** The result is positive outside the ellipse and negative inside it. */
  const excess = (x: number, y: number): number =>
    x * x * (height * height) - (height * height - y * y) * (width * width);
  const steps = [{ x: 0, y: height }];
  // The pixel next to the top is always in the same row.
  let x = width && 2 - (width % 2);
  let y = width ? height : height - 2;
  while (y > 1) {
    steps.push({ x, y });
    // The midpoint rule: always step along the faster axis, and also along the other if the curve gets halfway there.
    if ((x + 1) * height * height > y * width * width) {
      if (excess(x + 1, y - 2) <= 0) x += 2;
      y -= 2;
    } else {
      if (excess(x + 2, y - 1) >= 0) y -= 2;
      x += 2;
    }
  }
  // A very flat ellipse continues along the middle row to its side, where X swaps the upper and the lower pixel.
  // Unlike `-y`, `0 - y` is never -0, which engines would store as a floating-point number.
  const side = { x: width, y: x < width ? 0 - y : y };
  for (; x < width; x += 2) steps.push({ x, y });
  return y < 0 ? steps : [...steps, side];
}
