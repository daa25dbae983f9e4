import type { Point, Segment } from '../geometry.js';
import type { Pen } from './pen.js';
import type { SpanSink } from './span-sink.js';

export function strokeLine(sink: SpanSink, pen: Pen, x1: number, y1: number, x2: number, y2: number): void {
  const steps = Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1));
  const along = (delta: number, i: number): number =>
    delta && Math.sign(delta) * Math.round((Math.abs(delta) * i) / steps);
  for (let i = 0; i < Math.min(steps + (pen.capStyle === 'not-last' ? 0 : 1), 2 ** 16); i++) {
    const x = x1 + along(x2 - x1, i);
    sink.span(y1 + along(y2 - y1, i), x, x + 1);
  }
}

export function strokeSegments(sink: SpanSink, pen: Pen, segments: readonly Segment[]): void {
  for (const { x1, y1, x2, y2 } of segments) strokeLine(sink, pen, x1, y1, x2, y2);
}

export function strokePath(sink: SpanSink, pen: Pen, points: readonly Point[]): void {
  for (let i = 1; i < points.length; i++)
    strokeLine(sink, pen, points[i - 1].x, points[i - 1].y, points[i].x, points[i].y);
}

export function strokeRectangle(
  sink: SpanSink,
  pen: Pen,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  const right = x + width;
  const bottom = y + height;
  strokePath(sink, pen, [
    { x, y },
    { x: right, y },
    { x: right, y: bottom },
    { x, y: bottom },
    { x, y },
  ]);
}
