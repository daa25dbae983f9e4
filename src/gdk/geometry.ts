/** A position in pixels. The origin is the top left corner, and y grows downwards. */
export interface Point {
  x: number;
  y: number;
}

/** A straight line from `x1`, `y1` to `x2`, `y2`. */
export interface Segment {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

/** A rectangle of `width` by `height` pixels, whose top left pixel is at `x`, `y`. */
export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}
