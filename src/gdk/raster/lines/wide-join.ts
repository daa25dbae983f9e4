import type { Point } from '../../geometry.js';
import { dot, fillConvex, halfPlane, type Side } from './convex.js';
import { addVector, ZERO, type Leg } from './leg.js';
import type { JoinStyle } from '../pen.js';
import type { SpanSink } from '../span-sink.js';
import { vector } from '../vector.js';

/** The cosine of 11 degrees. A miter with a sharper angle is drawn as a bevel. */
const MITER_LIMIT = 0.981627183447664;

/** X stores the direction of a bevel as two integers, scaled so that the larger one has this value. */
const BEVEL_STEPS = 2 ** 16;

/** Fills the gap on the outside of a corner, either out to the tip of a miter or straight across as a bevel. */
export function fillNotch(sink: SpanSink, style: JoinStyle, before: Leg, after: Leg, odd: boolean): void {
  const cross = before.dx * after.dy - before.dy * after.dx;
  if (!cross) return;
  const turn = Math.sign(cross);
  const { start: vertex, radius } = after;
  const side = (corner: Point, a: number, b: number, level: number): Side => [
    vertex.y + Math.ceil(corner.y),
    halfPlane(vertex, a, b, level),
  ];
  const outerSide = (corner: Point, { dx, dy, norm }: Leg): Side =>
    side(corner, -turn * dy, turn * dx, -radius * norm);
  // The outer corners of the two legs, relative to the vertex.
  const first = addVector(ZERO, before.left, turn);
  const last = addVector(ZERO, after.left, turn);
  const sides = [side(last, -after.dx, -after.dy, 0), side(ZERO, before.dx, before.dy, 0)];

  const cosine = (before.dx * after.dx + before.dy * after.dy) / before.norm / after.norm;
  if (style === 'miter' && cosine > -MITER_LIMIT) {
    // The tip is where the two outer sides meet.
    const tipY = (turn * radius * (after.norm * before.dy - before.norm * after.dy)) / cross;
    sides.push(outerSide(first, before), outerSide(vector(0, tipY), after));
  } else {
    const chord = addVector(last, first, -1);
    const longer = Math.max(Math.abs(chord.x), Math.abs(chord.y));
    const a = Math.trunc((-turn * chord.y * BEVEL_STEPS) / longer);
    const b = Math.trunc((turn * chord.x * BEVEL_STEPS) / longer);
    sides.push(side(first, a, b, dot(a, b, addVector(first, last)) / 2));
  }
  fillConvex(sink, sides, odd);
}
