import type { Point } from '../../geometry.js';
import { vector } from '../vector.js';

/** A leg is one straight line of a wide path, from one point to the next. */
export interface Leg {
  start: Point;
  end: Point;
  length: number;
  /** The direction as a vector of integers. `norm` is the length of that vector. */
  dx: number;
  dy: number;
  norm: number;
  /** Half of the line width. `ahead` is a vector of this length along the leg, and `left` is one to the leg's left. */
  radius: number;
  ahead: Point;
  left: Point;
}

/** X cannot draw a longer line, because its coordinates have 16 bits. */
export const MAX_X_LINE_LENGTH = 2 ** 17;

export const ZERO = /* @__PURE__ */ vector(0, 0);

/** Returns `from + times * by`. */
export const addVector = (from: Point, by: Point, times = 1): Point =>
  vector(from.x + times * by.x, from.y + times * by.y);

export const samePoint = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

const commonDivisor = (a: number, b: number): number => (b ? commonDivisor(b, a % b) : Math.abs(a));

export function legBetween(start: Point, end: Point, radius: number): Leg {
  let dx = end.x - start.x;
  let dy = end.y - start.y;
  // Reducing the direction keeps products exact. A slanted line that X could draw is not reduced, so that it is
  // rounded as in X.
  const divisor = dx && dy && Math.abs(dx) + Math.abs(dy) < MAX_X_LINE_LENGTH ? 1 : commonDivisor(dx, dy);
  dx /= divisor;
  dy /= divisor;
  const norm = Math.sqrt(dx * dx + dy * dy);
  const ahead = vector(dx * (radius / norm), dy * (radius / norm));
  return {
    start,
    end,
    length: norm * divisor,
    dx,
    dy,
    norm,
    radius,
    ahead,
    left: vector(ahead.y, -ahead.x),
  };
}
