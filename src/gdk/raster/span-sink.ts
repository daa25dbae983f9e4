import type { DashWalker } from './dashes.js';

/** A small shape that is drawn again and again, such as a glyph. */
export interface Stamp {
  /** Row, first column and end column of each run, from the origin. None is empty. */
  readonly runs: readonly number[];
  /** How far the runs reach at most: their first and end column, and the rows above the origin and from it on. */
  readonly lbearing: number;
  readonly rbearing: number;
  readonly ascent: number;
  readonly descent: number;
  /** For a sink to keep the pixels' places in, on rows of `stride` words. At first empty, and 0. */
  readonly pixels: number[];
  stride: number;
}

/** Where a shape goes, one run of pixels at a time. */
export interface SpanSink {
  /** Only this box (right and bottom excluded) can show: a shape need not work outside it. */
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;

  /**
   * Takes pixels `from` to `to` (excluded) of row `y`. They may be none, or reach outside the box.
   * `oddDash` marks the second colour of a double-dashed line.
   */
  span(y: number, from: number, to: number, oddDash?: boolean): void;

  /** Takes all of a thin line but its last point and moves `dashes` on, or returns false to have it as spans. */
  line?(x1: number, y1: number, x2: number, y2: number, dashes: DashWalker | null): boolean;

  /** Takes a stamp with its origin at `x`, `y`, or returns false to have it as spans. */
  stamp?(stamp: Stamp, x: number, y: number): boolean;
}

/** The nearest column in the sink's box, in a form that engines keep as an integer. */
export const columnWithin = ({ left, right }: SpanSink, x: number): number =>
  x < left ? left : x > right ? right : x | 0;
