import { cosine, QUARTER_TURN, quadrantOf, rightwardSign, sine, upwardSign, type Arc } from './arc-angles.js';
import { fillRows } from './arc-rows.js';
import type { SpanSink } from './span-sink.js';

/** An ellipse with a zero side is a straight line: its band is a rectangle over the stretch travelled. */
function fillFlatBand(sink: SpanSink, arc: Arc, radius: number, start: number, end: number): void {
  const a = arc.width / 2;
  const b = arc.height / 2;
  const ys = [-b * sine(start), -b * sine(end)];
  fillRows(sink, arc.x + a, arc.y + b, b ? Math.min(...ys) : -radius, b ? Math.max(...ys) : radius, () =>
    b ? [-radius, radius] : [a * cosine(start), a * cosine(end)],
  );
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
  const upward = upwardSign(quadrantOf(start));
  const speed = (s: number): number => Math.sqrt(b * b + focal * s * s);
  /** The point `offset` outside the ellipse, along its normal. */
  const xAt = (s: number, offset: number): number => Math.sqrt(1 - s * s) * (a + (offset * b) / speed(s));
  const yAt = (s: number, offset: number): number => s * (b + (offset * a) / speed(s));
  /** Where a normal crosses the row `y`. */
  const normalX = (s: number, y: number): number => (Math.sqrt(1 - s * s) * (focal + (y * b) / s)) / a;

  /** Neither edge of the band turns back between `low` and `high`, so each crosses a row at most once. */
  const fillMonotonic = (low: number, high: number): void => {
    const heights = [Math.min(yAt(low, -radius), yAt(high, -radius)), yAt(high, radius)].map(
      (y) => -upward * y,
    );
    fillRows(sink, arc.x + a, arc.y + b, Math.min(...heights), Math.max(...heights), (down) => {
      const y = -upward * down;
      /** The nearest normal to `s` that is long enough to reach the row, and where it meets it. */
      const reach = (s: number): [s: number, x: number] => {
        const offset = y > yAt(s, radius) ? radius : y <= yAt(s, -radius) ? -radius : 0;
        if (!offset) return [s, normalX(s, y)];
        const under = yAt(s, offset) < y;
        for (let step = (low + high) / 2 - s; Math.abs(step) > 1e-16; step /= 2)
          if (yAt(s + step, offset) < y === under) s += step;
        return [s, xAt(s, offset)];
      };
      const [first, firstX] = reach(low);
      const [last, lastX] = reach(high);
      // Where neighbouring normals cross, their meeting with the row turns back.
      const turn = Math.cbrt((-y * b) / focal);
      const turnX = turn > first && turn < last ? normalX(turn, y) : lastX;
      return [rightward * firstX, rightward * lastX, rightward * turnX];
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
