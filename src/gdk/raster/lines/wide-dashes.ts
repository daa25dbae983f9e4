import type { Point } from '../../geometry.js';
import { dot, fillDisc, halfPlane, type HalfPlane } from './convex.js';
import { isDashVisible, type DashWalker } from '../dashes.js';
import { addVector, MAX_X_LINE_LENGTH, type Leg } from './leg.js';
import type { Pen } from '../pen.js';
import type { SpanSink } from '../span-sink.js';
import { cutAcross, cutAtEnd, fillBar } from './wide-bar.js';
import { vector } from '../vector.js';

/** This is longer than any dash plus its gap, so a cap from further away covers nothing that a nearer cap does not. */
export const MAX_CAP_DISTANCE = 512;

/** Where two dashes meet: a point on the centre line and one on each edge, relative to the leg's start. */
type Boundary = [centre: Point, left: Point, right: Point];

/**
 * Fills the dashes of one leg, measured along its true length, and returns whether the last dash is odd. On-off
 * dashes have caps, except where an end of the leg cuts them short.
 */
export function fillDashes(
  sink: SpanSink,
  pen: Pen,
  leg: Leg,
  dashes: DashWalker,
  endProjects: boolean,
): boolean {
  const { start, length, dx, dy, norm, radius } = leg;
  const cap = pen.lineStyle === 'on-off-dash' ? pen.capStyle : 'butt';
  const projects = cap === 'projecting';
  const stepAlong = (distance: number): Point => vector((distance * dx) / norm, (distance * dy) / norm);
  const boundaryAt = (distance: number): Boundary => {
    const centre = stepAlong(distance);
    return [centre, addVector(centre, leg.left), addVector(centre, leg.left, -1)];
  };

  // Only the dashes from the distance `near` onwards are visible, until the leg leaves the box and its margins.
  const margin = Math.min(radius, MAX_CAP_DISTANCE) + 2;
  const nearCorner = { x: dx < 0 ? sink.right : sink.left, y: dy < 0 ? sink.bottom : sink.top };
  const toBox = dot(dx, dy, addVector(nearCorner, start, -1)) / norm;
  const near = Math.max(Math.floor(Math.min(toBox, length) - margin), 0);
  // X finds each dash by adding to the previous one. Its rounding errors only change pixels on a slanted line of
  // integer length, so only such a line has to be calculated in the same way.
  const accumulates = dx !== 0 && dy !== 0 && length < MAX_X_LINE_LENGTH && length % 1 === 0;
  let along = accumulates ? 0 : near;
  let visibleLength = near - along + sink.right - sink.left + sink.bottom - sink.top + 2 * margin;
  let from = boundaryAt(along);
  dashes.advance(along);

  while (visibleLength > 0 && along < length) {
    const { odd, remaining } = dashes;
    const isFirst = !along;
    along += remaining;
    visibleLength -= remaining;
    const isLast = along >= length;
    const to = accumulates
      ? (from.map((point) => addVector(point, stepAlong(remaining))) as Boundary)
      : boundaryAt(along);
    if (isDashVisible(pen, odd) && along >= near) {
      const [, backLeft, backRight] = projects ? from.map((point) => addVector(point, leg.ahead, -1)) : from;
      const [, frontLeft, frontRight] = projects ? to.map((point) => addVector(point, leg.ahead)) : to;
      const back = isFirst
        ? cutAtEnd(leg, -1, false)
        : cutAcross(leg, -1, start, backLeft, backRight, projects ? backRight : backLeft);
      const front = isLast
        ? cutAtEnd(leg, 1, endProjects, true)
        : cutAcross(leg, 1, start, frontLeft, frontRight, frontLeft);
      fillBar(sink, leg, back, front, odd);
      if (cap === 'round') {
        if (!isFirst)
          fillDisc(sink, start, from[0], radius, isLast ? [halfPlane(leg.end, -dx, -dy, 0)] : [], odd);
        if (!isLast)
          fillDisc(sink, start, to[0], radius, isFirst ? firstCapCuts(leg, along, to[0]) : [], odd);
      }
    }
    from = to;
    dashes.advance(remaining);
  }

  // In total, the pattern advances by the leg's length, rounded up.
  dashes.advance(Math.ceil(length) - 1 - along);
  const endsOdd = dashes.odd;
  dashes.advance(1);
  return endsOdd;
}

/**
 * Returns X's limits for the round cap at the end of a leg's first dash. The cap may reach back past the leg's start,
 * but only by the length of that dash. On a leg that points straight up, a cap that this limit would cut stops at the
 * start instead. On a leg that slants downwards, the cap has no rows above the dash's upper front corner.
 */
function firstCapCuts(
  { start, dx, dy, norm, radius, left }: Leg,
  dashLength: number,
  centre: Point,
): HalfPlane[] {
  const reachBack = !dx && dy < 0 && 2 * dashLength < radius ? 0 : dashLength;
  const cuts = [halfPlane(start, dx, dy, -reachBack * norm)];
  if (dx && dy > 0) cuts.push(halfPlane(start, 0, 1, centre.y - Math.abs(left.y)));
  return cuts;
}
