import type { Rectangle } from '../measures.js';

/** Times closer than this are one moment. It absorbs rounding, nothing more. */
export const TIME_EPSILON = 1e-7;

export interface Contact<T extends Rectangle = Rectangle> {
  obstacle: T;
  /** In ticks from now. */
  time: number;
  /** True for the obstacle's left or right side; false for its top, its bottom or a corner. */
  onSide: boolean;
}

/** When, on one axis, a gap that closes at `speed` reaches 0. A negative gap is an overlap already. */
function closingTime(gap: number, speed: number): number {
  return speed ? gap / speed : gap < 0 ? -Infinity : Infinity;
}

/** Two boxes touch when the later of the two axes begins to overlap, unless the other has stopped by then. */
export function sweep<T extends Rectangle>(
  box: Rectangle,
  vx: number,
  vy: number,
  obstacle: T,
): Contact<T> | null {
  const toLeft = obstacle.x - box.x - box.width;
  const toRight = box.x - obstacle.x - obstacle.width;
  const toTop = obstacle.y - box.y - box.height;
  const toBottom = box.y - obstacle.y - obstacle.height;
  const enterX = closingTime(vx < 0 ? toRight : toLeft, Math.abs(vx));
  const enterY = closingTime(vy < 0 ? toBottom : toTop, Math.abs(vy));
  const leaveX = -closingTime(vx < 0 ? toLeft : toRight, Math.abs(vx));
  const leaveY = -closingTime(vy < 0 ? toTop : toBottom, Math.abs(vy));
  const time = Math.max(enterX, enterY);
  if (time < -TIME_EPSILON || time >= Math.min(leaveX, leaveY) - TIME_EPSILON) return null;
  return { obstacle, time: Math.max(time, 0), onSide: enterX > enterY + TIME_EPSILON };
}
