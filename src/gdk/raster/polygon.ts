import type { Point } from '../geometry.js';
import { columnAt, Edge } from './polygon-edge.js';
import type { SpanSink } from './span-sink.js';

/**
 * Which parts of a polygon are inside when its outline crosses itself. With `even-odd`, a ray from an inside point
 * crosses the outline an odd number of times. With `winding`, the outline goes around the point at least once.
 */
export type FillRule = 'even-odd' | 'winding';

/** The corners as a flat list of x, y, x, y. */
type Coordinates = readonly number[];

type Box = Pick<SpanSink, 'left' | 'top' | 'right' | 'bottom'>;

/** With fewer corners than this, a row has so few edges that sorting them is always fast. */
const MANY_CORNERS = 32;
/** `fillByDeltas` handles about this many pixels in the time that `fillBySorting` takes for one edge in one row. */
const PIXELS_PER_CROSSING = 16;
/** This limits the memory of `fillByDeltas`. A larger box is filled in strips. */
const MAX_DELTAS = 2 ** 22;

/** Returns the edges that cross a row of the sink, sorted so that the topmost is last. */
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
      winding += edge.winding;
      if (!(winding & insideBits)) sink.span(y, from, edge.column);
      edge.stepTo(y + 1);
    }
  }
}

/** The usual scanline fill. Its time grows with the number of rows that each edge crosses, and with crossing edges. */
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
 * Fills the part of the polygon in `box`, in time proportional to the box's area plus the number of edges. Each
 * pixel's delta is the change of the winding number at that pixel, minus the change at the pixel above. So a vertical
 * edge needs only two entries, however long it is.
 */
function fillByDeltas(sink: SpanSink, coordinates: Coordinates, insideBits: number, box: Box): void {
  const { left, top, right, bottom } = box;
  const stride = right - left + 1;
  const deltas = new Int32Array(stride * (bottom - top + 1));
  const offsetAt = (upper: Point, lower: Point, y: number): number =>
    Math.min(Math.max(columnAt(upper, lower, y), left), right) - left;
  const addEdge = (upper: Point, lower: Point, direction: number, from: number, to: number): void => {
    const offset = offsetAt(upper, lower, from);
    if (to - from > 1 && offset !== offsetAt(upper, lower, to - 1)) {
      const middle = (from + to) >> 1;
      addEdge(upper, lower, direction, from, middle);
      addEdge(upper, lower, direction, middle, to);
    } else {
      deltas[(from - top) * stride + offset] += direction;
      deltas[(to - top) * stride + offset] -= direction;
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
    if (from < to && previous.y < point.y) addEdge(previous, point, 1, from, to);
    else if (from < to) addEdge(point, previous, -1, from, to);
  }
  for (let y = top, i = 0; y < bottom; y++) {
    for (let x = left, winding = 0, from = 0; x <= right; x++, i++) {
      if (!deltas[i]) continue;
      deltas[i + stride] += deltas[i];
      const wasInside = winding & insideBits;
      winding += deltas[i];
      if (!wasInside) from = x;
      else if (!(winding & insideBits)) sink.span(y, from, x);
    }
  }
}

/** Returns the bounding box of the visible part if the edges are so dense that `fillByDeltas` is faster there. */
function denseBox(sink: SpanSink, coordinates: Coordinates): Box | null {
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
  return crossings * PIXELS_PER_CROSSING > (right - left) * (bottom - top)
    ? { left, top, right, bottom }
    : null;
}

/**
 * Fills the pixels whose centres are inside the polygon. A centre on a left or top edge is inside, and one on a right
 * or bottom edge is not. Spans come from top to bottom and from left to right, and never overlap.
 */
export function fillPolygon(sink: SpanSink, coordinates: Coordinates, rule: FillRule): void {
  const insideBits = rule === 'winding' ? -1 : 1;
  const box = coordinates.length >= 2 * MANY_CORNERS && denseBox(sink, coordinates);
  if (!box) return fillBySorting(sink, coordinates, insideBits);
  const rows = Math.floor(MAX_DELTAS / (box.right - box.left + 1));
  for (let { top } = box; top < box.bottom; top += rows)
    fillByDeltas(sink, coordinates, insideBits, { ...box, top, bottom: Math.min(top + rows, box.bottom) });
}
