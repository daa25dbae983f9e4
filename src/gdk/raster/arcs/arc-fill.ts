import type { Point } from '../../geometry.js';
import { cosine, FULL_TURN, HALF_TURN, sine, sweepOf, type Arc } from './arc-angles.js';
import type { SpanSink } from '../span-sink.js';
import { vector } from '../vector.js';

/** X keeps a slice's edge as whole numbers, the larger of which is this. */
const SLOPE_UNIT = 32768;

/** The direction, y upwards, from the centre to the ellipse at `angle`. */
function spoke({ width, height }: Arc, angle: number): Point {
  const x = width * cosine(angle);
  const y = height * sine(angle);
  const scale = SLOPE_UNIT / Math.max(Math.abs(x), Math.abs(y));
  return vector(Math.round(x * scale), Math.round(y * scale));
}

/** Where the half-plane anticlockwise of a spoke begins, on the row `up` above the centre. */
function leftLimit({ x, y }: Point, up: number): number {
  if (y < 0) return (x * up) / y;
  // The row along a level spoke belongs to the side below it.
  return y || x > 0 === up > 0 ? -Infinity : Infinity;
}

/** Where that half-plane ends. */
const rightLimit = ({ x, y }: Point, up: number): number => (y > 0 ? (x * up) / y : Infinity);

/** Fills a pie slice: the pixels whose centres are inside both the ellipse and the sector. */
export function fillArc(sink: SpanSink, arc: Arc): void {
  const { x, y, width, height } = arc;
  const [from, to] = sweepOf(arc);
  if (!width || from === to) return;
  const whole = to - from === FULL_TURN;
  // A slice of more than half a turn is the ellipse less the wedge between the same spokes.
  const reflex = to - from > HALF_TURN;
  const opening = spoke(arc, reflex ? to : from);
  const closing = spoke(arc, (reflex ? from : to) + HALF_TURN);
  // X ends a slice that is wholly above the centre a full pixel short of it.
  const rows = from && to < HALF_TURN ? height >> 1 : height;
  const centre = width / 2;

  for (let row = Math.max(sink.top - y, 0); row < rows && y + row < sink.bottom; row++) {
    const reach = (width * Math.sqrt(row * (height - row))) / height;
    const left = Math.ceil(centre - reach);
    // A centre on the very top has the inside just below it, so it counts.
    const right = row ? Math.ceil(centre + reach) : (width >> 1) + 1;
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
