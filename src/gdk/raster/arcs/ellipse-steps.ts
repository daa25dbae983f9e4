import type { Point } from '../../geometry.js';

/**
 * The pixels of a quarter of a thin ellipse, from its top to its side, in half pixels from the centre.
 * The first is the top itself, which lies between two pixels if the width is odd.
 */
export function quarterSteps(width: number, height: number): Point[] {
  /** Above 0 outside the ellipse, and below 0 inside. */
  const excess = (x: number, y: number): number =>
    x * x * (height * height) - (height * height - y * y) * (width * width);
  const steps = [{ x: 0, y: height }];
  // The pixel beside the top is always level with it.
  let x = width && 2 - (width % 2);
  let y = width ? height : height - 2;
  while (y > 1) {
    steps.push({ x, y });
    // Midpoint rule: step along the faster axis, and along the other if the curve reaches half-way there.
    if ((x + 1) * height * height > y * width * width) {
      if (excess(x + 1, y - 2) <= 0) x += 2;
      y -= 2;
    } else {
      if (excess(x + 2, y - 1) >= 0) y -= 2;
      x += 2;
    }
  }
  // A flat ellipse runs on along the middle to its side, where X swaps the upper and lower pixel.
  // Unlike `-y`, `0 - y` is never -0, which engines store as a fraction.
  const side = { x: width, y: x < width ? 0 - y : y };
  for (; x < width; x += 2) steps.push({ x, y });
  return y < 0 ? steps : [...steps, side];
}
