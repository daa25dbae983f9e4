import { MAX_EXTENT } from '../../arguments.js';
import { bandIndexAt, bandsOfRectangle, type Bands } from '../bands.js';
import type { Kernels } from './kernels.js';
import type { Picture } from './picture.js';
import { brushBox } from './plain-brush.js';
import { copyRun, fillLongRuns, fillRun, LONG_RUN, rowsOf } from './runs.js';

const UNMASKED = bandsOfRectangle({ x: 0, y: 0, width: MAX_EXTENT, height: MAX_EXTENT });

function fillBox(
  { words, width: stride }: Picture,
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
function fillEllipse(
  surface: Picture,
  ink: number,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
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

function fillLine(
  words: Int32Array,
  ink: number,
  start: number,
  from: number,
  to: number,
  step: number,
  minorStep: number,
  rise: number,
  length: number,
): void {
  // A running sum in place of Bresenham's test, which no processor predicts. Starting a little past one half
  // settles ties: by more than the sum's rounding, and less than any near tie on a line that fits a drawable.
  const slope = rise / length;
  start += from * step;
  for (let moved = 0.500001 + from * slope; from < to; from++, start = (start + step) | 0, moved += slope)
    words[(start + Math.imul(moved, minorStep)) | 0] = ink;
}

function copyBox(
  { words, width: stride }: Picture,
  image: Picture,
  mask: Bands | null,
  x: number,
  y: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
): void {
  const { words: source, width: sourceStride } = image;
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
    const rows = rowsOf(image);
    for (let row = top; row < bottom; row++) words.set(rows[row - y], row * stride + x);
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

/** The kernels in plain JavaScript. They work on any words, and hold nothing. */
export const PLAIN_KERNELS: Kernels = {
  fillRun,
  finishRuns() {},
  fillBox,
  fillEllipse,
  fillLine,
  copyBox,
  brushBox,
  release() {},
};
