import type { Pen } from './pen.js';

/** A position in a pen's dash pattern. It starts at the pen's dash offset and advances along a stroke. */
export class DashWalker {
  /** The length that is left of the current dash. It is always more than 0. */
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

  /** True in a gap of an on-off line, or in the second colour of a double-dashed line. */
  get odd(): boolean {
    return (this.#index & 1) === 1;
  }

  /** Moves forwards or backwards by any distance. It never loops over the pattern more than once. */
  advance(distance: number): void {
    // The remainder operation is slow, and most moves do not need it.
    const rest = distance >= 0 && distance < this.#period ? distance : distance % this.#period;
    this.remaining -= rest < 0 ? rest + this.#period : rest;
    while (this.remaining <= 0) {
      if (++this.#index === this.#dashes.length) this.#index = 0;
      this.remaining += this.#dashes[this.#index];
    }
  }
}

/** Returns a walker at the start of the pen's pattern, or null for a solid pen. */
export const startDashes = (pen: Pen): DashWalker | null =>
  pen.lineStyle === 'solid' ? null : new DashWalker(pen);

export const isDashVisible = (pen: Pen, odd: boolean): boolean => !odd || pen.lineStyle === 'double-dash';
