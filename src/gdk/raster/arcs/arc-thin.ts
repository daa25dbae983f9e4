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
import { isPlain, type Pen } from '../pen.js';
import type { SpanSink } from '../span-sink.js';

/** The angles whose sine or cosine X takes to be a hair under a half. */
const UNDER_A_HALF = [30, 120, 150];

/** The steps from the top of a quarter that lie on the column, or else the row, where an angle falls. */
interface Cut {
  quadrant: number;
  byColumn: boolean;
  first: number;
  last: number;
}

/** An angle nearer the vertical is known only by its column, and any other only by its row. */
function cutAt({ width, height }: Arc, steps: Point[], angle: number, mirrored = false): Cut {
  const degrees = (angle % FULL_TURN) / DEGREE;
  const tilt = degrees % 180;
  const byColumn = !height || (width > 0 && tilt >= 45 && (tilt < 135 || (tilt === 135 && mirrored)));
  const reach = Math.abs(byColumn ? (width + 1) * cosine(angle) : height * sine(angle)) / 2;
  const line = UNDER_A_HALF.includes(degrees) && reach ? Math.ceil(reach) - 1 : Math.floor(reach);
  const cut = { quadrant: quadrantOf(angle), byColumn, first: 0, last: -1 };
  for (const { x, y } of steps) {
    const past = byColumn ? ((x + 1) >> 1) - line : line - (y >> 1);
    if (past < 0) cut.first++;
    if (past <= 0) cut.last++;
  }
  return cut;
}

/** The arc's pixels in anticlockwise order, from where its dashes start. */
function pixelsOf(arc: Arc, dashed: boolean, byEighths: boolean): Point[] {
  const { width, height } = arc;
  const steps = quarterSteps(width, height);
  const count = steps.length;
  const loop = 4 * count;
  const [from, to] = sweepOf(arc);
  // Ends on different diagonals mirror each other.
  const mirrored = (to - from) % HALF_TURN === QUARTER_TURN;
  const opening = cutAt(arc, steps, from, mirrored);
  const closing = cutAt(arc, steps, to, mirrored);
  /** Counts steps anticlockwise around the loop of four quarters. */
  const placeOf = ({ quadrant }: Cut, step: number): number =>
    quadrant * count + (quadrant % 2 ? step : count - 1 - step);
  const endOf = (cut: Cut, other: Cut): number => {
    if (cut.byColumn || !other.byColumn || cut.first > other.first) return placeOf(cut, cut.first);
    // X finds a row only after the other end's column; within one quadrant, it runs on to the side.
    const next = other.first + 1;
    return placeOf(cut, cut.quadrant === other.quadrant ? count - 1 : Math.min(next, count - 1));
  };
  const start = endOf(opening, closing);
  const end = endOf(closing, opening);
  const origin = dashed ? placeOf(opening, cutAt(arc, steps, from).last) : start;
  const pixels: Point[] = [];
  let lastPlace = 0;
  let originDrawn = false;
  for (let place = origin; place < origin + loop; place++) {
    if (to - from < FULL_TURN && (place - start + loop) % loop > end - start) continue;
    const quadrant = Math.floor(place / count);
    const descending = quadrant % 2;
    const step = descending ? place % count : count - 1 - (place % count);
    const { x, y } = steps[step];
    // A pixel on an axis belongs to the quadrant that starts there.
    if (descending ? (step ? step === count - 1 && !y : width % 2) : !step) continue;
    const pixel = {
      x: (width + rightwardSign(quadrant) * x) / 2,
      y: (height - upwardSign(quadrant) * y) / 2,
    };
    pixels.push(pixel);
    // Where a step crosses the diagonal, two eighths overlap.
    if (byEighths && x === y + 2 && steps[step - 1].x === y) pixels.push(pixel);
    lastPlace = place;
    originDrawn ||= place === origin;
  }
  // Where dashes come round again to the quadrant they began in, X is out by one at the seam: it loses
  // the last pixel in a descending quadrant, and in a rising one starts from it if the origin is not drawn.
  const home = opening.quadrant;
  if (dashed && lastPlace >= home * count + loop) {
    if (home % 2) pixels.pop();
    else if (!originDrawn) pixels.unshift(...pixels.splice(-1));
  }
  return pixels;
}

/** Draws an arc of width 0, whose dashes are counted in pixels. */
export function strokeThinArc(sink: SpanSink, pen: Pen, arc: Arc): void {
  const { x, y, width, height } = arc;
  if (!width && !height) return;
  const dashed = pen.lineStyle !== 'solid';
  // X draws a plain, whole circle of even size by eighths, if all of it is in the drawable. XOR shows it.
  const plain = isPlain(pen) && Math.abs(arc.angle2) >= FULL_TURN;
  const inside = x >= sink.left && y >= sink.top && x + width < sink.right && y + height < sink.bottom;
  const pixels = pixelsOf(arc, dashed, plain && inside && width === height && width % 2 === 0);
  if (arc.angle2 < 0) pixels.reverse();
  // Odd dashes go last, so they show where a flat ellipse runs back over itself.
  for (const odd of pen.lineStyle === 'double-dash' ? [false, true] : [false]) {
    const dash = new DashWalker(pen);
    for (const pixel of pixels) {
      if (!dashed || dash.odd === odd) sink.span(y + pixel.y, x + pixel.x, x + pixel.x + 1, odd);
      dash.advance(1);
    }
  }
}
