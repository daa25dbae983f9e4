import type { Point } from '../../geometry.js';
import {
  cosine,
  DEGREE,
  FULL_TURN,
  HALF_TURN,
  QUARTER_TURN,
  quadrantOf,
  rightwardSign,
  sine,
  sweepOf,
  upwardSign,
  type Arc,
} from './arc-angles.js';
import { DashWalker } from '../dashes.js';
import { quarterSteps } from './ellipse-steps.js';
import { isPlainPen, type Pen } from '../pen.js';
import type { SpanSink } from '../span-sink.js';

/** For these angles, X's sine or cosine is slightly less than one half. */
const ANGLES_ROUNDED_DOWN = [30, 120, 150];

/**
 * Where an angle falls in a quadrant. `first` and `last` are the range of steps, counted from the top, that are in
 * the angle's column, or in its row if `byColumn` is false.
 */
interface Cut {
  quadrant: number;
  byColumn: boolean;
  first: number;
  last: number;
}

/** X locates an angle that is closer to the vertical by its column only, and any other angle by its row only. */
function cutAt({ width, height }: Arc, steps: Point[], angle: number, mirrored = false): Cut {
  const degrees = (angle % FULL_TURN) / DEGREE;
  const tilt = degrees % 180;
  const byColumn = !height || (width > 0 && tilt >= 45 && (tilt < 135 || (tilt === 135 && mirrored)));
  const distance = Math.abs(byColumn ? (width + 1) * cosine(angle) : height * sine(angle)) / 2;
  const line =
    ANGLES_ROUNDED_DOWN.includes(degrees) && distance ? Math.ceil(distance) - 1 : Math.floor(distance);
  const cut = { quadrant: quadrantOf(angle), byColumn, first: 0, last: -1 };
  for (const { x, y } of steps) {
    const past = byColumn ? ((x + 1) >> 1) - line : line - (y >> 1);
    if (past < 0) cut.first++;
    if (past <= 0) cut.last++;
  }
  return cut;
}

/** Returns the arc's pixels in anticlockwise order, beginning where its dashes start. */
function pixelsOf(arc: Arc, dashed: boolean, byOctants: boolean): Point[] {
  const { width, height } = arc;
  const steps = quarterSteps(width, height);
  const count = steps.length;
  const loop = 4 * count;
  const [from, to] = sweepOf(arc);
  // If the two ends are on different diagonals, they are mirror images of each other.
  const mirrored = (to - from) % HALF_TURN === QUARTER_TURN;
  const opening = cutAt(arc, steps, from, mirrored);
  const closing = cutAt(arc, steps, to, mirrored);
  /** Converts a step in a quadrant to an index that runs anticlockwise around the whole ellipse. */
  const indexOf = ({ quadrant }: Cut, step: number): number =>
    quadrant * count + (quadrant % 2 ? step : count - 1 - step);
  const endOf = (cut: Cut, other: Cut): number => {
    if (cut.byColumn || !other.byColumn || cut.first > other.first) return indexOf(cut, cut.first);
    // X only looks for one end's row after it has passed the other end's column. If both ends are in the same
    // quadrant, it then continues to the side of the ellipse.
    const next = other.first + 1;
    return indexOf(cut, cut.quadrant === other.quadrant ? count - 1 : Math.min(next, count - 1));
  };
  const start = endOf(opening, closing);
  const end = endOf(closing, opening);
  const origin = dashed ? indexOf(opening, cutAt(arc, steps, from).last) : start;
  const pixels: Point[] = [];
  let lastIndex = 0;
  let originDrawn = false;
  for (let index = origin; index < origin + loop; index++) {
    if (to - from < FULL_TURN && (index - start + loop) % loop > end - start) continue;
    const quadrant = Math.floor(index / count);
    const descending = quadrant % 2;
    const step = descending ? index % count : count - 1 - (index % count);
    const { x, y } = steps[step];
    // A pixel on an axis belongs to the quadrant that starts there.
    if (descending ? (step ? step === count - 1 && !y : width % 2) : !step) continue;
    const pixel = {
      x: (width + rightwardSign(quadrant) * x) / 2,
      y: (height - upwardSign(quadrant) * y) / 2,
    };
    pixels.push(pixel);
    // Where a step crosses the diagonal, two octants overlap and the pixel is painted twice.
    if (byOctants && x === y + 2 && steps[step - 1].x === y) pixels.push(pixel);
    lastIndex = index;
    originDrawn ||= index === origin;
  }
  // X is off by one when a dashed arc returns to the quadrant in which it began. In a descending quadrant it drops
  // the last pixel. In a rising quadrant it starts from the last pixel, unless the origin is drawn.
  const startQuadrant = opening.quadrant;
  if (dashed && lastIndex >= startQuadrant * count + loop) {
    if (startQuadrant % 2) pixels.pop();
    else if (!originDrawn) pixels.unshift(...pixels.splice(-1));
  }
  return pixels;
}

/** Draws an arc of width 0, whose dashes are counted in pixels. */
export function strokeThinArc(sink: SpanSink, pen: Pen, arc: Arc): void {
  const { x, y, width, height } = arc;
  if (!width && !height) return;
  const dashed = pen.lineStyle !== 'solid';
  // X draws a full circle of even size by octants, if the pen is plain and the circle is inside the drawable. The
  // difference is visible with XOR.
  const plain = isPlainPen(pen) && Math.abs(arc.angle2) >= FULL_TURN;
  const inside = x >= sink.left && y >= sink.top && x + width < sink.right && y + height < sink.bottom;
  const pixels = pixelsOf(arc, dashed, plain && inside && width === height && width % 2 === 0);
  if (arc.angle2 < 0) pixels.reverse();
  // Odd dashes are drawn last, so they win where a flat ellipse runs back over itself.
  for (const odd of pen.lineStyle === 'double-dash' ? [false, true] : [false]) {
    const dash = new DashWalker(pen);
    for (const pixel of pixels) {
      if (!dashed || dash.odd === odd) sink.span(y + pixel.y, x + pixel.x, x + pixel.x + 1, odd);
      dash.advance(1);
    }
  }
}
