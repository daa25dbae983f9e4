// Samples a picture at another size. Beyond its edges, the edge's pixels go on.
import { wordsOf, type Picture } from './picture.js';

export type Interpolation = 'nearest' | 'bilinear';

/** One direction of the result: `count` pixels, from number `first` of the picture as enlarged by `scale`. */
export interface Axis {
  first: number;
  count: number;
  scale: number;
}

/** GDK steps through the source in 65,536ths of a pixel, and places its filter to a sixteenth. The pixels depend on both. */
const ONE = 65_536;
const PHASES = 16;
const MOST_TAPS = 1000;
/** Keeps a whole number whole when sums that should give it are rounded down. */
const SLACK = 1e-6;

/** The source pixels that make one pixel of the result: their weights, which add up to 1, from `start` on. */
interface Taps {
  start: number;
  weights: number[];
}

const clamp = (index: number, size: number): number => Math.min(Math.max(index, 0), size - 1);

/** For each pixel of the result, the source pixel under its centre. */
function nearestOf({ first, count, scale }: Axis, size: number): Int32Array {
  const step = Math.floor(ONE / scale);
  return new Int32Array(count).map((_, i) =>
    clamp(Math.floor(((first + i) * step + Math.floor(step / 2)) / ONE), size),
  );
}

/** Enlarging, a pixel mixes the two whose centres are nearest to its own. Reducing, it averages all that it covers. */
function tapsOf({ first, count, scale }: Axis, size: number): Taps[] {
  const step = Math.floor(ONE / scale);
  const shift = scale > 1 ? Math.floor(((1 / scale - 1) / 2) * ONE) : 0;
  // A box one pixel wide covers two neighbours in just the shares of a linear mix.
  const span = Math.max(1 / scale, 1);
  return Array.from({ length: count }, (_, i) => {
    const from = Math.floor((((first + i) * step + shift) / ONE) * PHASES) / PHASES;
    const start = clamp(Math.floor(from), size);
    const last = clamp(Math.ceil(from + span) - 1, size);
    const weights: number[] = [];
    for (let at = start; at <= last; at++)
      weights.push(((at === last ? span : at + 1 - from) - (at === start ? 0 : at - from)) / span);
    return { start, weights };
  });
}

function scaleNearest(source: Picture, target: Picture, across: Axis, down: Axis): void {
  const columns = nearestOf(across, source.width);
  const from = wordsOf(source);
  const to = wordsOf(target);
  const { width } = target;
  nearestOf(down, source.height).forEach((row, y, rows) => {
    if (row === rows[y - 1]) to.copyWithin(y * width, (y - 1) * width, y * width);
    else for (let x = 0; x < width; x++) to[y * width + x] = from[row * source.width + columns[x]];
  });
}

/** Colours are weighted by their alpha, so that what is transparent does not tint its neighbours. */
function scaleBilinear(
  { data, width, height }: Picture,
  { data: result }: Picture,
  across: Axis,
  down: Axis,
): void {
  const columns = tapsOf(across, width);
  const left = columns[0].start * 4;
  const last = columns[columns.length - 1];
  const right = (last.start + last.weights.length) * 4;
  /** The source's rows, mixed for one row of the result. */
  const mixed = new Float64Array(right);
  let to = 0;
  for (const rows of tapsOf(down, height)) {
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
      if (alpha > SLACK) {
        result[to] = (red / alpha + SLACK) | 0;
        result[to + 1] = (green / alpha + SLACK) | 0;
        result[to + 2] = (blue / alpha + SLACK) | 0;
        result[to + 3] = (alpha + SLACK) | 0;
      }
      to += 4;
    }
  }
}

/** Where a pixel would mix more than `MOST_TAPS` others, GDK reduces in two equal steps, and their rounding shows. */
function scaleInSteps(source: Picture, target: Picture, across: Axis, down: Axis): void {
  const tapsAlong = ({ scale }: Axis): number => Math.ceil(1 + 1 / scale);
  const halfway = ({ scale }: Axis, size: number): Axis => ({
    first: 0,
    count: Math.max(Math.round(size * Math.sqrt(scale)), 1),
    scale: Math.sqrt(scale),
  });
  const [columns, rows] = [halfway(across, source.width), halfway(down, source.height)];
  // A small part of a huge enlargement must not cost all of it.
  const isAffordable = columns.count * rows.count * 4 <= source.data.length + target.data.length;
  if (tapsAlong(across) * tapsAlong(down) <= MOST_TAPS || !isAffordable)
    return scaleBilinear(source, target, across, down);
  const between = {
    width: columns.count,
    height: rows.count,
    data: new Uint8ClampedArray(columns.count * rows.count * 4),
  };
  scaleInSteps(source, between, columns, rows);
  scaleBilinear(
    between,
    target,
    { ...across, scale: across.scale / columns.scale },
    { ...down, scale: down.scale / rows.scale },
  );
}

/** Fills `target`, which is new and has the size of the two axes. */
export function scaleInto(
  source: Picture,
  target: Picture,
  across: Axis,
  down: Axis,
  interpolation: Interpolation,
): void {
  (interpolation === 'nearest' ? scaleNearest : scaleInSteps)(source, target, across, down);
}
