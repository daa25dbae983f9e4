import type { Point } from '../../geometry.js';
import { vector } from '../vector.js';

/** One straight stretch of a wide path. */
export interface Leg {
  start: Point;
  end: Point;
  length: number;
  /** The direction, in whole numbers, and the length of that vector. */
  dx: number;
  dy: number;
  norm: number;
  /** Half the line's width: as a length, as a step along the leg, and as a step to its left. */
  radius: number;
  ahead: Point;
  left: Point;
}

/** No line that X itself can draw is longer. */
export const X_REACH = 2 ** 17;

export const ZERO = /* @__PURE__ */ vector(0, 0);

export const moved = (from: Point, by: Point, times = 1): Point =>
  vector(from.x + times * by.x, from.y + times * by.y);

export const samePoint = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

const commonDivisor = (a: number, b: number): number => (b ? commonDivisor(b, a % b) : Math.abs(a));

export function legBetween(start: Point, end: Point, radius: number): Leg {
  let dx = end.x - start.x;
  let dy = end.y - start.y;
  // Lowest terms keep products exact. A slanted line within X's reach keeps its terms, to round as X does.
  const divisor = dx && dy && Math.abs(dx) + Math.abs(dy) < X_REACH ? 1 : commonDivisor(dx, dy);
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
