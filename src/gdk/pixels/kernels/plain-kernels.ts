import { MAX_EXTENT } from '../../arguments.js';
import { bandIndexAt, bandsOfRectangle, type Bands } from '../bands.js';
import type { Kernels } from './kernels.js';
import type { PixelBuffer } from './pixel-buffer.js';
import { brushBox } from './plain-brush.js';
import { copyRun, fillLongRuns, fillRun, LONG_RUN, rowsOf } from './runs.js';

const UNMASKED = bandsOfRectangle({ x: 0, y: 0, width: MAX_EXTENT, height: MAX_EXTENT });

function fillBox(
  { words, width: stride }: PixelBuffer,
  ink: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
): void {
  const width = right - left;
  let upper = top * stride + left;
  if (width === stride) return fillRun(words, ink, upper, width * (bottom - top));
  if (width >= LONG_RUN) return fillLongRuns(words, ink, upper, width, bottom - top, stride);
  // An iteration costs more than a write, so this fills from all four corners at once.
  for (
    let lower = (bottom - 1) * stride + left;
    upper <= lower;
    upper = (upper + stride) | 0, lower = (lower - stride) | 0
  )
    for (
      let i = upper, j = (upper + width - 1) | 0, down = (lower - upper) | 0;
      i <= j;
      i = (i + 1) | 0, j = (j - 1) | 0
    )
      words[i] = words[j] = words[(i + down) | 0] = words[(j + down) | 0] = ink;
}

/** Draws the same pixels as `fillArc` for a full turn. Each row is calculated once and also drawn mirrored. */
function fillEllipse(
  surface: PixelBuffer,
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
    const halfWidth = (width * Math.sqrt(upper * lower)) / height;
    const left = Math.ceil(centre - halfWidth) | 0;
    const length = (Math.ceil(centre + halfWidth) | 0) - left;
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
  // A running sum replaces Bresenham's test, whose branch is often mispredicted. The sum starts slightly above one
  // half to break ties. That margin is larger than the sum's rounding error, but smaller than the distance from a tie
  // of any other pixel on a line that fits in a drawable.
  const slope = rise / length;
  let near = (start + Math.imul(from, step)) | 0;
  let far = (start + Math.imul(--to, step)) | 0;
  let nearMoved = 0.500001 + from * slope;
  let farMoved = 0.500001 + to * slope;
  // Working from both ends halves the iterations.
  for (let iterations = (to - from) >> 1; iterations >= 0; iterations--) {
    words[(near + Math.imul(nearMoved, minorStep)) | 0] = words[(far + Math.imul(farMoved, minorStep)) | 0] =
      ink;
    near = (near + step) | 0;
    far = (far - step) | 0;
    nearMoved += slope;
    farMoved -= slope;
  }
}

function copyBox(
  { words, width: stride }: PixelBuffer,
  image: PixelBuffer,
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
    if (right - left === stride)
      return void words.copyWithin(top * stride, (top - y) * stride, (bottom - y) * stride);
    // The order of the rows ensures that each is read before it is overwritten.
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
  // From here on, coordinates are relative to the image.
  const corner = y * stride + x;
  left -= x;
  right -= x;
  top -= y;
  bottom -= y;
  for (let index = top > 0 ? bandIndexAt(mask, top) : 0; index < mask.length; index++) {
    const band = mask[index];
    if (band.top >= bottom) break;
    const { edges } = band;
    const firstRow = Math.max(top, band.top);
    const endRow = Math.min(bottom, band.bottom);
    for (let edge = 0; edge < edges.length; edge += 2) {
      const first = Math.max(edges[edge], left);
      const length = Math.min(edges[edge + 1], right) - first;
      for (let row = firstRow; row < endRow; row++)
        copyRun(
          words,
          (Math.imul(row, stride) + corner + first) | 0,
          source,
          (Math.imul(row, sourceStride) + first) | 0,
          length,
        );
    }
  }
}

/** The kernels in plain JavaScript. They work on any memory, and all surfaces can share them. */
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
