import type { Point } from '../../geometry.js';
import { startDashes, type DashWalker } from '../dashes.js';
import { samePoint } from './leg.js';
import { isPlainPen, type Pen } from '../pen.js';
import type { SpanSink } from '../span-sink.js';
import { thinLine, thinRun } from './thin-line.js';
import { widePath } from './wide-path.js';

export function strokeLine(sink: SpanSink, pen: Pen, x1: number, y1: number, x2: number, y2: number): void {
  if (pen.lineWidth)
    return widePath(sink, pen, [
      { x: x1, y: y1 },
      { x: x2, y: y2 },
    ]);
  const dashes = startDashes(pen);
  thinLine(sink, pen, dashes, x1, y1, x2, y2);
  thinEnd(sink, pen, dashes, x2, y2);
}

/** Draws a path through the points. Dashes continue around the corners. Fewer than two points draw nothing. */
export function strokePath(sink: SpanSink, pen: Pen, points: readonly Point[]): void {
  if (points.length < 2) return;
  if (pen.lineWidth) return widePath(sink, pen, points);
  const dashes = startDashes(pen);
  for (let i = 1; i < points.length; i++)
    thinLine(sink, pen, dashes, points[i - 1].x, points[i - 1].y, points[i].x, points[i].y);
  const end = points[points.length - 1];
  const { x, y } = points[points.length - 2];
  if (!samePoint(end, points[0]) || closesTwice(sink, pen, x, y)) thinEnd(sink, pen, dashes, end.x, end.y);
}

/** Draws the outline of a rectangle as a closed path, clockwise from its top left corner. */
export function strokeRectangle(
  sink: SpanSink,
  pen: Pen,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  const { lineWidth } = pen;
  const right = x + width;
  const bottom = y + height;
  const solid = pen.lineStyle === 'solid';
  const outset = lineWidth >> 1;
  if (solid && !lineWidth) {
    thinLine(sink, pen, null, x, y, right, y);
    thinLine(sink, pen, null, right, y, right, bottom);
    thinLine(sink, pen, null, right, bottom, x, bottom);
    thinLine(sink, pen, null, x, bottom, x, y);
    if (closesTwice(sink, pen, x, bottom)) thinEnd(sink, pen, null, x, y);
  } else if (solid && pen.joinStyle === 'miter' && height >= lineWidth && width >= outset) {
    fillFrame(sink, x - outset, y - outset, right - outset, bottom - outset, lineWidth);
  } else {
    strokePath(sink, pen, [
      { x, y },
      { x: right, y },
      { x: right, y: bottom },
      { x, y: bottom },
      { x, y },
    ]);
  }
}

function thinEnd(sink: SpanSink, pen: Pen, dashes: DashWalker | null, x: number, y: number): void {
  if (pen.capStyle !== 'not-last') thinRun(sink, pen, dashes, x, y, 1);
}

/**
 * A closed thin path has already drawn its last point as its first. X draws that point again, unless the pen is plain
 * and the last line starts inside the drawable. `x`, `y` is the start of the last line.
 */
function closesTwice(sink: SpanSink, pen: Pen, x: number, y: number): boolean {
  return !isPlainPen(pen) || x < sink.left || x >= sink.right || y < sink.top || y >= sink.bottom;
}

/**
 * Fills four bars, each extending `thickness` to the right of or below its coordinate. As in X, the left and right
 * bars may overlap.
 */
function fillFrame(
  sink: SpanSink,
  left: number,
  top: number,
  right: number,
  bottom: number,
  thickness: number,
): void {
  for (let y = Math.max(top, sink.top); y < Math.min(bottom + thickness, sink.bottom); y++) {
    const between = y >= top + thickness && y < bottom;
    if (between) sink.span(y, left, left + thickness);
    sink.span(y, between ? right : left, right + thickness);
  }
}
