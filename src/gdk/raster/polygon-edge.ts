import type { Point } from '../geometry.js';
import { columnWithin, type SpanSink } from './span-sink.js';

/** Below this, a product of two coordinate differences is exact. */
const NEAR = 2 ** 25;

const isNear = (upper: Point, lower: Point): boolean =>
  Math.max(Math.abs(upper.x), Math.abs(lower.x), -upper.y, lower.y) < NEAR;

/** The first column on or right of an edge, in row `y`. */
export function columnAt(upper: Point, lower: Point, y: number): number {
  if (isNear(upper, lower))
    return upper.x + Math.ceil(((y - upper.y) * (lower.x - upper.x)) / (lower.y - upper.y));
  const above = BigInt(y) - BigInt(upper.y);
  const below = BigInt(lower.y) - BigInt(y);
  const weighted = BigInt(upper.x) * below + BigInt(lower.x) * above;
  return Number(weighted / (above + below)) + (weighted % (above + below) > 0 ? 1 : 0);
}

/** Follows `columnAt` down the rows `top` to `bottom` (excluded) of a sink, with whole numbers and no division. */
export class Edge {
  readonly top: number;
  readonly bottom: number;
  column = 0;
  /** 0 for an edge that reaches too far to be followed in steps. */
  readonly #height: number = 0;
  /** From row to row it moves `step` columns and `rest / height` more, and lies `slack / height` left of `column`. */
  readonly #step: number = 0;
  readonly #rest: number = 0;
  #slack = 0;

  /** It must cross a row of the sink. `turn` is 1 if the outline runs down it, -1 if up. */
  constructor(
    readonly sink: SpanSink,
    readonly upper: Point,
    readonly lower: Point,
    readonly turn: number,
  ) {
    this.top = Math.max(upper.y, sink.top) | 0;
    this.bottom = Math.min(lower.y, sink.bottom) | 0;
    if (isNear(upper, lower)) {
      const width = lower.x - upper.x;
      const height = lower.y - upper.y;
      const moved = (this.top - upper.y) * width;
      const columns = Math.ceil(moved / height);
      this.column = (upper.x + columns) | 0;
      this.#slack = (columns * height - moved) | 0;
      this.#height = height | 0;
      this.#step = Math.floor(width / height) | 0;
      this.#rest = (width - this.#step * height) | 0;
    } else {
      this.stepTo(this.top);
    }
  }

  /** `y` is the row below the last. */
  stepTo(y: number): void {
    if (this.#height) {
      const slack = this.#slack - this.#rest;
      const carry = slack >> 31;
      this.#slack = slack + (this.#height & carry);
      this.column += this.#step - carry;
    } else {
      this.column = columnWithin(this.sink, columnAt(this.upper, this.lower, y));
    }
  }
}
