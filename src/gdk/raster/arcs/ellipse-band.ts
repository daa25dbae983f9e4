import {
  cosine,
  HALF_TURN,
  QUARTER_TURN,
  quadrantOf,
  rightwardSign,
  sine,
  upwardSign,
  type Arc,
} from './arc-angles.js';
import { fillRows, NUDGE_DOWN } from './arc-rows.js';
import type { SpanSink } from '../span-sink.js';
import { vector } from '../vector.js';

/** An ellipse with a zero side is a straight line: its band is a rectangle over the stretch travelled. */
function fillFlatBand(sink: SpanSink, arc: Arc, radius: number, start: number, end: number): void {
  const a = arc.width / 2;
  const b = arc.height / 2;
  const xs = b ? [-radius, radius] : [a * cosine(start), a * cosine(end)];
  const ys = b ? [-b * sine(start), -b * sine(end)] : [-radius, radius];
  fillRows(sink, vector(arc.x + a, arc.y + b), xs, ys, () => [Math.min(...xs), Math.max(...xs)]);
}

/**
 * Fills what the ellipse's normal sweeps, `radius` to either side, between two angles of one quadrant.
 * It works in the upper right quadrant, where a point is named by the sine `s` of its angle.
 */
function fillCurvedBand(sink: SpanSink, arc: Arc, radius: number, start: number, end: number): void {
  const a = arc.width / 2;
  const b = arc.height / 2;
  const focal = a * a - b * b;
  const rightward = rightwardSign(quadrantOf(start));
  const downward = -upwardSign(quadrantOf(start));
  const speed = (s: number): number => Math.sqrt(b * b + focal * s * s);
  /** The point `offset` outside the ellipse, along its normal. */
  const xAt = (s: number, offset: number): number => Math.sqrt(1 - s * s) * (a + (offset * b) / speed(s));
  const yAt = (s: number, offset: number): number => s * (b + (offset * a) / speed(s));
  /** Where a normal crosses the row `y`. */
  const normalX = (s: number, y: number): number => (Math.sqrt(1 - s * s) * (focal + (y * b) / s)) / a;

  /** The normal nearest to `s`, on the way to `limit`, that is long enough to meet the row `y`, and where. */
  const nearestMeeting = (s: number, limit: number, y: number): [s: number, x: number] => {
    const offset = y > yAt(s, radius) ? radius : y <= yAt(s, -radius) ? -radius : 0;
    if (!offset) return [s, normalX(s, y)];
    if (focal) {
      for (let step = (limit - s) / 2; Math.abs(step) > 1e-16; step /= 2)
        if ((y - yAt(s + step, offset)) * offset > 0) s += step;
    } else s = y / (b + offset);
    return [s, xAt(s, offset)];
  };

  const [low, high] = [Math.abs(sine(start)), Math.abs(sine(end))].sort((p, q) => p - q);
  // The inner edge has a cusp where the ellipse curves as tightly as the pen.
  const cusp = Math.sqrt((Math.cbrt(radius * a * b) ** 2 - b * b) / focal);
  const stops = cusp > low && cusp < high ? [low, cusp, high] : [low, high];
  // The centre's row is an upper quadrant's only if its inner edge reaches the next row too.
  const hasMiddle = downward > 0 || stops.some((s) => yAt(s, -radius) <= -1);

  /** Neither edge of the band turns back between `low` and `high`, so each crosses a row at most once. */
  const fillMonotonic = (low: number, high: number): void => {
    const xs = [xAt(low, -radius), xAt(high, -radius), xAt(low, radius)].map((x) => rightward * x);
    const ys = [yAt(low, -radius), yAt(high, -radius), yAt(high, radius)].map((y) => downward * y);
    fillRows(sink, vector(arc.x + a, arc.y + b), xs, ys, (down) => {
      const middle = Math.abs(down) < 0.25;
      if (middle && !hasMiddle) return [0, 0];
      // Below the centre, an upper quadrant settles ties as the lower one does above it.
      const y = downward * down + (downward < 0 && down > 0 ? 2 * NUDGE_DOWN : 0);
      const [first, firstX] = nearestMeeting(low, high, y);
      const [last, lastX] = nearestMeeting(high, low, y);
      // Where neighbouring normals cross, their meeting with the row turns back.
      const turn = Math.cbrt((-y * b) / focal);
      const meetings = [firstX, lastX];
      if (turn > first && turn < last) meetings.push(normalX(turn, y));
      if (middle && !low) meetings.push(a - radius);
      const inner = Math.min(...meetings);
      const outer = Math.max(...meetings);
      // If the inner edge is over the upright axis by under half a pixel, X parts left and right at a pixel.
      const parts =
        a % 1 && y > 0 && inner > -0.5 && inner < 1e-3 && (middle || y < yAt(high, -radius) + 1e-8);
      return rightward > 0 ? [parts ? -0.5 : inner, outer] : [-outer, parts ? -0.5 : -inner];
    });
  };
  for (let i = 1; i < stops.length; i++) fillMonotonic(stops[i - 1], stops[i]);
}

/** Fills a wide arc without its caps, anticlockwise from `from` to `to`. Its pieces may overlap. */
export function fillBand(sink: SpanSink, arc: Arc, radius: number, from: number, to: number): void {
  // X cuts every quadrant alike: at the axes, and at the mirror images of both ends.
  const cuts = [0, QUARTER_TURN, from, -from, to, -to];
  while (from < to) {
    const end = from + HALF_TURN - Math.max(...cuts.map((cut) => (from - cut + 4 * HALF_TURN) % HALF_TURN));
    (arc.width && arc.height ? fillCurvedBand : fillFlatBand)(sink, arc, radius, from, end);
    from = end;
  }
}
