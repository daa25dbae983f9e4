import { bandIndexAt, type Bands } from './bands.js';
import { Brush, wrap } from './kernels/brush.js';
import { defaultState, type GCState } from './gc-state.js';
import type { DashWalker } from '../raster/dashes.js';
import type { SpanSink, Stamp } from '../raster/span-sink.js';
import { moveClipped } from './move-clipped.js';
import { copyRun } from './kernels/runs.js';
import { storeLine, storeStamp } from './solid-shapes.js';
import { Surface } from './surface.js';
import { COPY, OPAQUE, wordOf } from './words.js';

/** Applies a graphics context's clip, fill and function to spans, between `begin` and `end`. */
export class Painter implements SpanSink {
  readonly left = 0;
  readonly top = 0;
  readonly right: number;
  readonly bottom: number;
  readonly #surface: Surface;
  readonly #brush = new Brush();
  #state: GCState = defaultState(24);
  #foreground = 0;
  #patternIsStipple = false;
  /** Whether the brush is dipped for an odd dash. */
  #isOdd = false;
  /** The word that the brush stores everywhere, or 0 if it does anything else. */
  #ink = 0;
  /** The same for even dashes, but 0 under a clip: such a span needs nothing else. */
  #runInk = 0;
  /** Holds the row that `move` is painting with. */
  #row: Surface | null = null;
  // The box around what was painted.
  #leastX = 0;
  #leastY = 0;
  #mostX = 0;
  #mostY = 0;

  constructor(surface: Surface) {
    this.#surface = surface;
    this.right = surface.width;
    this.bottom = surface.height;
  }

  begin(state: GCState): this {
    const { fill } = state;
    const pattern = fill === 'solid' ? null : fill === 'tiled' ? state.tile : state.stipple;
    // Until a tile is set, X has one of pixel 0; its first stipple is all ones.
    this.#foreground = fill === 'tiled' ? OPAQUE : wordOf(state.foreground, state.depth);
    this.#patternIsStipple = fill !== 'tiled';
    return this.#start(state, pattern?.surface ?? null, state.tsXOrigin, state.tsYOrigin);
  }

  /** A whole call, `begin` to `end`. X draws points with the foreground, whatever the fill. */
  point(state: GCState, x: number, y: number): void {
    this.beginImage(state, null, 0, 0).span(y, x, x + 1);
    this.end();
  }

  /** Paints with `image`, its corner at `x`, `y`, in place of the context's fill. */
  beginImage(state: GCState, image: Surface | null, x: number, y: number): this {
    this.#foreground = wordOf(state.foreground, state.depth);
    this.#patternIsStipple = false;
    return this.#start(state, image, x, y);
  }

  /** Only now are the pixels sure to be in the surface. */
  end(): void {
    this.#brush.pattern = null;
    if (!this.#mostX) return;
    this.#surface.kernels.finishRuns();
    this.#surface.changed(this.#leastX, this.#leastY, this.#mostX, this.#mostY);
  }

  box(left: number, top: number, right: number, bottom: number): void {
    left = Math.max(left, 0);
    top = Math.max(top, 0);
    right = Math.min(right, this.right);
    bottom = Math.min(bottom, this.bottom);
    if (!(left < right && top < bottom)) return;
    const { clip } = this.#state;
    if (clip) this.#paintClipped(clip, left | 0, top | 0, right | 0, bottom | 0);
    else this.#paint(left | 0, top | 0, right | 0, bottom | 0);
  }

  /** A whole call, `begin` to `end`: paints a box inside the surface with the pixels that lie `dx`, `dy` before it. */
  move(
    state: GCState,
    dx: number,
    dy: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    if (state.truthTable === COPY && state.clip)
      return moveClipped(this.#surface, state, state.clip, dx, dy, left, top, right, bottom);
    const { words, width, depth } = this.#surface;
    const row = (this.#row ??= new Surface(width, 1, depth, true));
    this.beginImage(state, row, 0, 0);
    // Rows go in the order that reads each one before it is overwritten.
    for (let done = 0; done < bottom - top; done++) {
      const y = dy > 0 ? bottom - 1 - done : top + done;
      copyRun(row.words, left, words, (y - dy) * width + left - dx, right - left);
      row.changed(left, 0, right, 1);
      this.span(y, left, right);
    }
    this.end();
  }

  line(x1: number, y1: number, x2: number, y2: number, dashes: DashWalker | null): boolean {
    return storeLine(this.#surface, this.#state, x1, y1, x2, y2, false, dashes);
  }

  stamp(stamp: Stamp, x: number, y: number): boolean {
    return storeStamp(this.#surface, this.#state, stamp, x, y);
  }

  span(y: number, from: number, to: number, oddDash = false): void {
    const { right } = this;
    if (!(from < to && from < right && to > 0 && y >= 0 && y < this.bottom)) return;
    const first = from > 0 ? from | 0 : 0;
    const end = to < right ? to | 0 : right;
    y |= 0;
    if (this.#runInk && !oddDash) {
      this.#include(first, y, end, (y + 1) | 0);
      const { kernels, words } = this.#surface;
      kernels.fillRun(words, this.#runInk, (Math.imul(y, right) + first) | 0, (end - first) | 0);
    } else {
      this.#paintSpan(y, first, end, oddDash);
    }
  }

  #paintSpan(y: number, from: number, to: number, oddDash: boolean): void {
    if (oddDash !== this.#isOdd) this.#dip(oddDash);
    const { clip } = this.#state;
    if (clip) this.#paintClipped(clip, from, y, to, y + 1);
    else this.#paint(from, y, to, y + 1);
  }

  #start(state: GCState, pattern: Surface | null, x: number, y: number): this {
    const brush = this.#brush;
    this.#state = state;
    brush.pattern = pattern;
    if (pattern) {
      brush.x = wrap(x, pattern.width);
      brush.y = wrap(y, pattern.height);
    }
    this.#dip(false);
    this.#runInk = state.clip ? 0 : this.#ink;
    this.#leastX = this.right;
    this.#leastY = this.bottom;
    this.#mostX = this.#mostY = 0;
    return this;
  }

  #dip(isOdd: boolean): void {
    const brush = this.#brush;
    const { fill, truthTable, background, depth } = this.#state;
    const ground = wordOf(background, depth);
    // Odd dashes take the background, except that tiles and opaque stipples look the same in both kinds.
    const ink = isOdd && (fill === 'solid' || fill === 'stippled') ? ground : this.#foreground;
    if (!brush.pattern) brush.dip(truthTable, ink, ink);
    else if (this.#patternIsStipple) brush.dip(truthTable, fill === 'stippled' ? 0 : ground, ink);
    else brush.dip(truthTable, OPAQUE, -1);
    this.#ink = brush.pattern || brush.keep ? 0 : brush.flip;
    this.#isOdd = isOdd;
  }

  #paintClipped(clip: Bands, left: number, top: number, right: number, bottom: number): void {
    const { clipXOrigin: x, clipYOrigin: y } = this.#state;
    for (let index = bandIndexAt(clip, top - y); index < clip.length; index++) {
      const band = clip[index];
      const upper = Math.max(top, band.top + y);
      const lower = Math.min(bottom, band.bottom + y);
      if (upper >= lower) break;
      const { edges } = band;
      for (let i = 0; i < edges.length && edges[i] + x < right; i += 2) {
        const from = Math.max(left, edges[i] + x);
        const to = Math.min(right, edges[i + 1] + x);
        if (from < to) this.#paint(from | 0, upper | 0, to | 0, lower | 0);
      }
    }
  }

  #include(left: number, top: number, right: number, bottom: number): void {
    if (left < this.#leastX) this.#leastX = left;
    if (right > this.#mostX) this.#mostX = right;
    if (top < this.#leastY) this.#leastY = top;
    if (bottom > this.#mostY) this.#mostY = bottom;
  }

  #paint(left: number, top: number, right: number, bottom: number): void {
    this.#include(left, top, right, bottom);
    const surface = this.#surface;
    const { kernels } = surface;
    const ink = this.#ink;
    if (!ink) kernels.brushBox(surface, this.#brush, left, top, right, bottom);
    else if (bottom - top > 1) kernels.fillBox(surface, ink, left, top, right, bottom);
    else kernels.fillRun(surface.words, ink, top * this.right + left, right - left);
  }
}
