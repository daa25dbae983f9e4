import type { Point } from '../geometry.js';

/**
 * A point that may lie between pixels. Its keys are in an unusual order, since engines share a layout among all
 * `{ x, y }`: one fraction there would slow every list of whole points in the page, at times twentyfold.
 */
export const vector = (x: number, y: number): Point => ({ y, x });
