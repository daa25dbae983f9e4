// A solid shape that nothing cuts needs no painter: its pixels are stored without being read or clipped.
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
  const { words, width: stride, kernels } = surface;
  const stepX = x2 < x1 ? -1 : 1;
  const stepY = y2 < y1 ? -stride : stride;
  const length = Math.max(across, down);
  const step = down > across ? stepY : stepX;
  const count = withEnd ? length + 1 : length;
  kernels.fillLine(
    words,
    ink,
    y1 * stride + x1,
    count,
    step,
    stepX + stepY - step,
    Math.min(across, down),
    length || 1,
  );
  return true;
}
