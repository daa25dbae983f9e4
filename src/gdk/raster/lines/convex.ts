import type { Point } from '../../geometry.js';
import { columnWithin, type SpanSink } from '../span-sink.js';

/** The pixels with `a * x + b * y >= least`. All three are whole, so no row needs rounding of its own. */
export interface HalfPlane {
  a: number;
  b: number;
  least: number;
}

/** A polygon's side, which starts in `row` and runs to the next side's start. */
export type Side = [row: number, inside: HalfPlane];

export const dot = (a: number, b: number, { x, y }: Point): number => a * x + b * y;

/**
 * Where `a * x + b * y` exceeds `level`, measured from `origin`. A pixel centre on the boundary counts if the
 * inside lies to its right or, when the boundary is horizontal, below.
 */
export function halfPlane(origin: Point, a: number, b: number, level: number): HalfPlane {
  return { a, b, least: dot(a, b, origin) + ((a || b) > 0 ? Math.ceil(level) : Math.floor(level) + 1) };
}

/** The first pixel of row `y` to the right of a boundary that is not horizontal. */
function crossing({ a, b, least }: HalfPlane, y: number): number {
  const x = (least - b * y) / a;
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
    // Also false where coordinates were too large to multiply.
    if (from < to) sink.span(y, columnWithin(sink, from), columnWithin(sink, to), odd);
  }
}

/** Each side bounds only its own rows, which decides a pixel that lies on a corner. */
export function fillConvex(sink: SpanSink, sides: readonly Side[], odd: boolean): void {
  let top = Infinity;
  for (const side of sides) top = Math.min(top, side[0]);
  // Down to the next corner, the same two sides bound every row.
  for (let y = Math.max(top, sink.top); y < sink.bottom;) {
    let left: HalfPlane | undefined;
    let right: HalfPlane | undefined;
    let nextCorner = sink.bottom;
    let isOver = true;
    for (let i = 0; i < sides.length; i++) {
      const row = sides[i][0];
      if (y < row) {
        nextCorner = Math.min(nextCorner, row);
        isOver = false;
      }
      if (y < row === y < sides[i + 1 < sides.length ? i + 1 : 0][0]) continue;
      const inside = sides[i][1];
      if (inside.a > 0) left = inside;
      else right = inside;
    }
    if (isOver) return;
    if (left && right) fillBetween(sink, left, right, y | 0, nextCorner | 0, odd);
    y = nextCorner;
  }
}

/** Fills the pixels within `radius` of `centre`, which is measured from `origin`, that are in all of `cuts`. */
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
    // X's top row always has the pixel nearest the centre, if that is not to the right of it.
    let from = origin.x + Math.ceil(centre.x - (y === top ? Math.max(halfChord, 0.5) : halfChord));
    let to = origin.x + (halfChord ? Math.ceil(centre.x + halfChord) : Math.floor(centre.x) + 1);
    for (const cut of cuts) {
      if (cut.a > 0) from = Math.max(from, crossing(cut, y));
      else if (cut.a < 0) to = Math.min(to, crossing(cut, y));
      else if (cut.b * y < cut.least) to = from;
    }
    sink.span(y, from, to, odd);
  }
}
