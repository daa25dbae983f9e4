import type { PixelBuffer } from './pixel-buffer.js';
import { OPAQUE } from '../words.js';

const RGB = ~OPAQUE;

export const wrap = (value: number, period: number): number => (((value % period) + period) % period) | 0;

/**
 * Combines two words bit by bit. From its lowest bit up, the truth table gives the result for source and target bits
 * of 11, 10, 01 and 00.
 */
function combine(table: number, source: number, target: number): number {
  const whereSourceSet = (target & -(table & 1)) | (~target & -((table >> 1) & 1));
  const whereSourceClear = (target & -((table >> 2) & 1)) | (~target & -(table >> 3));
  return OPAQUE | (source & whereSourceSet) | (~source & whereSourceClear);
}

/**
 * Expresses every combination of fill and function as one formula: a word becomes `(word & keep) ^ flip`. With a
 * pattern, `keep` is first XORed with `patternWord & keepToggle`, and `flip` with `patternWord & flipToggle`.
 */
export class Brush {
  keep = 0;
  flip = 0;
  keepToggle = 0;
  flipToggle = 0;
  /** True if the result does not depend on the old pixel. */
  covers = false;
  /** True if the result is exactly the pattern's pixel. */
  copies = false;
  /** The tile, stipple or image. It repeats in all directions from its top left corner at `x`, `y`. */
  pattern: PixelBuffer | null = null;
  x = 0;
  y = 0;
  // The last arguments of `setInk`. The next call usually has the same ones.
  #table = -1;
  #clear = 0;
  #set = 0;

  /**
   * Sets up the formula for a function and two inks.
   * @param table The function's truth table.
   * @param clear The ink for the pattern's clear bits, or 0 to leave those pixels unchanged.
   * @param set The ink for the pattern's set bits.
   */
  setInk(table: number, clear: number, set: number): void {
    if (table === this.#table && clear === this.#clear && set === this.#set) return;
    this.#table = table;
    this.#clear = clear;
    this.#set = set;
    this.flip = clear ? combine(table, clear, 0) : OPAQUE;
    this.keep = clear ? combine(table, clear, -1) ^ this.flip : RGB;
    const flip = combine(table, set, 0);
    this.flipToggle = flip ^ this.flip;
    this.keepToggle = combine(table, set, -1) ^ flip ^ this.keep;
    this.covers = !(this.keep | this.keepToggle);
    this.copies = this.covers && this.flip === OPAQUE && this.flipToggle === RGB;
  }
}
