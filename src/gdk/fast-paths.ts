// Fast paths for the `copy` function, which stores a pixel without reading it. They draw what the painter would.
// Those that draw take only coordinates inside the surface, and report no change: `claim` sees to both.
// Only `storeLine` calls it itself.
import { MAX_EXTENT } from './arguments.js';
import { bandIndexAt, bandsOfRectangle, type Bands } from './bands.js';
import { COPY, type GCState } from './gc-state.js';
import { copyRun, fillLongRuns, LONG_RUN } from './runs.js';
import { wordOf, type Surface } from './surface.js';

const UNMASKED = bandsOfRectangle({ x: 0, y: 0, width: MAX_EXTENT, height: MAX_EXTENT });

/** Views of a source's rows, each made once, since `set` takes no range and new views would be garbage. */
const rowViews = new WeakMap<Int32Array, (Int32Array | undefined)[]>();

/** Whether the first rectangle in one of the clip's bands holds the box. Other shapes of clip are the painter's. */
function isUncut(
  clip: Bands,
  { clipXOrigin: x, clipYOrigin: y }: GCState,
  left: number,
  top: number,
  right: number,
  bottom: number,
): boolean {
  const index = bandIndexAt(clip, bottom - 1 - y);
  if (index === clip.length) return false;
  const band = clip[index];
  return band.top + y <= top && band.edges[0] + x <= left && band.edges[1] + x >= right;
}

/**
 * The word to draw with, if a shape in this box needs no painter: it is solid, and wholly inside surface and clip.
 * The box is then reported as changed. Otherwise 0, which no word is.
 */
export function claim(
  surface: Surface,
  state: GCState,
  left: number,
  top: number,
  right: number,
  bottom: number,
): number {
  if (state.truthTable !== COPY || state.fill !== 'solid') return 0;
  if (left < 0 || top < 0 || right > surface.width || bottom > surface.height) return 0;
  if (left === right || top === bottom) return 0;
  if (state.clip && !isUncut(state.clip, state, left, top, right, bottom)) return 0;
  surface.changed(left, top, right, bottom);
  return wordOf(state.foreground, state.depth);
}

export function fillBox(
  { words, width: stride }: Surface,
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
export function fillEllipse(
  surface: Surface,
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

/**
 * Fills a box from `image`, whose corner lies at `x`, `y`, as does the corner of `mask`.
 * The image may be the surface itself, if there is no mask.
 */
export function copyBox(
  { words, width: stride }: Surface,
  { words: source, width: sourceStride }: Surface,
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

/** The pixels of a solid `thinLine`, and the last point if `withEnd`. False, with nothing drawn, if it needs a painter. */
export function storeLine(
  surface: Surface,
  state: GCState,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  withEnd: boolean,
): boolean {
  const left = Math.min(x1, x2);
  const top = Math.min(y1, y2);
  const across = Math.abs(x2 - x1);
  const down = Math.abs(y2 - y1);
  const ink = claim(surface, state, left, top, left + across + 1, top + down + 1);
  if (!ink) return false;
  const { words, width: stride } = surface;
  const stepX = x2 < x1 ? -1 : 1;
  const stepY = y2 < y1 ? -stride : stride;
  const length = Math.max(across, down);
  const step = down > across ? stepY : stepX;
  const minorStep = stepX + stepY - step;
  // A running sum in place of Bresenham's test, which no processor predicts. Starting a little past one half
  // settles ties: by more than the sum's rounding, and less than any near tie on a line that fits a drawable.
  const slope = Math.min(across, down) / length;
  const count = withEnd ? length + 1 : length;
  for (
    let done = 0, at = y1 * stride + x1, moved = 0.500001;
    done < count;
    done++, at = (at + step) | 0, moved += slope
  )
    words[(at + Math.imul(moved, minorStep)) | 0] = ink;
  return true;
}
