import type { Rectangle } from '../measures.js';

/** Times that differ by less than this count as equal. It only absorbs rounding errors. */
export const TIME_EPSILON = 1e-7;

export interface Contact<T extends Rectangle = Rectangle> {
  obstacle: T;
  /** The time until the contact, in ticks. */
  time: number;
  /** True for the obstacle's left or right side; false for its top, its bottom or a corner. */
  onSide: boolean;
}

/**
 * The time at which a gap on one axis closes. A negative gap means that the two boxes already overlap on that axis.
 */
function closingTime(gap: number, speed: number): number {
  return speed ? gap / speed : gap < 0 ? -Infinity : Infinity;
}

/**
 * Finds when a moving box first touches an obstacle. That is when they start to overlap on the second axis,
 * provided that they still overlap on the first.
 */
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
