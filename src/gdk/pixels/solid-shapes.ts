// A solid shape that nothing cuts needs no painter: its pixels are stored without being read or clipped.
import { dashShows, type DashWalker } from '../raster/dashes.js';
import type { Stamp } from '../raster/span-sink.js';
import { bandIndexAt, type Bands } from './bands.js';
import type { GCState } from './gc-state.js';
import type { Surface } from './surface.js';
import { COPY, wordOf } from './words.js';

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

/**
 * The pixels of `thinLine`, and without `dashes` the last point if `withEnd`. False, with nothing drawn, if it needs a
 * painter.
 */
export function storeLine(
  surface: Surface,
  state: GCState,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  withEnd: boolean,
  dashes?: DashWalker | null,
): boolean {
  // What follows holds only for small whole numbers.
  if ((x1 | 0) !== x1 || (y1 | 0) !== y1 || (x2 | 0) !== x2 || (y2 | 0) !== y2 || (x1 | y1 | x2 | y2) >> 16)
    return false;
  // No processor predicts a line's direction, so it is kept in masks of all ones or none, and nothing branches on it.
  const leftwards = (x2 - x1) >> 31;
  const upwards = (y2 - y1) >> 31;
  const across = ((x2 - x1) ^ leftwards) - leftwards;
  const down = ((y2 - y1) ^ upwards) - upwards;
  const left = x1 - (across & leftwards);
  const top = y1 - (down & upwards);
  const ink = claim(surface, state, left, top, left + across + 1, top + down + 1);
  if (!ink) return false;
  const { words, width: stride, kernels } = surface;
  const stepX = leftwards | 1;
  const stepY = (stride ^ upwards) - upwards;
  const steep = (across - down) >> 31;
  const step = stepX ^ ((stepX ^ stepY) & steep);
  const length = across ^ ((across ^ down) & steep);
  const minorStep = stepX + stepY - step;
  const rise = across + down - length;
  const start = y1 * stride + x1;
  if (dashes) storeDashes(surface, state, dashes, start, step, minorStep, rise, length);
  else
    kernels.fillLine(words, ink, start, 0, withEnd ? length + 1 : length, step, minorStep, rise, length || 1);
  return true;
}

function storeDashes(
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
  const ground = dashShows(state, true) ? wordOf(state.background, state.depth) : 0;
  // An earlier stretch's runs may have the other colour.
  kernels.finishRuns();
  for (let from = 0, to; from < length; from = to) {
    const dashInk = dashes.odd ? ground : ink;
    to = Math.min(from + dashes.remaining, length);
    if (dashInk) kernels.fillLine(words, dashInk, start, from, to, step, minorStep, rise, length);
    dashes.advance(to - from);
  }
}

/** Past this many pixels in its box, a stamp's runs are long enough to be stored as runs. */
const LARGEST_STAMP = 1024;

/** Lists each pixel's distance in words from the origin, with the first repeated to make whole fours. */
function listPixels(stamp: Stamp, stride: number): void {
  const { runs, pixels } = stamp;
  let count = 0;
  for (let i = 0; i < runs.length; i += 3)
    for (let x = runs[i + 1]; x < runs[i + 2]; x++) pixels[count++] = (runs[i] * stride + x) | 0;
  while (count % 4) pixels[count++] = pixels[0];
  stamp.stride = stride;
}

/** The stamp's pixels, with its origin at `x`, `y`. False, with nothing drawn, if it needs a painter. */
export function storeStamp(surface: Surface, state: GCState, stamp: Stamp, x: number, y: number): boolean {
  const { lbearing, rbearing, ascent, descent, pixels } = stamp;
  if ((rbearing - lbearing) * (ascent + descent) > LARGEST_STAMP) return false;
  const ink = claim(surface, state, x + lbearing, y - ascent, x + rbearing, y + descent);
  if (!ink) return false;
  const { words, width: stride } = surface;
  if (stamp.stride !== stride) listPixels(stamp, stride);
  const origin = (Math.imul(y, stride) + x) | 0;
  // No processor predicts the lengths of a glyph's runs, so single pixels are sooner.
  for (let i = 0; i < pixels.length; i += 4)
    words[(origin + pixels[i]) | 0] =
      words[(origin + pixels[i + 1]) | 0] =
      words[(origin + pixels[i + 2]) | 0] =
      words[(origin + pixels[i + 3]) | 0] =
        ink;
  return true;
}
