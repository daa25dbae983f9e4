export type LineStyle = 'solid' | 'on-off-dash' | 'double-dash';
export type CapStyle = 'not-last' | 'butt' | 'round' | 'projecting';
export type JoinStyle = 'miter' | 'round' | 'bevel';

/** What decides the shape of a stroke. */
export interface Pen {
  /** 0 is X's thin line, which differs from a line of width 1. */
  lineWidth: number;
  lineStyle: LineStyle;
  capStyle: CapStyle;
  joinStyle: JoinStyle;
  dashOffset: number;
  /** Lengths from 1 to 255, alternately even (on) and odd (off). Always an even number of them. */
  dashes: readonly number[];
  /** X's number for the drawing function. It takes short cuts with those that can repaint a pixel unseen. */
  truthTable: number;
  /** These two matter only to `isPlain`. */
  fill: string;
  readonly depth: number;
}

/** X draws the thin strokes of such a pen by a route of their own, which paints other pixels twice. */
export const isPlain = (pen: Pen): boolean =>
  pen.lineStyle === 'solid' && pen.fill === 'solid' && pen.depth > 1;
