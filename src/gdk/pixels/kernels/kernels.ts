import type { Bands } from '../bands.js';
import type { Brush } from './brush.js';
import type { PixelBuffer } from './pixel-buffer.js';

/**
 * The inner loops that fill and copy pixels. `target` must be the surface that owns these kernels. Positions must be
 * inside it, and boxes must not be empty. The caller reports the change to the surface.
 */
export interface Kernels {
  /** Writes `ink` to `length` words from `start`. The write may be delayed until `finishRuns` is called. */
  fillRun(words: Int32Array, ink: number, start: number, length: number): void;
  finishRuns(): void;
  fillBox(target: PixelBuffer, ink: number, left: number, top: number, right: number, bottom: number): void;
  /** Draws the same pixels as `fillArc` does for a full turn. */
  fillEllipse(target: PixelBuffer, ink: number, x: number, y: number, width: number, height: number): void;
  /**
   * Writes the pixels of a thin line from number `from` up to but not including `to`. Pixel 0 is the word at `start`.
   * Each pixel is `step` words after the previous one, and `rise` out of every `length` pixels move a further
   * `minorStep` words.
   */
  fillLine(
    words: Int32Array,
    ink: number,
    start: number,
    from: number,
    to: number,
    step: number,
    minorStep: number,
    rise: number,
    length: number,
  ): void;
  /**
   * Copies a box from `image`, through `mask` if there is one. The top left corners of both are at `x`, `y` in the
   * target. Without a mask, the image may be the target itself.
   */
  copyBox(
    target: PixelBuffer,
    image: PixelBuffer,
    mask: Bands | null,
    x: number,
    y: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void;
  /** Paints a box with a brush, which covers every fill and function. */
  brushBox(target: PixelBuffer, brush: Brush, left: number, top: number, right: number, bottom: number): void;
  /** Reports that the surface is no longer used, so that its memory can be given to another. */
  release(): void;
}

/** The memory for a surface's pixels, and the kernels that work on that memory. */
export interface Storage {
  readonly words: Int32Array<ArrayBuffer>;
  readonly kernels: Kernels;
}
