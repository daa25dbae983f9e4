import type { DashWalker } from './dashes.js';

/** A small shape that is drawn many times, such as a glyph. */
export interface Stamp {
  /**
   * Three numbers for each run, relative to the origin: its row, its first column and its end column. No run is
   * empty.
   */
  readonly runs: readonly number[];
  /** The bounding box: its first and end columns, its rows above the origin, and its rows from the origin down. */
  readonly lbearing: number;
  readonly rbearing: number;
  readonly ascent: number;
  readonly descent: number;
  /** A sink may cache the pixels' offsets here, for rows of `stride` words. At first it is empty and `stride` is 0. */
  readonly pixels: number[];
  stride: number;
}

/** Receives a shape as spans. A span is a horizontal run of pixels. */
export interface SpanSink {
  /** Only this box is visible, so a shape can skip what is outside. `right` and `bottom` are not part of it. */
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;

  /**
   * Receives the pixels of row `y` from `from` up to but not including `to`. The span may be empty or outside the
   * box. `oddDash` is true for the second colour of a double-dashed line.
   */
  span(y: number, from: number, to: number, oddDash?: boolean): void;

  /** Draws a thin line without its last point and advances `dashes`, or returns false to receive the line as spans. */
  line?(x1: number, y1: number, x2: number, y2: number, dashes: DashWalker | null): boolean;

  /** Draws a stamp with its origin at `x`, `y`, or returns false to receive the stamp as spans. */
  stamp?(stamp: Stamp, x: number, y: number): boolean;
}

/** Clamps a column to the sink's box. It is written so that engines keep the result as an integer. */
export const clampColumn = ({ left, right }: SpanSink, x: number): number =>
  x < left ? left : x > right ? right : x | 0;
