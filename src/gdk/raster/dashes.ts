import type { Pen } from './pen.js';

/** A place in a pen's dash pattern, which starts at the pen's offset and moves along a stroke. */
export class DashWalker {
  /** How much of the current dash is still to come; always more than 0. */
  remaining: number;
  readonly #period: number;
  readonly #dashes: readonly number[];
  #index = 0;

  constructor(pen: Pen) {
    this.#dashes = pen.dashes;
    this.#period = pen.dashes.reduce((sum, length) => sum + length, 0);
    this.remaining = pen.dashes[0];
    this.advance(pen.dashOffset);
  }

  /** Whether this is a gap of an on-off line, or the second colour of a double-dashed one. */
  get odd(): boolean {
    return (this.#index & 1) === 1;
  }

  /** Moves any distance, forwards or back, in at most one turn of the pattern. */
  advance(distance: number): void {
    // A remainder is slow to take, and most moves need none.
    const rest = distance >= 0 && distance < this.#period ? distance : distance % this.#period;
    this.remaining -= rest < 0 ? rest + this.#period : rest;
    while (this.remaining <= 0) {
      if (++this.#index === this.#dashes.length) this.#index = 0;
      this.remaining += this.#dashes[this.#index];
    }
  }
}

/** The start of the pen's pattern, or null for a solid pen. */
export const startDashes = (pen: Pen): DashWalker | null =>
  pen.lineStyle === 'solid' ? null : new DashWalker(pen);

export const dashShows = (pen: Pen, odd: boolean): boolean => !odd || pen.lineStyle === 'double-dash';
