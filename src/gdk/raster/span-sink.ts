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

  /** Takes all of a solid thin line but its last point, or returns false to have it as spans. */
  line?(x1: number, y1: number, x2: number, y2: number): boolean;
}
