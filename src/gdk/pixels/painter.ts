import { edgesAt } from './bands.js';
import { defaultState, type GCState } from './gc-state.js';
import type { SpanSink } from '../raster/span-sink.js';
import { storeLine } from './solid-shapes.js';
import { Surface } from './surface.js';
import { COPY, OPAQUE, wordOf } from './words.js';

const wrap = (value: number, period: number): number => (((value % period) + period) % period) | 0;

/** Applies a graphics context's clip, fill and function to spans, between `begin` and `end`. */
export class Painter implements SpanSink {
  readonly left = 0;
  readonly top = 0;
  readonly right: number;
  readonly bottom: number;
  readonly #surface: Surface;
  #state: GCState = defaultState(24);
  #foreground = 0;
  #background = 0;
  /** The tile, stipple or image that gives each pixel its colour, and where its corner lies. */
  #pattern: Surface | null = null;
  #patternX = 0;
  #patternY = 0;
  #patternIsStipple = false;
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
    this.beginImage(state, pattern?.surface ?? null, state.tsXOrigin, state.tsYOrigin);
    this.#patternIsStipple = fill !== 'tiled';
    // Until a tile is set, X has one of pixel 0; its first stipple is all ones.
    if (fill === 'tiled') this.#foreground = OPAQUE;
    return this;
  }

  /** Paints with the foreground, whatever the fill: so X draws points. */
  beginSolid(state: GCState): this {
    return this.beginImage(state, null, 0, 0);
  }

  /** Paints with `image`, its corner at `x`, `y`, in place of the context's fill. */
  beginImage(state: GCState, image: Surface | null, x: number, y: number): this {
    this.#state = state;
    this.#foreground = wordOf(state.foreground, state.depth);
    this.#background = wordOf(state.background, state.depth);
    this.#pattern = image;
    this.#patternX = x;
    this.#patternY = y;
    this.#patternIsStipple = false;
    this.#leastX = this.right;
    this.#leastY = this.bottom;
    this.#mostX = this.#mostY = 0;
    return this;
  }

  end(): void {
    if (this.#mostX) this.#surface.changed(this.#leastX, this.#leastY, this.#mostX, this.#mostY);
  }

  box(left: number, top: number, right: number, bottom: number): void {
    for (let y = Math.max(top, 0); y < bottom && y < this.bottom; y++) this.span(y, left, right);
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
    const { words, width, depth, kernels } = this.#surface;
    const row = (this.#row ??= new Surface(width, 1, depth));
    this.beginImage(state, row, 0, 0);
    // Rows go in the order that reads each one before it is overwritten.
    for (let done = 0; done < bottom - top; done++) {
      const y = dy > 0 ? bottom - 1 - done : top + done;
      kernels.combineRun(row.words, COPY, left, words, (y - dy) * width + left - dx, right - left);
      this.span(y, left, right);
    }
    this.end();
  }

  line(x1: number, y1: number, x2: number, y2: number): boolean {
    return storeLine(this.#surface, this.#state, x1, y1, x2, y2, false);
  }

  span(y: number, from: number, to: number, oddDash = false): void {
    if (from < 0) from = 0;
    if (to > this.right) to = this.right;
    if (!(from < to && y >= 0 && y < this.bottom)) return;
    const { clip, clipXOrigin, clipYOrigin } = this.#state;
    if (!clip) return this.#paint(y | 0, from | 0, to | 0, oddDash);
    const edges = edgesAt(clip, y - clipYOrigin);
    for (let i = 0; i < edges.length && edges[i] + clipXOrigin < to; i += 2) {
      const left = Math.max(from, edges[i] + clipXOrigin);
      const right = Math.min(to, edges[i + 1] + clipXOrigin);
      if (left < right) this.#paint(y | 0, left | 0, right | 0, oddDash);
    }
  }

  #paint(y: number, from: number, to: number, oddDash: boolean): void {
    if (from < this.#leastX) this.#leastX = from;
    if (to > this.#mostX) this.#mostX = to;
    if (y < this.#leastY) this.#leastY = y;
    if (y >= this.#mostY) this.#mostY = y + 1;

    const { fill, truthTable } = this.#state;
    // Odd dashes take the background, except that tiles and opaque stipples look the same in both kinds.
    const ink = oddDash && (fill === 'solid' || fill === 'stippled') ? this.#background : this.#foreground;
    const { words, kernels } = this.#surface;
    const start = y * this.right + from;
    if (this.#pattern) this.#paintPattern(this.#pattern, ink, y, from, to);
    else if (truthTable === COPY) kernels.fillRun(words, ink, start, to - from);
    else kernels.combineInk(words, truthTable, ink, start, start + to - from, 1);
  }

  #paintPattern(
    { words: source, width, height }: Surface,
    ink: number,
    y: number,
    from: number,
    to: number,
  ): void {
    const { words, kernels } = this.#surface;
    const { fill, truthTable } = this.#state;
    const start = y * this.right + from;
    const end = start + to - from;
    const row = wrap(y - this.#patternY, height) * width;
    let column = wrap(from - this.#patternX, width);
    if (this.#patternIsStipple) {
      // A column of the stipple is one ink, or none, and comes again after the stipple's width.
      for (let at = start; at < end && at < start + width; at++) {
        const isSet = source[row + column] & 1;
        if (isSet || fill !== 'stippled')
          kernels.combineInk(words, truthTable, isSet ? ink : this.#background, at, end, width);
        if (++column === width) column = 0;
      }
    } else {
      for (let at = start; at < end; at += width - column, column = 0)
        kernels.combineRun(words, truthTable, at, source, row + column, Math.min(end - at, width - column));
    }
  }
}
