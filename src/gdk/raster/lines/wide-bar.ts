import type { Point } from '../../geometry.js';
import { dot, fillConvex, halfPlane, type HalfPlane } from './convex.js';
import { moved, ZERO, type Leg } from './leg.js';
import type { SpanSink } from '../span-sink.js';

/** Where a bar ends: the rows of its two corners, and the side of that line which the bar is on. */
export type Cut = [leftRow: number, rightRow: number, inside: HalfPlane];

/** 1 is towards a leg's end, -1 towards its start. */
export type Facing = 1 | -1;

/** Fills the pixels within half the width of a leg's axis, between two cuts square to it. */
export function fillBar(sink: SpanSink, leg: Leg, back: Cut, front: Cut, odd: boolean): void {
  const { start, dx, dy } = leg;
  const level = -leg.radius * leg.norm;
  fillConvex(
    sink,
    [
      [back[0], halfPlane(start, -dy, dx, level)],
      [front[0], front[2]],
      [front[1], halfPlane(start, dy, -dx, level)],
      [back[1], back[2]],
    ],
    odd,
  );
}

/**
 * The cut between two corners, measured from `origin`. Any point of it would do for `through`, but on a slope
 * such as 3 in 4 it meets pixel centres, and X's rounding at one particular point decides them.
 */
export function cutAcross(
  leg: Leg,
  facing: Facing,
  origin: Point,
  left: Point,
  right: Point,
  through: Point,
): Cut {
  const a = -facing * leg.dx;
  const b = -facing * leg.dy;
  return [
    origin.y + Math.ceil(left.y),
    origin.y + Math.ceil(right.y),
    halfPlane(origin, a, b, dot(a, b, through)),
  ];
}

/** The cut at one end of a leg, or half the width past it if it projects. */
export function cutAtEnd(leg: Leg, facing: Facing, projects: boolean, dashed = false): Cut {
  const middle = moved(ZERO, leg.ahead, projects ? facing : 0);
  const left = moved(middle, leg.left);
  const right = moved(middle, leg.left, -1);
  const corner = dashed || left.y < right.y ? left : right;
  const through = !projects || (dashed && facing < 0) ? middle : corner;
  return cutAcross(leg, facing, facing > 0 ? leg.end : leg.start, left, right, through);
}
