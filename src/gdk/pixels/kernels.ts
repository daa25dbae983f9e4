import type { Bands } from './bands.js';

/** Rows of `width` words each. */
export interface Words {
  readonly words: Int32Array;
  readonly width: number;
}

/**
 * The inner loops that fill and copy. They take only places inside the words, and report no change.
 * `table` is a function's truth table.
 */
export interface Kernels {
  /** Stores `ink` in `length` words, from `start`. */
  fillRun(words: Int32Array, ink: number, start: number, length: number): void;
  fillBox(target: Words, ink: number, left: number, top: number, right: number, bottom: number): void;
  /** The pixels of a filled arc of a full turn. */
  fillEllipse(target: Words, ink: number, x: number, y: number, width: number, height: number): void;
  /**
   * Fills a box from `image`, whose corner lies at `x`, `y`, as does the corner of `mask`.
   * The image may be the target itself, if there is no mask.
   */
  copyBox(
    target: Words,
    image: Words,
    mask: Bands | null,
    x: number,
    y: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void;
  /** Combines `ink` with every `step`th word from `start`, up to `end`. */
  combineInk(words: Int32Array, table: number, ink: number, start: number, end: number, step: number): void;
  /** Combines `length` words of `source` with those of `words`. */
  combineRun(
    words: Int32Array,
    table: number,
    to: number,
    source: Int32Array,
    from: number,
    length: number,
  ): void;
}
