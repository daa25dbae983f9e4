import { cosine, QUARTER_TURN, quadrantOf, rightwardSign, sine, upwardSign, type Arc } from './arc-angles.js';
import { fillRows } from './arc-rows.js';
import type { SpanSink } from './span-sink.js';

/** An ellipse with a zero side is a straight line: its band is a rectangle over the stretch travelled. */
function fillFlatBand(sink: SpanSink, arc: Arc, radius: number, start: number, end: number): void {
  const a = arc.width / 2;
  const b = arc.height / 2;
  const xs = b ? [-radius, radius] : [a * cosine(start), a * cosine(end)];
  const ys = b ? [-b * sine(start), -b * sine(end)] : [-radius, radius];
  fillRows(sink, { x: arc.x + a, y: arc.y + b }, xs, ys, () => [Math.min(...xs), Math.max(...xs)]);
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

  /** Neither edge of the band turns back between `low` and `high`, so each crosses a row at most once. */
  const fillMonotonic = (low: number, high: number): void => {
    const xs = [xAt(low, -radius), xAt(high, -radius), xAt(low, radius)].map((x) => rightward * x);
    const ys = [yAt(low, -radius), yAt(high, -radius), yAt(high, radius)].map((y) => downward * y);
    fillRows(sink, { x: arc.x + a, y: arc.y + b }, xs, ys, (down) => {
      const y = downward * down;
      const [first, firstX] = nearestMeeting(low, high, y);
      const [last, lastX] = nearestMeeting(high, low, y);
      // On the row that just touches the inner edge, X parts the quadrants at the pixel left of the centre.
      const touching = last > 1 - 1e-6 && high === 1 && Math.abs(y - b + radius) < 1e-8;
      const x1 = rightward * firstX;
      const x2 = touching && a % 1 ? -0.5 : rightward * lastX;
      // Where neighbouring normals cross, their meeting with the row turns back.
      const turn = Math.cbrt((-y * b) / focal);
      const x3 = turn > first && turn < last ? rightward * normalX(turn, y) : x1;
      return [Math.min(x1, x2, x3), Math.max(x1, x2, x3)];
    });
  };

  const [low, high] = [Math.abs(sine(start)), Math.abs(sine(end))].sort((p, q) => p - q);
  // The inner edge has a cusp where the ellipse curves as tightly as the pen.
  const cusp = Math.sqrt((Math.cbrt(radius * a * b) ** 2 - b * b) / focal);
  if (cusp > low && cusp < high) {
    fillMonotonic(low, cusp);
    fillMonotonic(cusp, high);
  } else fillMonotonic(low, high);
}

/** Fills a wide arc without its caps, anticlockwise from `from` to `to`. Its pieces may overlap. */
export function fillBand(sink: SpanSink, arc: Arc, radius: number, from: number, to: number): void {
  while (from < to) {
    const end = Math.min(to, (quadrantOf(from) + 1) * QUARTER_TURN);
    (arc.width && arc.height ? fillCurvedBand : fillFlatBand)(sink, arc, radius, from, end);
    from = end;
  }
}
