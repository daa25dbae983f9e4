import type { Point } from '../geometry.js';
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
import { DashWalker } from './dashes.js';
import { quarterSteps } from './ellipse-steps.js';
import type { Pen } from './pen.js';
import type { SpanSink } from './span-sink.js';

/** The angles whose sine or cosine X takes to be a hair under a half. */
const UNDER_A_HALF = [30, 120, 150];

/**
 * The places at which `angle` cuts the loop of four quarters, counted anticlockwise in steps. An end is
 * known only by its column or its row, so it has a first and a last step, as seen from the top.
 */
function placesOf(
  { width, height }: Arc,
  steps: Point[],
  angle: number,
  diagonalByColumn?: boolean,
): [first: number, last: number] {
  const degrees = (angle % FULL_TURN) / DEGREE;
  const tilt = degrees % 180;
  const byColumn = !height || (width && tilt >= 45 && (tilt < 135 || (tilt === 135 && diagonalByColumn)));
  const reach = Math.abs(byColumn ? (width + 1) * cosine(angle) : height * sine(angle)) / 2;
  const line = UNDER_A_HALF.includes(degrees) && reach ? Math.ceil(reach) - 1 : Math.floor(reach);
  let before = 0;
  let through = 0;
  for (const { x, y } of steps) {
    const past = byColumn ? ((x + 1) >> 1) - line : line - (y >> 1);
    if (past < 0) before++;
    if (past <= 0) through++;
  }
  const quadrant = quadrantOf(angle);
  const place = (step: number): number =>
    quadrant * steps.length + (quadrant % 2 ? step : steps.length - 1 - step);
  return [place(before), place(through - 1)];
}

/** The arc's pixels in anticlockwise order, from where its dashes start. */
function pixelsOf(arc: Arc, dashed: boolean): Point[] {
  const { width, height } = arc;
  const steps = quarterSteps(width, height);
  const count = steps.length;
  const loop = 4 * count;
  const [from, to] = sweepOf(arc);
  // Ends on different diagonals mirror each other.
  const mirrored = (to - from) % HALF_TURN === QUARTER_TURN;
  const [start] = placesOf(arc, steps, from, mirrored);
  const [end] = placesOf(arc, steps, to, mirrored);
  const origin = dashed ? placesOf(arc, steps, from)[1] : start;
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
    pixels.push({ x: (width + rightwardSign(quadrant) * x) / 2, y: (height - upwardSign(quadrant) * y) / 2 });
    lastPlace = place;
    originDrawn ||= place === origin;
  }
  // Where dashes come round again to the quadrant they began in, X is out by one at the seam: it loses
  // the last pixel in a descending quadrant, and in a rising one starts from it if the origin is not drawn.
  const home = quadrantOf(from);
  if (dashed && lastPlace >= home * count + loop) {
    if (home % 2) pixels.pop();
    else if (!originDrawn) pixels.unshift(...pixels.splice(-1));
  }
  return pixels;
}

/** Draws an arc of width 0, whose dashes are counted in pixels. */
export function strokeThinArc(sink: SpanSink, pen: Pen, arc: Arc): void {
  if (!arc.width && !arc.height) return;
  const dashed = pen.lineStyle !== 'solid';
  const pixels = pixelsOf(arc, dashed);
  if (arc.angle2 < 0) pixels.reverse();
  // Odd dashes go last, so they show where a flat ellipse runs back over itself.
  for (const odd of pen.lineStyle === 'double-dash' ? [false, true] : [false]) {
    const dash = new DashWalker(pen);
    for (const { x, y } of pixels) {
      if (!dashed || dash.odd === odd) sink.span(arc.y + y, arc.x + x, arc.x + x + 1, odd);
      dash.advance(1);
    }
  }
}
