import type { Pen } from './pen.js';
import type { SpanSink } from './span-sink.js';

/** Part of the ellipse in a box. Angles are in 64ths of a degree, anticlockwise from three o'clock. */
export interface Arc {
  x: number;
  y: number;
  width: number;
  height: number;
  angle1: number;
  /** The extent, from `angle1`. */
  angle2: number;
}

const FULL_TURN = 360 * 64;

/** Paints the centres inside the ellipse grown by `outer` and outside the one grown by `inner`. */
function ring(sink: SpanSink, arc: Arc, inner: number, outer: number): void {
  const a = arc.width / 2;
  const b = arc.height / 2;
  const first = Math.min(arc.angle1, arc.angle1 + arc.angle2);
  for (let y = sink.top; y < sink.bottom; y++) {
    for (let x = sink.left; x < sink.right; x++) {
      const u = x - arc.x - a;
      const v = arc.y + b - y;
      const within = (grown: number): boolean =>
        Math.min(a, b) + grown > 0 && (u / (a + grown)) ** 2 + (v / (b + grown)) ** 2 < 1;
      if (!within(outer) || within(inner)) continue;
      const angle = (Math.atan2(v * a, u * b) * FULL_TURN) / 2 / Math.PI - first;
      if (((angle % FULL_TURN) + FULL_TURN) % FULL_TURN < Math.abs(arc.angle2)) sink.span(y, x, x + 1);
    }
  }
}

/** Fills the pie slice. */
export function fillArc(sink: SpanSink, arc: Arc): void {
  ring(sink, arc, -Infinity, 0);
}

export function strokeArc(sink: SpanSink, pen: Pen, arc: Arc): void {
  const half = (pen.lineWidth || 1) / 2;
  ring(sink, arc, -half, half);
}
