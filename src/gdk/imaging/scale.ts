// Scales pictures. Outside a picture, its edge pixels are repeated.
import { wordsOf, type Picture } from './picture.js';

/** How a picture is scaled. `nearest` keeps hard pixel edges, and `bilinear` mixes neighbouring pixels. */
export type Interpolation = 'nearest' | 'bilinear';

/** One axis of the result. It covers `count` pixels of the scaled picture, starting at pixel `first`. */
export interface Axis {
  first: number;
  count: number;
  scale: number;
}

/** GDK steps through the source in 1/65,536 of a pixel and positions its filter to 1/16. We match both to get its pixels. */
const FIXED_ONE = 65_536;
const PHASES = 16;
const MAX_TAPS = 1000;
/** Added before rounding down, so that a sum such as 254.9999999 still gives 255. */
const EPSILON = 1e-6;

/** The source pixels that are mixed into one pixel of the result. They begin at `start`, and the weights add up to 1. */
interface Taps {
  start: number;
  weights: number[];
}

const clamp = (index: number, size: number): number => Math.min(Math.max(index, 0), size - 1);

/** For each pixel of the result, the source pixel under its centre. */
function nearestIndices({ first, count, scale }: Axis, size: number): Int32Array {
  const step = Math.floor(FIXED_ONE / scale);
  return new Int32Array(count).map((_, i) =>
    clamp(Math.floor(((first + i) * step + Math.floor(step / 2)) / FIXED_ONE), size),
  );
}

/** When enlarging, a pixel is a mix of the two nearest source pixels. When reducing, it averages all that it covers. */
function tapsOf({ first, count, scale }: Axis, size: number): Taps[] {
  const step = Math.floor(FIXED_ONE / scale);
  const shift = scale > 1 ? Math.floor(((1 / scale - 1) / 2) * FIXED_ONE) : 0;
  // Averaging over a box that is one pixel wide is the same as linear interpolation, so one formula serves both.
  const span = Math.max(1 / scale, 1);
  return Array.from({ length: count }, (_, i) => {
    const from = Math.floor((((first + i) * step + shift) / FIXED_ONE) * PHASES) / PHASES;
    const start = clamp(Math.floor(from), size);
    const last = clamp(Math.ceil(from + span) - 1, size);
    const weights: number[] = [];
    for (let at = start; at <= last; at++)
      weights.push(((at === last ? span : at + 1 - from) - (at === start ? 0 : at - from)) / span);
    return { start, weights };
  });
}

function scaleNearest(source: Picture, target: Picture, xAxis: Axis, yAxis: Axis): void {
  const columns = nearestIndices(xAxis, source.width);
  const from = wordsOf(source);
  const to = wordsOf(target);
  const { width } = target;
  nearestIndices(yAxis, source.height).forEach((row, y, rows) => {
    if (row === rows[y - 1]) to.copyWithin(y * width, (y - 1) * width, y * width);
    else for (let x = 0; x < width; x++) to[y * width + x] = from[row * source.width + columns[x]];
  });
}

/** Colours are weighted by their alpha, so that a transparent pixel does not tint its neighbours. */
function scaleBilinear(
  { data, width, height }: Picture,
  { data: result }: Picture,
  xAxis: Axis,
  yAxis: Axis,
): void {
  const columns = tapsOf(xAxis, width);
  const left = columns[0].start * 4;
  const last = columns[columns.length - 1];
  const right = (last.start + last.weights.length) * 4;
  /** The source's rows, mixed for one row of the result. */
  const mixed = new Float64Array(right);
  let to = 0;
  for (const rows of tapsOf(yAxis, height)) {
    mixed.fill(0, left);
    rows.weights.forEach((weight, i) => {
      for (let at = left, from = (rows.start + i) * width * 4 + left; at < right; at += 4, from += 4) {
        const alpha = data[from + 3] * weight;
        mixed[at] += data[from] * alpha;
        mixed[at + 1] += data[from + 1] * alpha;
        mixed[at + 2] += data[from + 2] * alpha;
        mixed[at + 3] += alpha;
      }
    });
    for (const { start, weights } of columns) {
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let i = 0, at = start * 4; i < weights.length; i++, at += 4) {
        red += mixed[at] * weights[i];
        green += mixed[at + 1] * weights[i];
        blue += mixed[at + 2] * weights[i];
        alpha += mixed[at + 3] * weights[i];
      }
      if (alpha > EPSILON) {
        result[to] = (red / alpha + EPSILON) | 0;
        result[to + 1] = (green / alpha + EPSILON) | 0;
        result[to + 2] = (blue / alpha + EPSILON) | 0;
        result[to + 3] = (alpha + EPSILON) | 0;
      }
      to += 4;
    }
  }
}

/** If a pixel would mix more than `MAX_TAPS` others, GDK reduces in two equal steps. That changes the rounding. */
function scaleInSteps(source: Picture, target: Picture, xAxis: Axis, yAxis: Axis): void {
  const tapsAlong = ({ scale }: Axis): number => Math.ceil(1 + 1 / scale);
  const halfway = ({ scale }: Axis, size: number): Axis => ({
    first: 0,
    count: Math.max(Math.round(size * Math.sqrt(scale)), 1),
    scale: Math.sqrt(scale),
  });
  const [columns, rows] = [halfway(xAxis, source.width), halfway(yAxis, source.height)];
  // Skip the extra step if its picture would be large, as when one axis is enlarged greatly.
  const isAffordable = columns.count * rows.count * 4 <= source.data.length + target.data.length;
  if (tapsAlong(xAxis) * tapsAlong(yAxis) <= MAX_TAPS || !isAffordable)
    return scaleBilinear(source, target, xAxis, yAxis);
  const between = {
    width: columns.count,
    height: rows.count,
    data: new Uint8ClampedArray(columns.count * rows.count * 4),
  };
  scaleInSteps(source, between, columns, rows);
  scaleBilinear(
    between,
    target,
    { ...xAxis, scale: xAxis.scale / columns.scale },
    { ...yAxis, scale: yAxis.scale / rows.scale },
  );
}

/** Scales `source` into `target`, which must be new and have the size that the two axes give. */
export function scaleInto(
  source: Picture,
  target: Picture,
  xAxis: Axis,
  yAxis: Axis,
  interpolation: Interpolation,
): void {
  (interpolation === 'nearest' ? scaleNearest : scaleInSteps)(source, target, xAxis, yAxis);
}
