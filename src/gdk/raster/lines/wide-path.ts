import type { Point } from '../../geometry.js';
import { fillDisc, halfPlane, type HalfPlane } from './convex.js';
import { isDashVisible, startDashes } from '../dashes.js';
import { legBetween, samePoint, ZERO, type Leg } from './leg.js';
import type { Pen } from '../pen.js';
import { SpanSet } from '../span-set.js';
import type { SpanSink } from '../span-sink.js';
import { cutAtEnd, fillBar } from './wide-bar.js';
import { MAX_CAP_DISTANCE, fillDashes } from './wide-dashes.js';
import { fillNotch } from './wide-join.js';

const beyond = ({ end, dx, dy }: Leg): HalfPlane => halfPlane(end, dx, dy, 0);
const behind = ({ start, dx, dy }: Leg): HalfPlane => halfPlane(start, -dx, -dy, 0);

/** Whether the pieces of the path are merged before painting, so that no pixel is painted twice. */
function mergesPieces({ truthTable, capStyle, lineStyle, lineWidth }: Pen, pointCount: number): boolean {
  // Caps this large would paint the same pixels hundreds of times.
  if (lineStyle === 'on-off-dash' && lineWidth > 2 * MAX_CAP_DISTANCE) return true;
  // X only merges for a function that can invert the old pixel. It does not merge the projecting dashes of a single
  // line.
  const inverts = (truthTable & 0b0011) === 0b0010 || (truthTable & 0b1100) === 0b1000;
  return inverts && (pointCount > 2 || capStyle === 'round');
}

/** Draws a wide path of two or more points: a bar or dashes for each leg, joins between legs, and caps at open ends. */
export function widePath(target: SpanSink, pen: Pen, points: readonly Point[]): void {
  const { capStyle, joinStyle } = pen;
  const radius = pen.lineWidth / 2;
  const merged = mergesPieces(pen, points.length) ? new SpanSet(target) : null;
  const sink = merged ?? target;
  const legs: Leg[] = [];
  for (let i = 1; i < points.length; i++)
    if (!samePoint(points[i - 1], points[i])) legs.push(legBetween(points[i - 1], points[i], radius));
  const first = legs[0];
  const last = legs[legs.length - 1];
  const end = points[points.length - 1];
  const closed = samePoint(points[0], end);
  const dashes = startDashes(pen);
  const startsOdd = dashes?.odd ?? false;
  const isVisible = (odd: boolean): boolean => isDashVisible(pen, odd);

  const projects = capStyle === 'projecting';
  // In X, the end does not project if the last point is repeated, and does project on a closed path that starts with
  // an odd dash.
  const endProjects = projects && !samePoint(points[points.length - 2], end) && (!closed || startsOdd);
  const projectStart = (leg: Leg, bothWays = false): void => {
    const stub = { ...leg, end: leg.start };
    if (projects && isVisible(startsOdd))
      fillBar(sink, stub, cutAtEnd(stub, -1, true, true), cutAtEnd(stub, 1, bothWays), startsOdd);
  };

  // Round caps and joins are whole discs. With these styles only, X trims them to the part that the bars do not
  // cover.
  const trimsDiscs = capStyle === (joinStyle === 'round' ? 'butt' : 'round');
  const disc = (centre: Point, cuts: HalfPlane[], odd: boolean): void =>
    fillDisc(sink, centre, ZERO, radius, trimsDiscs ? cuts : [], odd);
  const roundCap = (centre: Point, cuts: HalfPlane[], odd: boolean): void => {
    if (capStyle === 'round' && isVisible(odd)) disc(centre, cuts, odd);
  };

  const join = (before: Leg, after: Leg, odd: boolean): void => {
    // Unless it merges, X draws no join between lines of width 1 if one of them already covers the vertex's pixel.
    const hasVertex = (before.dx || before.dy) < 0 || (after.dx || after.dy) > 0;
    if (pen.lineWidth === 1 && !merged && hasVertex) return;
    if (joinStyle === 'round') disc(after.start, [beyond(before), behind(after)], odd);
    else fillNotch(sink, joinStyle, before, after, odd);
  };

  if (dashes && !closed) projectStart(first);
  let endsOdd = false;
  legs.forEach((leg, i) => {
    const odd = dashes?.odd ?? false;
    // A join needs a visible dash on both sides, and has the colour of the later dash.
    const joins = i > 0 && isVisible(endsOdd) && isVisible(odd);
    const projectsOn = endProjects && leg === last;
    if (dashes) endsOdd = fillDashes(sink, pen, leg, dashes, projectsOn);
    else
      fillBar(sink, leg, cutAtEnd(leg, -1, projects && !i && !closed), cutAtEnd(leg, 1, projectsOn), false);
    if (joins) join(legs[i - 1], leg, odd);
    else if (i || !closed) roundCap(leg.start, [behind(leg)], odd);
  });

  if (!first) {
    // A path of length 0 is drawn as its two caps, as if it ran to the right.
    roundCap(end, [], startsOdd);
    projectStart({ ...legBetween(ZERO, { x: 1, y: 0 }, radius), start: end }, true);
  } else if (closed && isVisible(endsOdd) && isVisible(startsOdd)) {
    join(last, first, endsOdd);
  } else {
    roundCap(end, [beyond(last)], endsOdd);
    if (closed) {
      roundCap(end, [behind(first)], startsOdd);
      projectStart(first);
    }
  }
  merged?.flush();
}
