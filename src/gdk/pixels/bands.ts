import type { Rectangle } from '../geometry.js';

/** Rows `top` to `bottom` (excluded), covered between each pair of the ascending `edges`. */
export interface Band {
  readonly top: number;
  bottom: number;
  readonly edges: readonly number[];
}

/** A set of pixels, top to bottom. Never changed once built, so regions and GCs share them freely. */
export type Bands = readonly Band[];

/** Says whether a pixel is in the result, from whether it is in each operand. */
export type SetOperation = (inFirst: boolean, inSecond: boolean) => boolean;

export function sameEdges(first: readonly number[], second: readonly number[]): boolean {
  return first.length === second.length && first.every((x, i) => x === second[i]);
}

/** Adds rows below those already there; rows like the ones just above only make that band taller. */
export function appendBand(bands: Band[], top: number, bottom: number, edges: readonly number[]): void {
  if (!edges.length) return;
  const last = bands.at(-1);
  if (last?.bottom === top && sameEdges(last.edges, edges)) last.bottom = bottom;
  else bands.push({ top, bottom, edges });
}

export function bandsOfRectangle({ x, y, width, height }: Rectangle): Bands {
  return width > 0 && height > 0 ? [{ top: y, bottom: y + height, edges: [x, x + width] }] : [];
}

/** The index of the first band that ends below row `y`. */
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

/** How many of the edges are at or left of column `x`. If that is odd, the column is covered. */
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
  keeps: SetOperation,
): readonly number[] {
  if (!first.length) return keeps(false, true) ? second : NO_EDGES;
  const keepsRest = keeps(true, false);
  if (!second.length) return keepsRest ? first : NO_EDGES;
  // Left and right of all of `second`, whole spans of `first` stay or go unread.
  let i = countEdgesUpTo(first, second[0] - 1) & ~1;
  const before = keepsRest ? first.slice(0, i) : NO_EDGES;
  const edges: number[] = [];
  for (let j = 0; j < second.length || i % 2;) {
    const x = Math.min(first[i] ?? Infinity, second[j] ?? Infinity);
    while (first[i] === x) i++;
    while (second[j] === x) j++;
    // Past an odd number of edges is inside.
    if (keeps(i % 2 === 1, j % 2 === 1) !== (edges.length % 2 === 1)) edges.push(x);
  }
  return keepsRest ? before.concat(edges, first.slice(i)) : edges;
}

/** Works only on the rows that `second` has, so adding a small set to a large one is quick. */
export function combineBands(first: Bands, second: Bands, keeps: SetOperation): Bands {
  const keepsRest = keeps(true, false);
  if (!second.length) return keepsRest ? first : second;
  // A band that only touches those rows is taken too, since it may join one of them.
  const start = bandIndexAt(first, second[0].top - 1);
  const end = Math.min(bandIndexAt(first, second[second.length - 1].bottom) + 1, first.length);
  const bands: Band[] = [];
  for (let i = start, j = 0, top = -Infinity; i < end || j < second.length;) {
    const mine = i < end ? first[i] : BELOW_ALL;
    const theirs = second[j] ?? BELOW_ALL;
    const [inMine, inTheirs] = [mine.top <= top, theirs.top <= top];
    const bottom = Math.min(inMine ? mine.bottom : mine.top, inTheirs ? theirs.bottom : theirs.top);
    const edges = combineEdges(inMine ? mine.edges : NO_EDGES, inTheirs ? theirs.edges : NO_EDGES, keeps);
    appendBand(bands, top, bottom, edges);
    if (mine.bottom === bottom) i++;
    if (theirs.bottom === bottom) j++;
    top = bottom;
  }
  return keepsRest ? first.slice(0, start).concat(bands, first.slice(end)) : bands;
}
