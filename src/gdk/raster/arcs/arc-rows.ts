import type { Point } from '../../geometry.js';
import type { SpanSink } from '../span-sink.js';

// A pixel centre on an edge is inside if the shape is just to its right or, on a horizontal edge, just below it.
// Moving every centre slightly in those directions breaks such ties, by much more than engines' rounding differs.
const NUDGE_RIGHT = 1e-7;
export const NUDGE_DOWN = 1e-9;

/**
 * Fills a shape that has one span in each row. The smallest and largest values of `xs` and `ys` are its bounding box.
 * Those values, and the results of `edgesAt`, are relative to the point that is passed as the second argument.
 */
export function fillRows(
  sink: SpanSink,
  { x, y }: Point,
  xs: number[],
  ys: number[],
  edgesAt: (down: number) => [left: number, right: number],
): void {
  if (x + Math.max(...xs) < sink.left - 1 || x + Math.min(...xs) > sink.right) return;
  const first = Math.max(sink.top, Math.ceil(y + Math.min(...ys) - NUDGE_DOWN));
  const end = Math.min(sink.bottom, y + Math.max(...ys) - NUDGE_DOWN);
  for (let row = first; row < end; row++) {
    const edges = edgesAt(row - y + NUDGE_DOWN);
    sink.span(row, Math.ceil(x + edges[0] - NUDGE_RIGHT), Math.ceil(x + edges[1] - NUDGE_RIGHT));
  }
}
