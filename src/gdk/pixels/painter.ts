import { bandIndexAt, type Bands } from './bands.js';
import { Brush, wrap } from './kernels/brush.js';
import { defaultState, type GCState } from './gc-state.js';
import type { DashWalker } from '../raster/dashes.js';
import type { SpanSink, Stamp } from '../raster/span-sink.js';
import { moveClipped } from './move-clipped.js';
import { copyRun } from './kernels/runs.js';
import { drawSolidLine, drawSolidStamp } from './solid-shapes.js';
import { Surface } from './surface.js';
import { COPY, OPAQUE, wordOf } from './words.js';

/**
 * Paints spans onto a surface, with a graphics context's clip, fill and function. A drawing call passes its spans
 * between `begin` and `end`. Another release's fonts and layouts may call these methods, so keep their names.
 */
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
  /** Whether the brush is set up for an odd dash. */
  #isOddDash = false;
  /** The word that the brush writes to every pixel, or 0 if the result depends on a pattern or on the old pixel. */
  #ink = 0;
  /** `#ink` for even dashes, or 0 if there is a clip. While it is set, a span can be filled with no further checks. */
  #fastInk = 0;
  /** A temporary copy of the row that `move` is painting from. */
  #row: Surface | null = null;
  // The bounding box of what has been painted since `begin`.
  #minX = 0;
  #minY = 0;
  #maxX = 0;
  #maxY = 0;

  constructor(surface: Surface) {
    this.#surface = surface;
    this.right = surface.width;
    this.bottom = surface.height;
  }

  begin(state: GCState): this {
    const { fill } = state;
    const pattern = fill === 'solid' ? null : fill === 'tiled' ? state.tile : state.stipple;
    // X's default tile is all pixel 0, and its default stipple is all set bits.
    this.#foreground = fill === 'tiled' ? OPAQUE : wordOf(state.foreground, state.depth);
    this.#patternIsStipple = fill !== 'tiled';
    return this.#start(state, pattern?.surface ?? null, state.tsXOrigin, state.tsYOrigin);
  }

  /** Draws a point, and needs no `begin` or `end`. X draws points in the foreground colour, whatever the fill is. */
  point(state: GCState, x: number, y: number): void {
    this.beginImage(state, null, 0, 0).span(y, x, x + 1);
    this.end();
  }

  /**
   * Like `begin`, but paints from `image` instead of the context's fill. The image's top left corner is at `x`, `y`.
   */
  beginImage(state: GCState, image: Surface | null, x: number, y: number): this {
    this.#foreground = wordOf(state.foreground, state.depth);
    this.#patternIsStipple = false;
    return this.#start(state, image, x, y);
  }

  /** Finishes a drawing call. Until then, some of its pixels may not have been written. */
  end(): void {
    this.#brush.pattern = null;
    if (!this.#maxX) return;
    this.#surface.kernels.finishRuns();
    this.#surface.changed(this.#minX, this.#minY, this.#maxX, this.#maxY);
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

  /**
   * Fills a box with the surface's own pixels, moved by `dx`, `dy`. It needs no `begin` or `end`. The box must be
   * inside the surface.
   */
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
    // The order of the rows ensures that each is read before it is overwritten.
    for (let done = 0; done < bottom - top; done++) {
      const y = dy > 0 ? bottom - 1 - done : top + done;
      copyRun(row.words, left, words, (y - dy) * width + left - dx, right - left);
      row.changed(left, 0, right, 1);
      this.span(y, left, right);
    }
    this.end();
  }

  line(x1: number, y1: number, x2: number, y2: number, dashes: DashWalker | null): boolean {
    return drawSolidLine(this.#surface, this.#state, x1, y1, x2, y2, false, dashes);
  }

  stamp(stamp: Stamp, x: number, y: number): boolean {
    return drawSolidStamp(this.#surface, this.#state, stamp, x, y);
  }

  span(y: number, from: number, to: number, oddDash = false): void {
    const { right } = this;
    if (!(from < to && from < right && to > 0 && y >= 0 && y < this.bottom)) return;
    const first = from > 0 ? from | 0 : 0;
    const end = to < right ? to | 0 : right;
    y |= 0;
    if (this.#fastInk && !oddDash) {
      this.#growBounds(first, y, end, (y + 1) | 0);
      const { kernels, words } = this.#surface;
      kernels.fillRun(words, this.#fastInk, (Math.imul(y, right) + first) | 0, (end - first) | 0);
    } else {
      this.#paintSpan(y, first, end, oddDash);
    }
  }

  #paintSpan(y: number, from: number, to: number, oddDash: boolean): void {
    if (oddDash !== this.#isOddDash) this.#setInk(oddDash);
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
    this.#setInk(false);
    this.#fastInk = state.clip ? 0 : this.#ink;
    this.#minX = this.right;
    this.#minY = this.bottom;
    this.#maxX = this.#maxY = 0;
    return this;
  }

  #setInk(isOddDash: boolean): void {
    const brush = this.#brush;
    const { fill, truthTable, background, depth } = this.#state;
    const backgroundInk = wordOf(background, depth);
    // Odd dashes use the background colour, except that tiles and opaque stipples look the same in all dashes.
    const ink = isOddDash && (fill === 'solid' || fill === 'stippled') ? backgroundInk : this.#foreground;
    if (!brush.pattern) brush.setInk(truthTable, ink, ink);
    else if (this.#patternIsStipple) brush.setInk(truthTable, fill === 'stippled' ? 0 : backgroundInk, ink);
    else brush.setInk(truthTable, OPAQUE, -1);
    this.#ink = brush.pattern || brush.keep ? 0 : brush.flip;
    this.#isOddDash = isOddDash;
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

  #growBounds(left: number, top: number, right: number, bottom: number): void {
    if (left < this.#minX) this.#minX = left;
    if (right > this.#maxX) this.#maxX = right;
    if (top < this.#minY) this.#minY = top;
    if (bottom > this.#maxY) this.#maxY = bottom;
  }

  #paint(left: number, top: number, right: number, bottom: number): void {
    this.#growBounds(left, top, right, bottom);
    const surface = this.#surface;
    const { kernels } = surface;
    const ink = this.#ink;
    if (!ink) kernels.brushBox(surface, this.#brush, left, top, right, bottom);
    else if (bottom - top > 1) kernels.fillBox(surface, ink, left, top, right, bottom);
    else kernels.fillRun(surface.words, ink, top * this.right + left, right - left);
  }
}
