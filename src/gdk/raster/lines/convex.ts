import type { Point } from '../../geometry.js';
import { clampColumn, type SpanSink } from '../span-sink.js';

/** The pixels for which `a * x + b * y >= min`. All three values are integers, so all rows are rounded alike. */
export interface HalfPlane {
  a: number;
  b: number;
  min: number;
}

/** A side of a polygon. It starts in `row` and ends where the next side starts. */
export type Side = [row: number, inside: HalfPlane];

export const dot = (a: number, b: number, { x, y }: Point): number => a * x + b * y;

/**
 * Returns the half-plane where `a * x + b * y` is more than `level`, with x and y measured from `origin`. A pixel
 * centre on the boundary is included if the inside is to its right or, for a horizontal boundary, below it.
 */
export function halfPlane(origin: Point, a: number, b: number, level: number): HalfPlane {
  return { a, b, min: dot(a, b, origin) + ((a || b) > 0 ? Math.ceil(level) : Math.floor(level) + 1) };
}

/** Returns the first pixel of row `y` that is to the right of the boundary. The boundary must not be horizontal. */
function crossing({ a, b, min }: HalfPlane, y: number): number {
  const x = (min - b * y) / a;
  return a > 0 ? Math.ceil(x) : Math.floor(x) + 1;
}

function fillBetween(
  sink: SpanSink,
  left: HalfPlane,
  right: HalfPlane,
  top: number,
  bottom: number,
  odd: boolean,
): void {
  for (let y = top; y < bottom; y++) {
    const from = crossing(left, y);
    const to = crossing(right, y);
    // This is also false for NaN, which results from coordinates that are too large to multiply.
    if (from < to) sink.span(y, clampColumn(sink, from), clampColumn(sink, to), odd);
  }
}

/**
 * Fills a convex polygon. Each side limits only its own rows, which matters for a pixel that is exactly on a corner.
 */
export function fillConvex(sink: SpanSink, sides: readonly Side[], odd: boolean): void {
  let top = Infinity;
  for (const side of sides) top = Math.min(top, side[0]);
  // The same two sides limit every row down to the next corner.
  for (let y = Math.max(top, sink.top); y < sink.bottom;) {
    let left: HalfPlane | undefined;
    let right: HalfPlane | undefined;
    let nextCorner = sink.bottom;
    let isFinished = true;
    for (let i = 0; i < sides.length; i++) {
      const row = sides[i][0];
      if (y < row) {
        nextCorner = Math.min(nextCorner, row);
        isFinished = false;
      }
      if (y < row === y < sides[i + 1 < sides.length ? i + 1 : 0][0]) continue;
      const inside = sides[i][1];
      if (inside.a > 0) left = inside;
      else right = inside;
    }
    if (isFinished) return;
    if (left && right) fillBetween(sink, left, right, y | 0, nextCorner | 0, odd);
    y = nextCorner;
  }
}

/** Fills the part of a disc that is inside all of `cuts`. Its `centre` is relative to `origin`. */
export function fillDisc(
  sink: SpanSink,
  origin: Point,
  centre: Point,
  radius: number,
  cuts: readonly HalfPlane[],
  odd: boolean,
): void {
  const top = origin.y + Math.ceil(centre.y - radius);
  const bottom = Math.min(origin.y + Math.ceil(centre.y + radius), sink.bottom);
  for (let y = Math.max(top, sink.top); y < bottom; y++) {
    const rise = y - origin.y - centre.y;
    const halfChord = Math.sqrt(Math.max(radius * radius - rise * rise, 0));
    // In the top row, X always includes the pixel nearest to the centre, unless that pixel is to the right of it.
    let from = origin.x + Math.ceil(centre.x - (y === top ? Math.max(halfChord, 0.5) : halfChord));
    let to = origin.x + (halfChord ? Math.ceil(centre.x + halfChord) : Math.floor(centre.x) + 1);
    for (const cut of cuts) {
      if (cut.a > 0) from = Math.max(from, crossing(cut, y));
      else if (cut.a < 0) to = Math.min(to, crossing(cut, y));
      else if (cut.b * y < cut.min) to = from;
    }
    sink.span(y, from, to, odd);
  }
}
