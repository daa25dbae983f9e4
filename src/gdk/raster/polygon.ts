import type { Point } from '../geometry.js';
import type { SpanSink } from './span-sink.js';

export type FillRule = 'even-odd' | 'winding';

type Box = Pick<SpanSink, 'left' | 'top' | 'right' | 'bottom'>;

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

/** A polygon of fewer corners has too few edges in a row for sorting them to matter. */
const MANY_CORNERS = 32;
/** About how many pixels can be tallied in the time that it takes to sort one crossing into its row. */
const PIXELS_A_CROSSING = 16;
/** Bounds the memory for tallies: a larger box is filled in strips. */
const MAX_TALLIES = 2 ** 22;

function columnAt(upper: Point, lower: Point, y: number): number {
  if (Math.max(Math.abs(upper.x), Math.abs(lower.x), -upper.y, lower.y) < NEAR)
    return upper.x + Math.ceil(((y - upper.y) * (lower.x - upper.x)) / (lower.y - upper.y));
  const above = BigInt(y) - BigInt(upper.y);
  const below = BigInt(lower.y) - BigInt(y);
  const weighted = BigInt(upper.x) * below + BigInt(lower.x) * above;
  return Number(weighted / (above + below)) + (weighted % (above + below) > 0 ? 1 : 0);
}

/** Takes time by the number of times that an edge crosses a row, and more where edges cross each other. */
function fillBySorting(sink: SpanSink, points: readonly Point[], insideBits: number): void {
  const waiting = points
    .map((from, i): Edge => {
      const to = points[(i + 1) % points.length];
      return from.y < to.y
        ? { upper: from, lower: to, turn: 1, column: 0 }
        : { upper: to, lower: from, turn: -1, column: 0 };
    })
    .sort((a, b) => a.upper.y - b.upper.y);
  let active: Edge[] = [];
  let next = 0;
  for (let y = Math.max(sink.top, waiting[0]?.upper.y); y < sink.bottom; y++) {
    while (waiting[next]?.upper.y <= y) active.push(waiting[next++]);
    // On most rows no edge ends and none crosses another, so nothing needs filtering or sorting.
    if (active.some((edge) => edge.lower.y <= y)) active = active.filter((edge) => edge.lower.y > y);
    if (!active.length) return;
    let isSorted = true;
    for (let i = 0; i < active.length; i++) {
      active[i].column = columnAt(active[i].upper, active[i].lower, y);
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

/**
 * Fills a box of the polygon, in time by the box's area and the number of edges. A pixel's tally says how much
 * more the winding number changes there than it does just above, so an upright edge costs two entries.
 */
function fillByTallies(sink: SpanSink, points: readonly Point[], insideBits: number, box: Box): void {
  const { left, top, right, bottom } = box;
  const stride = right - left + 1;
  const tallies = new Int32Array(stride * (bottom - top + 1));
  const placeAt = (upper: Point, lower: Point, y: number): number =>
    Math.min(Math.max(columnAt(upper, lower, y), left), right) - left;
  const tally = (upper: Point, lower: Point, turn: number, from: number, to: number): void => {
    const place = placeAt(upper, lower, from);
    if (to - from > 1 && place !== placeAt(upper, lower, to - 1)) {
      const middle = (from + to) >> 1;
      tally(upper, lower, turn, from, middle);
      tally(upper, lower, turn, middle, to);
    } else {
      tallies[(from - top) * stride + place] += turn;
      tallies[(to - top) * stride + place] -= turn;
    }
  };
  let previous = points[points.length - 1];
  for (const point of points) {
    const from = Math.max(Math.min(previous.y, point.y), top);
    const to = Math.min(Math.max(previous.y, point.y), bottom);
    if (from < to && previous.y < point.y) tally(previous, point, 1, from, to);
    else if (from < to) tally(point, previous, -1, from, to);
    previous = point;
  }
  for (let y = top, i = 0; y < bottom; y++) {
    for (let x = left, winding = 0, from = 0; x <= right; x++, i++) {
      if (!tallies[i]) continue;
      tallies[i + stride] += tallies[i];
      const wasInside = winding & insideBits;
      winding += tallies[i];
      if (!wasInside) from = x;
      else if (!(winding & insideBits)) sink.span(y, from, x);
    }
  }
}

/** The box round the part that can show, if the edges are so dense in it that tallying is the quicker way. */
function crowdedBox(sink: SpanSink, points: readonly Point[]): Box | null {
  let { right: left, bottom: top, left: right, top: bottom } = sink;
  let crossings = 0;
  const rowOf = ({ y }: Point): number => Math.min(Math.max(y, sink.top), sink.bottom);
  let previousRow = rowOf(points[points.length - 1]);
  for (const point of points) {
    const column = Math.min(Math.max(point.x, sink.left), sink.right);
    const row = rowOf(point);
    left = Math.min(left, column);
    right = Math.max(right, column);
    top = Math.min(top, row);
    bottom = Math.max(bottom, row);
    crossings += Math.abs(row - previousRow);
    previousRow = row;
  }
  return crossings * PIXELS_A_CROSSING > (right - left) * (bottom - top)
    ? { left, top, right, bottom }
    : null;
}

/**
 * Fills the pixels whose centres are inside; left and top edges count, right and bottom ones do not.
 * Rows come top to bottom and spans left to right, never overlapping.
 */
export function fillPolygon(sink: SpanSink, points: readonly Point[], rule: FillRule): void {
  const insideBits = rule === 'winding' ? -1 : 1;
  const box = points.length >= MANY_CORNERS && crowdedBox(sink, points);
  if (!box) return fillBySorting(sink, points, insideBits);
  const rows = Math.floor(MAX_TALLIES / (box.right - box.left + 1));
  for (let { top } = box; top < box.bottom; top += rows)
    fillByTallies(sink, points, insideBits, { ...box, top, bottom: Math.min(top + rows, box.bottom) });
}
