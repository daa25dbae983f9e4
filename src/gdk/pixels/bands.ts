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

/** Adds rows below those already there; rows like the ones just above only make that band taller. */
export function appendBand(bands: Band[], top: number, bottom: number, edges: readonly number[]): void {
  if (!edges.length) return;
  const last = bands.at(-1);
  if (
    last?.bottom === top &&
    last.edges.length === edges.length &&
    last.edges.every((x, i) => x === edges[i])
  ) {
    last.bottom = bottom;
  } else {
    bands.push({ top, bottom, edges });
  }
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

export function edgesAt(bands: Bands, y: number): readonly number[] {
  const index = bandIndexAt(bands, y);
  return index < bands.length && bands[index].top <= y ? bands[index].edges : NO_EDGES;
}

function combineEdges(first: readonly number[], second: readonly number[], keeps: SetOperation): number[] {
  const edges: number[] = [];
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    const x = Math.min(first[i] ?? Infinity, second[j] ?? Infinity);
    while (first[i] === x) i++;
    while (second[j] === x) j++;
    // Past an odd number of edges is inside.
    if (keeps(i % 2 === 1, j % 2 === 1) !== (edges.length % 2 === 1)) edges.push(x);
  }
  return edges;
}

export function combineBands(first: Bands, second: Bands, keeps: SetOperation): Bands {
  const cuts = [...first, ...second].flatMap(({ top, bottom }) => [top, bottom]).sort((a, b) => a - b);
  const bands: Band[] = [];
  for (let i = 1; i < cuts.length; i++) {
    const top = cuts[i - 1];
    if (top < cuts[i])
      appendBand(bands, top, cuts[i], combineEdges(edgesAt(first, top), edgesAt(second, top), keeps));
  }
  return bands;
}
