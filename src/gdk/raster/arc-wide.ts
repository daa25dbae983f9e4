import { FULL_TURN, sweepOf, type Arc } from './arc-angles.js';
import { fillCap } from './arc-cap.js';
import { dashesOf } from './arc-dashes.js';
import { fillBand } from './ellipse-band.js';
import type { Pen } from './pen.js';
import { SpanSet } from './span-set.js';
import type { SpanSink } from './span-sink.js';

/** Draws an arc of width 1 or more, painting no pixel twice. */
export function strokeWideArc(sink: SpanSink, pen: Pen, arc: Arc): void {
  const { capStyle } = pen;
  const radius = (pen.lineWidth || 1) / 2;
  const direction = arc.angle2 < 0 ? -1 : 1;
  const [from, to] = sweepOf(arc);
  const dashes = direction < 0 ? dashesOf(pen, arc, to, from) : dashesOf(pen, arc, from, to);
  const last = dashes.length - 1;
  // A full turn that ends in the kind of dash that it began with joins up, and has no caps there.
  const open = to - from < FULL_TURN || dashes[0][2] !== dashes[last][2];
  const double = pen.lineStyle === 'double-dash';
  const shape = new SpanSet(sink);

  // Even dashes go last, so they show where dashes overlap.
  for (const odd of double ? [true, false] : [false]) {
    const { left, top, right, bottom } = sink;
    const ink: SpanSink = { left, top, right, bottom, span: (y, x1, x2) => shape.span(y, x1, x2, odd) };
    dashes.forEach(([start, end, isOdd], index) => {
      if (isOdd !== odd) return;
      fillBand(ink, arc, radius, Math.min(start, end), Math.max(start, end));
      const round = capStyle === 'round';
      if (!round && capStyle !== 'projecting') return;
      // Double dashes meet each other squarely.
      if (index ? !double : open) fillCap(ink, arc, radius, round, start, end, -direction);
      if (index < last ? !double : open) fillCap(ink, arc, radius, round, end, start, direction);
    });
  }
  shape.flush();
}
