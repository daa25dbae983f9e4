import { MAX_PIXELS, MAX_SIDE, within } from '../gdk/arguments.js';
import type { ConfigErrors } from '../element-kit/config-errors.js';
import { isBlank, readNumber } from '../element-kit/typed-values.js';

export type Side = 'width' | 'height';

const DEFAULT_SIZE = { width: 300, height: 150 };
const LIMITS = 'must be from 1 to 16384, with at most 2^25 pixels in all';

/**
 * Stores the `width` and `height` that the page set, and validates them together. A page sets one side after the
 * other, so the pair may be too large for a moment.
 */
export class RequestedSize {
  readonly #errors: ConfigErrors;
  readonly #lengths = { ...DEFAULT_SIZE };
  /** The side that made the pair too large. It has its default length until the pair fits again. */
  #rejected: Side | null = null;

  constructor(errors: ConfigErrors) {
    this.#errors = errors;
  }

  get(side: Side): number {
    return (side === this.#rejected ? DEFAULT_SIZE : this.#lengths)[side];
  }

  set(side: Side, value: unknown): void {
    const lengths = this.#lengths;
    let isValid = true;
    lengths[side] = DEFAULT_SIZE[side];
    try {
      if (!isBlank(value)) lengths[side] = within(readNumber(value) as number, side, 1, MAX_SIDE);
    } catch {
      isValid = false;
    }
    const length = lengths[side];
    if (lengths.width * lengths.height > MAX_PIXELS) {
      this.#rejected ??= side;
    } else if (this.#rejected) {
      this.#errors.forget(this.#rejected);
      this.#rejected = null;
    }
    if (!isValid) return this.#errors.report(side, value, LIMITS);
    if (side !== this.#rejected) return this.#errors.forget(side);
    // The page may be about to change the other side, and then there is nothing to report.
    queueMicrotask(() => {
      if (side === this.#rejected && length === lengths[side]) this.#errors.report(side, value, LIMITS);
    });
  }
}
