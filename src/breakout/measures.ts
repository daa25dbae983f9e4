/** A position and a size in pixels of the field. */
export interface Rectangle {
  /** The distance from the left edge of the field to the left edge of the rectangle. */
  x: number;
  /** The distance from the top of the field to the top of the rectangle. */
  y: number;
  /** The width in pixels. */
  width: number;
  /** The height in pixels. */
  height: number;
}

export const DEFAULT_BALL_SIZE = 10;
export const PAD_HEIGHT = 10;
/** Speeds are in pixels per this many milliseconds, which is the length of the article's tick. */
export const SPEED_UNIT_MS = 50;
export const MAX_SPEED = 250;

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** A larger ball could touch a picture in the field's upper half while it waits on the pad. */
export function maxBallSize({ width, height }: { width: number; height: number }): number {
  return Math.max(DEFAULT_BALL_SIZE, Math.floor(Math.min(width, height) / 8));
}

export function centerX({ x, width }: Rectangle): number {
  return x + width / 2;
}

export function overlaps(a: Rectangle, b: Rectangle): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function grown({ x, y, width, height }: Rectangle, margin: number): Rectangle {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function copyRectangle({ x, y, width, height }: Rectangle): Rectangle {
  return { x, y, width, height };
}
