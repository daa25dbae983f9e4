import type { Bands } from '../bands.js';
import type { Brush } from './brush.js';
import type { Picture } from './picture.js';

/**
 * The inner loops that fill and copy. `target` is the surface whose kernels they are. They take only places inside
 * it and boxes that are not empty, and report no change.
 */
export interface Kernels {
  /** Stores `ink` in `length` words from `start`, at the latest when `finishRuns` is called. */
  fillRun(words: Int32Array, ink: number, start: number, length: number): void;
  finishRuns(): void;
  fillBox(target: Picture, ink: number, left: number, top: number, right: number, bottom: number): void;
  /** The pixels of a filled arc of a full turn. */
  fillEllipse(target: Picture, ink: number, x: number, y: number, width: number, height: number): void;
  /**
   * Stores the pixels `from` to `to` (excluded) of a thin line whose pixel 0 is the word `start`. Each is `step` words
   * after the last, and `rise` in every `length` of them are `minorStep` further.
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
   * Fills a box from `image`, whose corner lies at `x`, `y`, as does the corner of `mask`.
   * The image may be the target itself, if there is no mask.
   */
  copyBox(
    target: Picture,
    image: Picture,
    mask: Bands | null,
    x: number,
    y: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void;
  brushBox(target: Picture, brush: Brush, left: number, top: number, right: number, bottom: number): void;
  /** Says that the surface is no longer used, so that another may have its words. */
  release(): void;
}

/** Words for a surface, and the kernels that work on them. */
export interface Storage {
  readonly words: Int32Array<ArrayBuffer>;
  readonly kernels: Kernels;
}
