// Fast paths for solid shapes that are not clipped. They bypass the painter and write pixels without reading them.
import { isDashVisible, type DashWalker } from '../raster/dashes.js';
import type { Stamp } from '../raster/span-sink.js';
import { bandIndexAt, type Bands } from './bands.js';
import type { GCState } from './gc-state.js';
import type { Surface } from './surface.js';
import { COPY, wordOf } from './words.js';

/** Whether the box is inside the first rectangle of one of the clip's bands. Other cases are left to the painter. */
function isInsideClip(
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
 * Checks whether a shape in this box can bypass the painter: it must be solid, and completely inside the surface and
 * the clip. If so, this marks the box as changed and returns the word to write. Otherwise it returns 0, which is
 * never a valid word.
 */
export function beginSolidFill(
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
  if (state.clip && !isInsideClip(state.clip, state, left, top, right, bottom)) return 0;
  surface.changed(left, top, right, bottom);
  return wordOf(state.foreground, state.depth);
}

/**
 * Draws the same pixels as `thinLine`. A line without dashes also gets its last point if `includesEnd` is true. If
 * the line needs the painter, this draws nothing and returns false.
 */
export function drawSolidLine(
  surface: Surface,
  state: GCState,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  includesEnd: boolean,
  dashes?: DashWalker | null,
): boolean {
  // The bit operations below only work for small integers.
  if ((x1 | 0) !== x1 || (y1 | 0) !== y1 || (x2 | 0) !== x2 || (y2 | 0) !== y2 || (x1 | y1 | x2 | y2) >> 16)
    return false;
  // The direction is kept in masks of all ones or all zeros, because branches on it would often be mispredicted.
  const leftwards = (x2 - x1) >> 31;
  const upwards = (y2 - y1) >> 31;
  const width = ((x2 - x1) ^ leftwards) - leftwards;
  const height = ((y2 - y1) ^ upwards) - upwards;
  const left = x1 - (width & leftwards);
  const top = y1 - (height & upwards);
  const ink = beginSolidFill(surface, state, left, top, left + width + 1, top + height + 1);
  if (!ink) return false;
  const { words, width: stride, kernels } = surface;
  const stepX = leftwards | 1;
  const stepY = (stride ^ upwards) - upwards;
  const steep = (width - height) >> 31;
  const step = stepX ^ ((stepX ^ stepY) & steep);
  const length = width ^ ((width ^ height) & steep);
  const minorStep = stepX + stepY - step;
  const rise = width + height - length;
  const start = y1 * stride + x1;
  if (dashes) drawDashes(surface, state, dashes, start, step, minorStep, rise, length);
  else
    kernels.fillLine(
      words,
      ink,
      start,
      0,
      includesEnd ? length + 1 : length,
      step,
      minorStep,
      rise,
      length || 1,
    );
  return true;
}

function drawDashes(
  { words, kernels }: Surface,
  state: GCState,
  dashes: DashWalker,
  start: number,
  step: number,
  minorStep: number,
  rise: number,
  length: number,
): void {
  const ink = wordOf(state.foreground, state.depth);
  const backgroundInk = isDashVisible(state, true) ? wordOf(state.background, state.depth) : 0;
  // Runs from an earlier line of the path may still be queued, and may have the other colour.
  kernels.finishRuns();
  for (let from = 0, to; from < length; from = to) {
    const dashInk = dashes.odd ? backgroundInk : ink;
    to = Math.min(from + dashes.remaining, length);
    if (dashInk) kernels.fillLine(words, dashInk, start, from, to, step, minorStep, rise, length);
    dashes.advance(to - from);
  }
}

/** A stamp with a larger bounding box has long runs, which are faster to draw as spans. */
const MAX_STAMP_PIXELS = 1024;

/** Lists each pixel's offset from the origin, in words. The first is repeated to make the length a multiple of 4. */
function listPixels(stamp: Stamp, stride: number): void {
  const { runs, pixels } = stamp;
  let count = 0;
  for (let i = 0; i < runs.length; i += 3)
    for (let x = runs[i + 1]; x < runs[i + 2]; x++) pixels[count++] = (runs[i] * stride + x) | 0;
  while (count % 4) pixels[count++] = pixels[0];
  stamp.stride = stride;
}

/** Draws a stamp with its origin at `x`, `y`. If the stamp needs the painter, this draws nothing and returns false. */
export function drawSolidStamp(
  surface: Surface,
  state: GCState,
  stamp: Stamp,
  x: number,
  y: number,
): boolean {
  const { lbearing, rbearing, ascent, descent, pixels } = stamp;
  if ((rbearing - lbearing) * (ascent + descent) > MAX_STAMP_PIXELS) return false;
  const ink = beginSolidFill(surface, state, x + lbearing, y - ascent, x + rbearing, y + descent);
  if (!ink) return false;
  const { words, width: stride } = surface;
  if (stamp.stride !== stride) listPixels(stamp, stride);
  const origin = (Math.imul(y, stride) + x) | 0;
  // Writing single pixels is faster than writing runs here, because it avoids branch mispredictions.
  for (let i = 0; i < pixels.length; i += 4)
    words[(origin + pixels[i]) | 0] =
      words[(origin + pixels[i + 1]) | 0] =
      words[(origin + pixels[i + 2]) | 0] =
      words[(origin + pixels[i + 3]) | 0] =
        ink;
  return true;
}
