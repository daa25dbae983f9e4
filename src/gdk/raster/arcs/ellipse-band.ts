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

/**
 * An ellipse of zero width or height is a straight line, so its band is a rectangle along the part that the arc
 * covers.
 */
function fillFlatBand(sink: SpanSink, arc: Arc, radius: number, start: number, end: number): void {
  const a = arc.width / 2;
  const b = arc.height / 2;
  const xs = b ? [-radius, radius] : [a * cosine(start), a * cosine(end)];
  const ys = b ? [-b * sine(start), -b * sine(end)] : [-radius, radius];
  fillRows(sink, vector(arc.x + a, arc.y + b), xs, ys, () => [Math.min(...xs), Math.max(...xs)]);
}

/**
 * Fills the area that the ellipse's normal sweeps between two angles of one quadrant, out to `radius` on both sides.
 * The calculation is mirrored into the upper right quadrant, where a point is identified by the sine `s` of its
 * angle.
 */
function fillCurvedBand(sink: SpanSink, arc: Arc, radius: number, start: number, end: number): void {
  const a = arc.width / 2;
  const b = arc.height / 2;
  const focal = a * a - b * b;
  const rightward = rightwardSign(quadrantOf(start));
  const downward = -upwardSign(quadrantOf(start));
  const speed = (s: number): number => Math.sqrt(b * b + focal * s * s);
  /** These two give the point that is `offset` outside the ellipse, along the normal at `s`. */
  const xAt = (s: number, offset: number): number => Math.sqrt(1 - s * s) * (a + (offset * b) / speed(s));
  const yAt = (s: number, offset: number): number => s * (b + (offset * a) / speed(s));
  /** Returns the x at which the normal at `s` crosses row `y`. */
  const normalX = (s: number, y: number): number => (Math.sqrt(1 - s * s) * (focal + (y * b) / s)) / a;

  /** Searches from `s` towards `limit` for the first normal that reaches row `y`. Returns its sine and its x there. */
  const nearestCrossing = (s: number, limit: number, y: number): [s: number, x: number] => {
    const offset = y > yAt(s, radius) ? radius : y <= yAt(s, -radius) ? -radius : 0;
    if (!offset) return [s, normalX(s, y)];
    if (focal) {
      for (let step = (limit - s) / 2; Math.abs(step) > 1e-16; step /= 2)
        if ((y - yAt(s + step, offset)) * offset > 0) s += step;
    } else s = y / (b + offset);
    return [s, xAt(s, offset)];
  };

  const [low, high] = [Math.abs(sine(start)), Math.abs(sine(end))].sort((p, q) => p - q);
  // The inner edge has a cusp where the ellipse's radius of curvature equals the pen's radius.
  const cusp = Math.sqrt((Math.cbrt(radius * a * b) ** 2 - b * b) / focal);
  const stops = cusp > low && cusp < high ? [low, cusp, high] : [low, high];
  // An upper quadrant only includes the centre row if its inner edge also reaches the row below.
  const hasMiddle = downward > 0 || stops.some((s) => yAt(s, -radius) <= -1);

  /** Fills a piece in which neither edge of the band reverses its direction, so each crosses a row at most once. */
  const fillMonotonic = (low: number, high: number): void => {
    const xs = [xAt(low, -radius), xAt(high, -radius), xAt(low, radius)].map((x) => rightward * x);
    const ys = [yAt(low, -radius), yAt(high, -radius), yAt(high, radius)].map((y) => downward * y);
    fillRows(sink, vector(arc.x + a, arc.y + b), xs, ys, (down) => {
      const middle = Math.abs(down) < 0.25;
      if (middle && !hasMiddle) return [0, 0];
      // An upper quadrant breaks ties below the centre in the same way as a lower quadrant does above it.
      const y = downward * down + (downward < 0 && down > 0 ? 2 * NUDGE_DOWN : 0);
      const [first, firstX] = nearestCrossing(low, high, y);
      const [last, lastX] = nearestCrossing(high, low, y);
      // Where neighbouring normals cross each other, the x at which they cross the row reverses its direction.
      const turn = Math.cbrt((-y * b) / focal);
      const crossings = [firstX, lastX];
      if (turn > first && turn < last) crossings.push(normalX(turn, y));
      if (middle && !low) crossings.push(a - radius);
      const inner = Math.min(...crossings);
      const outer = Math.max(...crossings);
      // If the inner edge passes the vertical axis by less than half a pixel, X splits the two halves at a whole
      // pixel.
      const splitsAtPixel =
        a % 1 && y > 0 && inner > -0.5 && inner < 1e-3 && (middle || y < yAt(high, -radius) + 1e-8);
      return rightward > 0 ? [splitsAtPixel ? -0.5 : inner, outer] : [-outer, splitsAtPixel ? -0.5 : -inner];
    });
  };
  for (let i = 1; i < stops.length; i++) fillMonotonic(stops[i - 1], stops[i]);
}

/**
 * Fills the band of a wide arc, which is the arc without its caps, anticlockwise from `from` to `to`. The spans may
 * overlap.
 */
export function fillBand(sink: SpanSink, arc: Arc, radius: number, from: number, to: number): void {
  // X splits every quadrant in the same places: at the axes, and at the mirror images of both ends.
  const cuts = [0, QUARTER_TURN, from, -from, to, -to];
  while (from < to) {
    const end = from + HALF_TURN - Math.max(...cuts.map((cut) => (from - cut + 4 * HALF_TURN) % HALF_TURN));
    (arc.width && arc.height ? fillCurvedBand : fillFlatBand)(sink, arc, radius, from, end);
    from = end;
  }
}
