import { FULL_TURN, sweepOf, type Arc } from './arc-angles.js';
import { fillCap } from './arc-cap.js';
import { dashesOf } from './arc-dashes.js';
import { fillBand } from './ellipse-band.js';
import type { Pen } from '../pen.js';
import { SpanSet } from '../span-set.js';
import type { SpanSink } from '../span-sink.js';

/**
 * Returns a sink for even or odd dashes. Its box shrinks as rows become full, so that thousands of huge caps can skip
 * those rows.
 */
function dashSinkFor(shape: SpanSink, odd: boolean): SpanSink {
  const { left, top, right, bottom } = shape;
  const fullRows = new Set<number>();
  const dashSink = {
    left,
    top,
    right,
    bottom,
    span(y: number, from: number, to: number): void {
      shape.span(y, from, to, odd);
      if (!(from <= left && to >= right)) return;
      fullRows.add(y);
      while (fullRows.has(dashSink.top)) dashSink.top++;
      while (fullRows.has(dashSink.bottom - 1)) dashSink.bottom--;
    },
  };
  return dashSink;
}

/** Draws an arc of width 1 or more. No pixel is painted twice. */
export function strokeWideArc(sink: SpanSink, pen: Pen, arc: Arc): void {
  const radius = (pen.lineWidth || 1) / 2;
  const direction = arc.angle2 < 0 ? -1 : 1;
  const [from, to] = sweepOf(arc);
  // X treats an empty arc at 360 degrees as an arc from 0 to 360 degrees.
  const wraps = !arc.angle2 && Math.abs(arc.angle1) === FULL_TURN && arc.width && arc.height;
  const dashes = direction < 0 ? dashesOf(pen, arc, to, from) : dashesOf(pen, arc, from, to);
  const last = dashes.length - 1;
  // A full turn that starts and ends in the same kind of dash is closed, and has no caps there.
  const open = to - from < FULL_TURN || dashes[0][2] !== dashes[last][2];
  const double = pen.lineStyle === 'double-dash';
  const round = pen.capStyle === 'round';
  // A large thin ellipse is drawn here too. If it is solid, it has no caps and is not clipped to its box.
  const wide = pen.lineWidth || pen.lineStyle !== 'solid';
  const capped = wide && (round || pen.capStyle === 'projecting');
  const shape = new SpanSet(sink);
  // If the function reads the old pixel, X clips to the arc's box plus half the line width, which can cut off caps.
  if (wide && (pen.truthTable ^ (pen.truthTable >> 1)) & 0b0101) {
    const margin = Math.ceil(pen.lineWidth / 2);
    shape.left = Math.max(sink.left, arc.x - margin);
    shape.top = Math.max(sink.top, arc.y - margin);
    shape.right = Math.min(sink.right, arc.x + arc.width + margin);
    shape.bottom = Math.min(sink.bottom, arc.y + arc.height + margin);
  }

  // Even dashes are drawn last, so they win where dashes overlap.
  for (const odd of double ? [true, false] : [false]) {
    const dashSink = dashSinkFor(shape, odd);
    dashes.forEach(([start, end, isOdd], index) => {
      if (isOdd !== odd) return;
      fillBand(dashSink, arc, radius, Math.min(start, end), wraps ? FULL_TURN : Math.max(start, end));
      if (!capped) return;
      // Double dashes have no caps where they meet each other.
      if (index ? !double : open) fillCap(dashSink, arc, radius, round, start, end, -direction);
      if (index < last ? !double : open) fillCap(dashSink, arc, radius, round, end, start, direction);
    });
  }
  shape.flush();
}
