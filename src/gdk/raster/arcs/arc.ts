import type { Arc } from './arc-angles.js';
import { strokeThinArc } from './arc-thin.js';
import { strokeWideArc } from './arc-wide.js';
import type { Pen } from '../pen.js';
import type { SpanSink } from '../span-sink.js';

export type { Arc };
export { fillArc } from './arc-fill.js';

/** X draws a larger thin ellipse with a line width of 1. This does not apply to circles. */
const MAX_THIN_ELLIPSE = 800;

export function strokeArc(sink: SpanSink, pen: Pen, arc: Arc): void {
  const { width, height } = arc;
  const thin = !pen.lineWidth && (width === height || Math.max(width, height) <= MAX_THIN_ELLIPSE);
  (thin ? strokeThinArc : strokeWideArc)(sink, pen, arc);
}
