import type { Rectangle } from '../geometry.js';

/**
 * The rows from `top` up to but not including `bottom`, which all cover the same columns. `edges` is in ascending
 * order, and each pair in it is the start and the end of a covered run.
 */
export interface Band {
  readonly top: number;
  bottom: number;
  readonly edges: readonly number[];
}

/** A set of pixels, as bands from top to bottom. It is never modified, so regions and contexts can share it. */
export type Bands = readonly Band[];

/** Decides whether a pixel is in the result of combining two sets. */
export type SetOperation = (inFirst: boolean, inSecond: boolean) => boolean;

export function sameEdges(first: readonly number[], second: readonly number[]): boolean {
  return first.length === second.length && first.every((x, i) => x === second[i]);
}

/** Adds rows below the existing bands. If they equal the rows just above, the last band is made taller instead. */
export function appendBand(bands: Band[], top: number, bottom: number, edges: readonly number[]): void {
  if (!edges.length) return;
  const last = bands.at(-1);
  if (last?.bottom === top && sameEdges(last.edges, edges)) last.bottom = bottom;
  else bands.push({ top, bottom, edges });
}

export function bandsOfRectangle({ x, y, width, height }: Rectangle): Bands {
  return width > 0 && height > 0 ? [{ top: y, bottom: y + height, edges: [x, x + width] }] : [];
}

/** Returns the index of the first band that contains row `y` or is below it. */
export function bandIndexAt(bands: Bands, y: number): number {
  let low = 0;
  let high = bands.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (bands[middle].bottom > y) high = middle;
    else low = middle + 1;
  }
  return low;
}

const NO_EDGES: readonly number[] = [];
const BELOW_ALL: Band = { top: Infinity, bottom: Infinity, edges: NO_EDGES };

export function edgesAt(bands: Bands, y: number): readonly number[] {
  const index = bandIndexAt(bands, y);
  return index < bands.length && bands[index].top <= y ? bands[index].edges : NO_EDGES;
}

/** Counts the edges at or to the left of column `x`. The column is covered if the count is odd. */
export function countEdgesUpTo(edges: readonly number[], x: number): number {
  let low = 0;
  let high = edges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (edges[middle] > x) high = middle;
    else low = middle + 1;
  }
  return low;
}

function combineEdges(
  first: readonly number[],
  second: readonly number[],
  operation: SetOperation,
): readonly number[] {
  if (!first.length) return operation(false, true) ? second : NO_EDGES;
  const keepsFirst = operation(true, false);
  if (!second.length) return keepsFirst ? first : NO_EDGES;
  // The runs of `first` to the left and right of `second` are all kept or all dropped, so they need not be read.
  let i = countEdgesUpTo(first, second[0] - 1) & ~1;
  const before = keepsFirst ? first.slice(0, i) : NO_EDGES;
  const edges: number[] = [];
  for (let j = 0; j < second.length || i % 2;) {
    const x = Math.min(first[i] ?? Infinity, second[j] ?? Infinity);
    while (first[i] === x) i++;
    while (second[j] === x) j++;
    // A column is inside a set if an odd number of that set's edges have been passed.
    if (operation(i % 2 === 1, j % 2 === 1) !== (edges.length % 2 === 1)) edges.push(x);
  }
  return keepsFirst ? before.concat(edges, first.slice(i)) : edges;
}

/** Combines two sets. It only visits the rows of `second`, so adding a small set to a large one is fast. */
export function combineBands(first: Bands, second: Bands, operation: SetOperation): Bands {
  const keepsFirst = operation(true, false);
  if (!second.length) return keepsFirst ? first : second;
  // A band that only touches those rows is included too, because it may have to be merged with one of them.
  const start = bandIndexAt(first, second[0].top - 1);
  const end = Math.min(bandIndexAt(first, second[second.length - 1].bottom) + 1, first.length);
  const bands: Band[] = [];
  for (let i = start, j = 0, top = -Infinity; i < end || j < second.length;) {
    const firstBand = i < end ? first[i] : BELOW_ALL;
    const secondBand = second[j] ?? BELOW_ALL;
    const [inFirst, inSecond] = [firstBand.top <= top, secondBand.top <= top];
    const bottom = Math.min(
      inFirst ? firstBand.bottom : firstBand.top,
      inSecond ? secondBand.bottom : secondBand.top,
    );
    const edges = combineEdges(
      inFirst ? firstBand.edges : NO_EDGES,
      inSecond ? secondBand.edges : NO_EDGES,
      operation,
    );
    appendBand(bands, top, bottom, edges);
    if (firstBand.bottom === bottom) i++;
    if (secondBand.bottom === bottom) j++;
    top = bottom;
  }
  return keepsFirst ? first.slice(0, start).concat(bands, first.slice(end)) : bands;
}
