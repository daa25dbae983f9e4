import type { Point } from '../../geometry.js';
import { dot, fillConvex, halfPlane, type HalfPlane } from './convex.js';
import { addVector, ZERO, type Leg } from './leg.js';
import type { SpanSink } from '../span-sink.js';

/** One end of a bar: the rows of its two corners, and the half-plane that contains the bar. */
export type Cut = [leftRow: number, rightRow: number, inside: HalfPlane];

/** 1 faces a leg's end, and -1 faces its start. */
export type Facing = 1 | -1;

/** Fills a bar, which is the rectangle of a wide line or dash, between two cuts at right angles to the leg. */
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
 * Returns the cut between two corners, which are relative to `origin`. In exact arithmetic, `through` could be any
 * point on the cut. But on a slope such as 3 in 4 the cut passes through pixel centres, and X's rounding at one
 * particular point decides whether they are drawn.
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

/** Returns the cut at one end of a leg. If the end `projects`, the cut is half the line width further out. */
export function cutAtEnd(leg: Leg, facing: Facing, projects: boolean, dashed = false): Cut {
  const middle = addVector(ZERO, leg.ahead, projects ? facing : 0);
  const left = addVector(middle, leg.left);
  const right = addVector(middle, leg.left, -1);
  const corner = dashed || left.y < right.y ? left : right;
  const through = !projects || (dashed && facing < 0) ? middle : corner;
  return cutAcross(leg, facing, facing > 0 ? leg.end : leg.start, left, right, through);
}
