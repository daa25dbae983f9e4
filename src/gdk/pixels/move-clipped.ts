import { bandIndexAt, type Bands } from './bands.js';
import type { GCState } from './gc-state.js';
import type { Surface } from './surface.js';

/**
 * Moves pixels within a surface, through a clip. The clip's rectangles are visited against the direction of the move,
 * so that no copy overwrites pixels that a later copy still has to read.
 */
export function moveClipped(
  surface: Surface,
  { clipXOrigin: x, clipYOrigin: y }: GCState,
  clip: Bands,
  dx: number,
  dy: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
): void {
  const first = bandIndexAt(clip, top - y);
  const last = Math.min(bandIndexAt(clip, bottom - 1 - y), clip.length - 1);
  for (let done = 0; done <= last - first; done++) {
    const band = clip[dy > 0 ? last - done : first + done];
    const { edges } = band;
    const upper = Math.max(top, band.top + y);
    const lower = Math.min(bottom, band.bottom + y);
    for (let i = 0; i < edges.length && upper < lower; i += 2) {
      const edge = dx > 0 ? edges.length - 2 - i : i;
      const from = Math.max(left, edges[edge] + x);
      const to = Math.min(right, edges[edge + 1] + x);
      if (from < to) surface.kernels.copyBox(surface, surface, null, dx, dy, from, upper, to, lower);
    }
  }
  surface.changed(left, top, right, bottom);
}
