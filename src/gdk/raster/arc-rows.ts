import type { SpanSink } from './span-sink.js';

// A centre on an edge is inside if the interior lies just to its right or, on a level edge, just below.
// Moving every centre that way settles such ties, by far more than engines' last bits differ.
const NUDGE_RIGHT = 1e-7;
const NUDGE_DOWN = 1e-9;

/** Gives a shape's edges on the row `down` below its origin, in any order; none if it misses the row. */
export type RowEdges = (down: number) => number[];

/** Fills a shape that has one stretch a row and reaches from `top` to `bottom`, relative to `x`, `y`. */
export function fillRows(
  sink: SpanSink,
  x: number,
  y: number,
  top: number,
  bottom: number,
  edgesAt: RowEdges,
): void {
  const end = Math.min(sink.bottom, y + bottom - NUDGE_DOWN);
  for (let row = Math.max(sink.top, Math.ceil(y + top - NUDGE_DOWN)); row < end; row++) {
    const edges = edgesAt(row - y + NUDGE_DOWN);
    sink.span(
      row,
      Math.ceil(x + Math.min(...edges) - NUDGE_RIGHT),
      Math.ceil(x + Math.max(...edges) - NUDGE_RIGHT),
    );
  }
}
