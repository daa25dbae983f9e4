import type { Point } from '../../geometry.js';
import { cosine, FULL_TURN, HALF_TURN, sine, sweepOf, type Arc } from './arc-angles.js';
import type { SpanSink } from '../span-sink.js';
import { vector } from '../vector.js';

/** X stores the direction of a slice's edge as two integers, scaled so that the larger one has this value. */
const SLOPE_UNIT = 32768;

/** Returns the direction from the centre to the ellipse at `angle`, with y pointing up. */
function spoke({ width, height }: Arc, angle: number): Point {
  const x = width * cosine(angle);
  const y = height * sine(angle);
  const scale = SLOPE_UNIT / Math.max(Math.abs(x), Math.abs(y));
  return vector(Math.round(x * scale), Math.round(y * scale));
}

/** Returns the x at which the half-plane anticlockwise of a spoke begins, in the row `up` pixels above the centre. */
function leftLimit({ x, y }: Point, up: number): number {
  if (y < 0) return (x * up) / y;
  // The row that lies on a horizontal spoke belongs to the side below the spoke.
  return y || x > 0 === up > 0 ? -Infinity : Infinity;
}

/** Returns the x at which the same half-plane ends. */
const rightLimit = ({ x, y }: Point, up: number): number => (y > 0 ? (x * up) / y : Infinity);

/** Fills a pie slice: the pixels whose centres are inside both the ellipse and the sector. */
export function fillArc(sink: SpanSink, arc: Arc): void {
  const { x, y, width, height } = arc;
  const [from, to] = sweepOf(arc);
  if (!width || from === to) return;
  const whole = to - from === FULL_TURN;
  // A slice of more than half a turn is the whole ellipse minus the wedge between the same two spokes.
  const reflex = to - from > HALF_TURN;
  const opening = spoke(arc, reflex ? to : from);
  const closing = spoke(arc, (reflex ? from : to) + HALF_TURN);
  // If a slice is completely above the centre, X ends it a full pixel before the centre.
  const rows = from && to < HALF_TURN ? height >> 1 : height;
  const centre = width / 2;

  for (let row = Math.max(sink.top - y, 0); row < rows && y + row < sink.bottom; row++) {
    const halfWidth = (width * Math.sqrt(row * (height - row))) / height;
    const left = Math.ceil(centre - halfWidth);
    // A pixel centre exactly at the top of the ellipse counts as inside, because the inside is just below it.
    const right = row ? Math.ceil(centre + halfWidth) : (width >> 1) + 1;
    if (whole) {
      sink.span(y + row, x + left, x + right);
      continue;
    }
    const up = height / 2 - row;
    const start = Math.max(
      left,
      Math.ceil(centre + Math.max(leftLimit(opening, up), leftLimit(closing, up))),
    );
    const end = Math.min(
      right,
      Math.ceil(centre + Math.min(rightLimit(opening, up), rightLimit(closing, up))),
    );
    if (start < end) {
      sink.span(y + row, x + (reflex ? left : start), x + (reflex ? start : end));
      if (reflex) sink.span(y + row, x + end, x + right);
    } else if (reflex) sink.span(y + row, x + left, x + right);
  }
}
