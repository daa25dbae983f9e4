export interface Point {
  x: number;
  y: number;
}

export interface Segment {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}
