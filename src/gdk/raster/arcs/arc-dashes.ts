import { cosine, DEGREE, QUARTER_TURN, quadrantOf, sine, type Arc } from './arc-angles.js';
import { DashWalker } from '../dashes.js';
import type { Pen } from '../pen.js';

/** The part of an arc between two angles, in the order in which it is drawn. */
export type ArcDash = [start: number, end: number, odd: boolean];

/** Returns the length of the ellipse from 0 to each degree up to 90, measured along chords of one degree. */
function quarterLengths({ width, height }: Arc): number[] {
  const lengths = [0];
  for (let angle = 0, length = 0; angle < QUARTER_TURN; angle += DEGREE) {
    const dx = width * (cosine(angle + DEGREE) - cosine(angle));
    const dy = height * (sine(angle + DEGREE) - sine(angle));
    lengths.push((length += Math.sqrt(dx * dx + dy * dy) / 2));
  }
  return lengths;
}

/** Returns the angle that is `distance` along the ellipse from `angle`, rounded towards the horizontal axis. */
function angleAfter(lengths: number[], angle: number, distance: number): number {
  // The ellipse is symmetric about its horizontal axis, so both angles are measured from the nearest end of that
  // axis.
  const axis = (quadrantOf(angle) + 1) >> 1;
  const offset = angle / DEGREE - 180 * axis;
  const chord = Math.min(Math.floor(Math.abs(offset)), 89);
  const along = lengths[chord] + (lengths[chord + 1] - lengths[chord]) * (Math.abs(offset) - chord);
  const target = Math.sign(offset) * along + distance;

  const halves = Math.round(target / 2 / lengths[90]);
  const rest = target - halves * 2 * lengths[90];
  let reached = 0;
  while (reached < 89 && lengths[reached + 1] <= Math.abs(rest)) reached++;
  const degrees = reached + (Math.abs(rest) - lengths[reached]) / (lengths[reached + 1] - lengths[reached]);
  return (axis + halves) * 2 * QUARTER_TURN + Math.sign(rest) * Math.floor(degrees * DEGREE);
}

/** Splits a wide arc into dashes. Each dash ends on an integer angle, and the next is measured from there. */
export function dashesOf(pen: Pen, arc: Arc, start: number, end: number): ArcDash[] {
  if (pen.lineStyle === 'solid') return [[start, end, false]];
  const lengths = quarterLengths(arc);
  const direction = Math.sign(end - start);
  const dash = new DashWalker(pen);
  const dashes: ArcDash[] = [];
  do {
    const reached = lengths[90] ? angleAfter(lengths, start, direction * dash.remaining) : end;
    // On a huge ellipse a dash can be shorter than one unit of angle, but the loop must still advance.
    const turn = Math.min(Math.max((reached - start) * direction, 1), Math.abs(end - start));
    dashes.push([start, (start += turn * direction), dash.odd]);
    dash.advance(dash.remaining);
  } while (start !== end);
  return dashes;
}
