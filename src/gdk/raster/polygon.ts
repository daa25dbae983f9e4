import type { Point } from '../geometry.js';
import type { SpanSink } from './span-sink.js';

export type FillRule = 'even-odd' | 'winding';

interface Edge {
  upper: Point;
  lower: Point;
  /** 1 if the outline runs down this edge, -1 if up. */
  turn: number;
  /** The first column on or right of the edge, in the current row. */
  column: number;
}

/** Below this, a product of two coordinate differences is exact. */
const NEAR = 2 ** 25;

function columnAt({ upper, lower }: Edge, y: number): number {
  if (Math.max(Math.abs(upper.x), Math.abs(lower.x), -upper.y, lower.y) < NEAR)
    return upper.x + Math.ceil(((y - upper.y) * (lower.x - upper.x)) / (lower.y - upper.y));
  const above = BigInt(y) - BigInt(upper.y);
  const below = BigInt(lower.y) - BigInt(y);
  const weighted = BigInt(upper.x) * below + BigInt(lower.x) * above;
  return Number(weighted / (above + below)) + (weighted % (above + below) > 0 ? 1 : 0);
}

/**
 * Fills the pixels whose centres are inside; left and top edges count, right and bottom ones do not.
 * Rows come top to bottom and spans left to right, never overlapping.
 */
export function fillPolygon(sink: SpanSink, points: readonly Point[], rule: FillRule): void {
  const waiting = points
    .map((from, i): Edge => {
      const to = points[(i + 1) % points.length];
      return from.y < to.y
        ? { upper: from, lower: to, turn: 1, column: 0 }
        : { upper: to, lower: from, turn: -1, column: 0 };
    })
    .sort((a, b) => a.upper.y - b.upper.y);
  const insideBits = rule === 'winding' ? -1 : 1;
  let active: Edge[] = [];
  let next = 0;
  for (let y = Math.max(sink.top, waiting[0]?.upper.y); y < sink.bottom; y++) {
    while (waiting[next]?.upper.y <= y) active.push(waiting[next++]);
    // On most rows no edge ends and none crosses another, so nothing needs filtering or sorting.
    if (active.some((edge) => edge.lower.y <= y)) active = active.filter((edge) => edge.lower.y > y);
    if (!active.length) return;
    let isSorted = true;
    for (let i = 0; i < active.length; i++) {
      active[i].column = columnAt(active[i], y);
      if (i && active[i].column < active[i - 1].column) isSorted = false;
    }
    if (!isSorted) active.sort((a, b) => a.column - b.column);
    let winding = 0;
    let from = 0;
    for (const { turn, column } of active) {
      if (!(winding & insideBits)) from = column;
      winding += turn;
      if (!(winding & insideBits)) sink.span(y, from, column);
    }
  }
}
