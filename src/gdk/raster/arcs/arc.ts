import type { Arc } from './arc-angles.js';
import { strokeThinArc } from './arc-thin.js';
import { strokeWideArc } from './arc-wide.js';
import type { Pen } from '../pen.js';
import type { SpanSink } from '../span-sink.js';

export type { Arc };
export { fillArc } from './arc-fill.js';

/** Past this side, X draws a thin ellipse (but not a thin circle) as one of width 1. */
const LARGEST_THIN_ELLIPSE = 800;

export function strokeArc(sink: SpanSink, pen: Pen, arc: Arc): void {
  const { width, height } = arc;
  const thin = !pen.lineWidth && (width === height || Math.max(width, height) <= LARGEST_THIN_ELLIPSE);
  (thin ? strokeThinArc : strokeWideArc)(sink, pen, arc);
}
