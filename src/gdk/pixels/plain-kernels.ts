import { MAX_EXTENT } from '../arguments.js';
import { bandIndexAt, bandsOfRectangle, type Bands } from './bands.js';
import type { Kernels, Words } from './kernels.js';
import { combineInk, combineRun, copyRun, fillLongRuns, fillRun, LONG_RUN } from './runs.js';

const UNMASKED = bandsOfRectangle({ x: 0, y: 0, width: MAX_EXTENT, height: MAX_EXTENT });

/** Views of a source's rows, each made once, since `set` takes no range and new views would be garbage. */
const rowViews = new WeakMap<Int32Array, (Int32Array | undefined)[]>();

function fillBox(
  { words, width: stride }: Words,
  ink: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
): void {
  const width = right - left;
  let upper = top * stride + left;
  if (width >= LONG_RUN) return fillLongRuns(words, ink, upper, width, bottom - top, stride);
  // A turn of a loop costs more than a store, so this works inwards from all four corners.
  for (
    let lower = (bottom - 1) * stride + left;
    upper <= lower;
    upper = (upper + stride) | 0, lower = (lower - stride) | 0
  )
    for (let i = 0, j = width - 1; i <= j; i++, j--)
      words[(upper + i) | 0] = words[(upper + j) | 0] = words[(lower + i) | 0] = words[(lower + j) | 0] = ink;
}

/** The pixels of `fillArc` for a full turn. Each row is worked out once, for itself and its mirror image. */
function fillEllipse(surface: Words, ink: number, x: number, y: number, width: number, height: number): void {
  const { words, width: stride } = surface;
  const centre = width / 2;
  if (width % 2 === 0) fillBox(surface, ink, x + centre, y, x + centre + 1, y + 1);
  for (let upper = 1, lower = height - 1; upper <= lower; upper++, lower--) {
    const reach = (width * Math.sqrt(upper * lower)) / height;
    const left = Math.ceil(centre - reach) | 0;
    const length = (Math.ceil(centre + reach) | 0) - left;
    fillLongRuns(words, ink, (y + upper) * stride + x + left, length, 2, (lower - upper) * stride);
  }
}

function copyBox(
  { words, width: stride }: Words,
  { words: source, width: sourceStride }: Words,
  mask: Bands | null,
  x: number,
  y: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
): void {
  if (source === words) {
    // Rows go in the order that reads each one before it is overwritten.
    for (let done = 0; done < bottom - top; done++) {
      const row = y > 0 ? bottom - 1 - done : top + done;
      const from = (row - y) * stride - x;
      words.copyWithin(row * stride + left, from + left, from + right);
    }
    return;
  }
  if (!mask && right - left === sourceStride && sourceStride >= LONG_RUN) {
    let views = rowViews.get(source);
    if (!views) rowViews.set(source, (views = new Array(source.length / sourceStride)));
    for (let row = top - y; row < bottom - y; row++) {
      const view = (views[row] ??= source.subarray(row * sourceStride, (row + 1) * sourceStride));
      words.set(view, (row + y) * stride + x);
    }
    return;
  }
  mask ??= UNMASKED;
  for (let index = bandIndexAt(mask, top - y); index < mask.length; index++) {
    const band = mask[index];
    if (band.top + y >= bottom) break;
    const { edges } = band;
    const firstRow = Math.max(top, band.top + y);
    const endRow = Math.min(bottom, band.bottom + y);
    for (let edge = 0; edge < edges.length; edge += 2) {
      const first = Math.max(edges[edge], left - x);
      const length = Math.min(edges[edge + 1], right - x) - first;
      for (let row = firstRow; row < endRow; row++)
        copyRun(words, row * stride + x + first, source, (row - y) * sourceStride + first, length);
    }
  }
}

/** The kernels in plain JavaScript. */
export const PLAIN_KERNELS: Kernels = { fillRun, fillBox, fillEllipse, copyBox, combineInk, combineRun };
