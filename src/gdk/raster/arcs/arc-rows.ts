import type { Point } from '../../geometry.js';
import type { SpanSink } from '../span-sink.js';

// A centre on an edge is inside if the interior lies just to its right or, on a level edge, just below.
// Moving every centre that way settles such ties, by far more than engines' last bits differ.
const NUDGE_RIGHT = 1e-7;
export const NUDGE_DOWN = 1e-9;

/**
 * Fills a shape that has one stretch a row, and lies within the extremes of `xs` and `ys`.
 * These and its edges are measured from `origin`.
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
