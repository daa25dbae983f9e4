import type { Point } from '../geometry.js';
import { columnAt, Edge } from './polygon-edge.js';
import type { SpanSink } from './span-sink.js';

export type FillRule = 'even-odd' | 'winding';

/** Each corner's x and y in turn. */
type Coordinates = readonly number[];

type Box = Pick<SpanSink, 'left' | 'top' | 'right' | 'bottom'>;

/** A polygon of fewer corners has too few edges in a row for sorting them to matter. */
const MANY_CORNERS = 32;
/** About how many pixels can be tallied in the time that it takes to sort one crossing into its row. */
const PIXELS_A_CROSSING = 16;
/** Bounds the memory for tallies: a larger box is filled in strips. */
const MAX_TALLIES = 2 ** 22;

/** The edges that cross a row of the sink, the one that starts lowest first. */
function edgesOf(sink: SpanSink, coordinates: Coordinates): Edge[] {
  const edges: Edge[] = [];
  let from = { x: coordinates[coordinates.length - 2], y: coordinates[coordinates.length - 1] };
  for (let i = 0; i < coordinates.length; i += 2) {
    const to = { x: coordinates[i], y: coordinates[i + 1] };
    const upper = from.y < to.y ? from : to;
    const lower = from.y < to.y ? to : from;
    if (upper.y < lower.y && upper.y < sink.bottom && lower.y > sink.top)
      edges.push(new Edge(sink, upper, lower, upper === from ? 1 : -1));
    from = to;
  }
  return edges.sort((a, b) => b.top - a.top);
}

/** Fills rows in which no edge starts or ends. */
function fillRows(sink: SpanSink, edges: Edge[], insideBits: number, top: number, bottom: number): void {
  for (let y = top; y < bottom; y++) {
    // On most rows no edge crosses another, so nothing needs sorting.
    for (let i = 1; i < edges.length; i++)
      if (edges[i].column < edges[i - 1].column) edges.sort((a, b) => a.column - b.column);
    for (let i = 0, winding = 0, from = 0; i < edges.length; i++) {
      const edge = edges[i];
      if (!(winding & insideBits)) from = edge.column;
      winding += edge.turn;
      if (!(winding & insideBits)) sink.span(y, from, edge.column);
      edge.stepTo(y + 1);
    }
  }
}

/** Takes time by the number of times that an edge crosses a row, and more where edges cross each other. */
function fillBySorting(sink: SpanSink, coordinates: Coordinates, insideBits: number): void {
  const waiting = edgesOf(sink, coordinates);
  let active: Edge[] = [];
  for (let y = sink.top; active.length + waiting.length;) {
    while (waiting.at(-1)?.top === y) active.push(waiting.pop() as Edge);
    let next = waiting.at(-1)?.top ?? sink.bottom;
    for (const edge of active) next = Math.min(next, edge.bottom);
    if (active.length) fillRows(sink, active, insideBits, y, next);
    active = active.filter((edge) => edge.bottom > next);
    y = next;
  }
}

/**
 * Fills a box of the polygon, in time by the box's area and the number of edges. A pixel's tally says how much
 * more the winding number changes there than it does just above, so an upright edge costs two entries.
 */
function fillByTallies(sink: SpanSink, coordinates: Coordinates, insideBits: number, box: Box): void {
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
  const previous = { x: 0, y: 0 };
  const point = { x: coordinates[coordinates.length - 2], y: coordinates[coordinates.length - 1] };
  for (let i = 0; i < coordinates.length; i += 2) {
    previous.x = point.x;
    previous.y = point.y;
    point.x = coordinates[i];
    point.y = coordinates[i + 1];
    const from = Math.max(Math.min(previous.y, point.y), top);
    const to = Math.min(Math.max(previous.y, point.y), bottom);
    if (from < to && previous.y < point.y) tally(previous, point, 1, from, to);
    else if (from < to) tally(point, previous, -1, from, to);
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
function crowdedBox(sink: SpanSink, coordinates: Coordinates): Box | null {
  let { right: left, bottom: top, left: right, top: bottom } = sink;
  let crossings = 0;
  const rowOf = (y: number): number => Math.min(Math.max(y, sink.top), sink.bottom);
  let previousRow = rowOf(coordinates[coordinates.length - 1]);
  for (let i = 0; i < coordinates.length; i += 2) {
    const column = Math.min(Math.max(coordinates[i], sink.left), sink.right);
    const row = rowOf(coordinates[i + 1]);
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
export function fillPolygon(sink: SpanSink, coordinates: Coordinates, rule: FillRule): void {
  const insideBits = rule === 'winding' ? -1 : 1;
  const box = coordinates.length >= 2 * MANY_CORNERS && crowdedBox(sink, coordinates);
  if (!box) return fillBySorting(sink, coordinates, insideBits);
  const rows = Math.floor(MAX_TALLIES / (box.right - box.left + 1));
  for (let { top } = box; top < box.bottom; top += rows)
    fillByTallies(sink, coordinates, insideBits, { ...box, top, bottom: Math.min(top + rows, box.bottom) });
}
