import type { Picture } from './picture.js';
import { OPAQUE } from '../words.js';

const RGB = ~OPAQUE;

export const wrap = (value: number, period: number): number => (((value % period) + period) % period) | 0;

/** Combines two words bit by bit; the table's four bits answer source and target 11, 10, 01 and 00. */
function combine(table: number, source: number, target: number): number {
  const whereSourceSet = (target & -(table & 1)) | (~target & -((table >> 1) & 1));
  const whereSourceClear = (target & -((table >> 2) & 1)) | (~target & -(table >> 3));
  return OPAQUE | (source & whereSourceSet) | (~source & whereSourceClear);
}

/**
 * Every fill under every function, as one rule: a word becomes `(word & keep) ^ flip`. Where a pattern's word has
 * ones, they first toggle those bits of `keep` and `flip` that are in `keepToggle` and `flipToggle`.
 */
export class Brush {
  keep = 0;
  flip = 0;
  keepToggle = 0;
  flipToggle = 0;
  /** Whether it hides what was there. */
  covers = false;
  /** Whether it stores the pattern's words as they are. */
  copies = false;
  /** The tile, stipple or image, which repeats in all directions from its corner at `x`, `y`. */
  pattern: Picture | null = null;
  x = 0;
  y = 0;
  // What it was last dipped in, which is mostly what the next call wants.
  #table = -1;
  #clear = 0;
  #set = 0;

  /** Combines the ink `clear` where the pattern has zeros (0 for no ink), and `set` where it has ones. */
  dip(table: number, clear: number, set: number): void {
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
