import type { Point } from '../../geometry.js';
import { dot, fillDisc, halfPlane, type HalfPlane } from './convex.js';
import { dashShows, type DashWalker } from '../dashes.js';
import { moved, X_REACH, type Leg } from './leg.js';
import type { Pen } from '../pen.js';
import type { SpanSink } from '../span-sink.js';
import { cutAcross, cutAtEnd, fillBar } from './wide-bar.js';
import { vector } from '../vector.js';

/** Longer than a dash and a gap: a cap from further away covers nothing that a nearer one misses. */
export const CAP_REACH = 512;

/** Where two dashes meet: on the axis and on either edge, measured from the leg's start. */
type Boundary = [centre: Point, left: Point, right: Point];

/**
 * Fills the dashes of one leg, measured along its true length, and says whether the last one is odd.
 * On-off dashes have caps, except where the leg's own ends cut them short.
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
  const stride = (distance: number): Point => vector((distance * dx) / norm, (distance * dy) / norm);
  const boundaryAt = (distance: number): Boundary => {
    const centre = stride(distance);
    return [centre, moved(centre, leg.left), moved(centre, leg.left, -1)];
  };

  // Only the dashes from `near`, for as far as the box and its margins reach, can show.
  const margin = Math.min(radius, CAP_REACH) + 2;
  const nearCorner = { x: dx < 0 ? sink.right : sink.left, y: dy < 0 ? sink.bottom : sink.top };
  const toBox = dot(dx, dy, moved(nearCorner, start, -1)) / norm;
  const near = Math.max(Math.floor(Math.min(toBox, length) - margin), 0);
  // X adds dash to dash. Its rounding errors show only on a slant of whole length, so only there must we too.
  const addsUp = dx !== 0 && dy !== 0 && length < X_REACH && length % 1 === 0;
  let along = addsUp ? 0 : near;
  let toGo = near - along + sink.right - sink.left + sink.bottom - sink.top + 2 * margin;
  let from = boundaryAt(along);
  dashes.advance(along);

  while (toGo > 0 && along < length) {
    const { odd, remaining } = dashes;
    const isFirst = !along;
    along += remaining;
    toGo -= remaining;
    const isLast = along >= length;
    const to = addsUp
      ? (from.map((point) => moved(point, stride(remaining))) as Boundary)
      : boundaryAt(along);
    if (dashShows(pen, odd) && along >= near) {
      const [, backLeft, backRight] = projects ? from.map((point) => moved(point, leg.ahead, -1)) : from;
      const [, frontLeft, frontRight] = projects ? to.map((point) => moved(point, leg.ahead)) : to;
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

  // The pattern moves on by the leg's length rounded up.
  dashes.advance(Math.ceil(length) - 1 - along);
  const endsOdd = dashes.odd;
  dashes.advance(1);
  return endsOdd;
}

/**
 * The disc that ends a leg's first dash reaches back past the leg's start, but by no more than that dash's
 * length. Straight up, a disc that this would cut stops at the start; on a downward slant, it has no rows
 * above the dash's upper front corner.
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
