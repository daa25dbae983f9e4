import { FULL_TURN, sweepOf, type Arc } from './arc-angles.js';
import { fillCap } from './arc-cap.js';
import { dashesOf } from './arc-dashes.js';
import { fillBand } from './ellipse-band.js';
import type { Pen } from '../pen.js';
import { SpanSet } from '../span-set.js';
import type { SpanSink } from '../span-sink.js';

/** A sink for one kind of dash. Its box gives up rows as they fill, which spares thousands of huge caps. */
function inkOf(shape: SpanSink, odd: boolean): SpanSink {
  const { left, top, right, bottom } = shape;
  const fullRows = new Set<number>();
  const ink = {
    left,
    top,
    right,
    bottom,
    span(y: number, from: number, to: number): void {
      shape.span(y, from, to, odd);
      if (!(from <= left && to >= right)) return;
      fullRows.add(y);
      while (fullRows.has(ink.top)) ink.top++;
      while (fullRows.has(ink.bottom - 1)) ink.bottom--;
    },
  };
  return ink;
}

/** Draws an arc of width 1 or more, painting no pixel twice. */
export function strokeWideArc(sink: SpanSink, pen: Pen, arc: Arc): void {
  const radius = (pen.lineWidth || 1) / 2;
  const direction = arc.angle2 < 0 ? -1 : 1;
  const [from, to] = sweepOf(arc);
  // X reads an empty arc at 360 degrees as one stretch that runs from 0 to 360.
  const wraps = !arc.angle2 && Math.abs(arc.angle1) === FULL_TURN && arc.width && arc.height;
  const dashes = direction < 0 ? dashesOf(pen, arc, to, from) : dashesOf(pen, arc, from, to);
  const last = dashes.length - 1;
  // A full turn that ends in the kind of dash that it began with joins up, and has no caps there.
  const open = to - from < FULL_TURN || dashes[0][2] !== dashes[last][2];
  const double = pen.lineStyle === 'double-dash';
  const round = pen.capStyle === 'round';
  // A solid thin arc that is drawn here for its size still has no caps, and is not trimmed.
  const wide = pen.lineWidth || pen.lineStyle !== 'solid';
  const capped = wide && (round || pen.capStyle === 'projecting');
  const shape = new SpanSet(sink);
  // With a function that reads its target, X keeps to the arc's box and half the width, and so trims caps.
  if (wide && (pen.truthTable ^ (pen.truthTable >> 1)) & 0b0101) {
    const margin = Math.ceil(pen.lineWidth / 2);
    shape.left = Math.max(sink.left, arc.x - margin);
    shape.top = Math.max(sink.top, arc.y - margin);
    shape.right = Math.min(sink.right, arc.x + arc.width + margin);
    shape.bottom = Math.min(sink.bottom, arc.y + arc.height + margin);
  }

  // Even dashes go last, so they show where dashes overlap.
  for (const odd of double ? [true, false] : [false]) {
    const ink = inkOf(shape, odd);
    dashes.forEach(([start, end, isOdd], index) => {
      if (isOdd !== odd) return;
      fillBand(ink, arc, radius, Math.min(start, end), wraps ? FULL_TURN : Math.max(start, end));
      if (!capped) return;
      // Double dashes meet each other squarely.
      if (index ? !double : open) fillCap(ink, arc, radius, round, start, end, -direction);
      if (index < last ? !double : open) fillCap(ink, arc, radius, round, end, start, direction);
    });
  }
  shape.flush();
}
