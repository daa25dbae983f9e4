import type { Point } from '../geometry.js';
import { clampColumn, type SpanSink } from './span-sink.js';

/** Below this size, the product of two coordinate differences is exact in a double. */
const MAX_EXACT = 2 ** 25;

const isExact = (upper: Point, lower: Point): boolean =>
  Math.max(Math.abs(upper.x), Math.abs(lower.x), -upper.y, lower.y) < MAX_EXACT;

/** Returns the first column of row `y` that is on the edge or to its right. */
export function columnAt(upper: Point, lower: Point, y: number): number {
  if (isExact(upper, lower))
    return upper.x + Math.ceil(((y - upper.y) * (lower.x - upper.x)) / (lower.y - upper.y));
  const above = BigInt(y) - BigInt(upper.y);
  const below = BigInt(lower.y) - BigInt(y);
  const weighted = BigInt(upper.x) * below + BigInt(lower.x) * above;
  return Number(weighted / (above + below)) + (weighted % (above + below) > 0 ? 1 : 0);
}

/**
 * An edge of a polygon. It steps through the same columns as `columnAt`, from row `top` up to but not including
 * `bottom`, with only integer additions.
 */
export class Edge {
  readonly top: number;
  readonly bottom: number;
  column = 0;
  /** This is 0 for an edge whose coordinates are too large for stepping. */
  readonly #height: number = 0;
  /**
   * In each row the edge moves by `step + remainder / height` columns. It is `error / height` to the left of
   * `column`.
   */
  readonly #step: number = 0;
  readonly #remainder: number = 0;
  #error = 0;

  /** The edge must cross a row of the sink. `winding` is 1 if the outline runs downwards here, and -1 if upwards. */
  constructor(
    readonly sink: SpanSink,
    readonly upper: Point,
    readonly lower: Point,
    readonly winding: number,
  ) {
    this.top = Math.max(upper.y, sink.top) | 0;
    this.bottom = Math.min(lower.y, sink.bottom) | 0;
    if (isExact(upper, lower)) {
      const width = lower.x - upper.x;
      const height = lower.y - upper.y;
      const moved = (this.top - upper.y) * width;
      const columns = Math.ceil(moved / height);
      this.column = (upper.x + columns) | 0;
      this.#error = (columns * height - moved) | 0;
      this.#height = height | 0;
      this.#step = Math.floor(width / height) | 0;
      this.#remainder = (width - this.#step * height) | 0;
    } else {
      this.stepTo(this.top);
    }
  }

  /** Moves to row `y`, which must be the next row. */
  stepTo(y: number): void {
    if (this.#height) {
      const error = this.#error - this.#remainder;
      const carry = error >> 31;
      this.#error = error + (this.#height & carry);
      this.column += this.#step - carry;
    } else {
      this.column = clampColumn(this.sink, columnAt(this.upper, this.lower, y));
    }
  }
}
