import type { Point } from '../geometry.js';

/**
 * Creates a point whose coordinates may be fractions. The keys are in an unusual order on purpose. Engines share one
 * hidden class among all `{ x, y }` objects, and a single fraction in one of them would make every list of integer
 * points in the page slower, by up to twenty times.
 */
export const vector = (x: number, y: number): Point => ({ y, x });
