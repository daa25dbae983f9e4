/** A line is `solid`, has gaps (`on-off-dash`), or has its gaps drawn in the background colour (`double-dash`). */
export type LineStyle = 'solid' | 'on-off-dash' | 'double-dash';
/**
 * A line ends squarely at its end point (`butt`), with a half circle (`round`), or half its width further on
 * (`projecting`). `not-last` is like `butt`, but a line of width 0 leaves out its last pixel.
 */
export type CapStyle = 'not-last' | 'butt' | 'round' | 'projecting';
/** The outside of a wide line's corner is pointed (`miter`), `round`, or cut off (`bevel`). */
export type JoinStyle = 'miter' | 'round' | 'bevel';

/** The values of a graphics context that decide which pixels a stroke covers. */
export interface Pen {
  /** A width of 0 is X's thin line, whose pixels differ from those of width 1. */
  lineWidth: number;
  lineStyle: LineStyle;
  capStyle: CapStyle;
  joinStyle: JoinStyle;
  dashOffset: number;
  /** An even number of lengths from 1 to 255. Those at even indices are "on", and those at odd indices are "off". */
  dashes: readonly number[];
  /** X's number for the drawing function. X takes shortcuts with functions for which painting twice does no harm. */
  truthTable: number;
  /** Only `isPlainPen` reads the fill and the depth. */
  fill: string;
  readonly depth: number;
}

/** X has special code for the thin strokes of such a pen, which differs in the pixels that it paints twice. */
export const isPlainPen = (pen: Pen): boolean =>
  pen.lineStyle === 'solid' && pen.fill === 'solid' && pen.depth > 1;
