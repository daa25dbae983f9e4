export const WIDTH = 600;
export const HEIGHT = 400;

/**
 * Where the calls draw. Each call has the corner of a box, and a line as long as the box through its centre. These
 * are typed arrays, because reading an object from memory takes as long as drawing a point.
 */
export type Spots = Record<'x' | 'y' | 'x1' | 'y1' | 'x2' | 'y2', Int16Array>;

let state = 1;

/** Returns a whole number from 0 to below `limit`. The sequence is the same on every machine. */
export function randomBelow(limit: number): number {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
  return Math.floor(((state >>> 0) / 2 ** 32) * limit);
}

export const randomColor = (): string => `#${(1 + randomBelow(0xffffff)).toString(16).padStart(6, '0')}`;

/** Boxes of `size` pixels that lie wholly inside the field. */
export function randomSpots(count: number, size: number): Spots {
  const column = (valueAt: (index: number) => number): Int16Array =>
    new Int16Array(count).map((_, index) => valueAt(index));
  const x = column(() => randomBelow(WIDTH - size + 1));
  const y = column(() => randomBelow(Math.max(HEIGHT - size, 0) + 1));
  const degrees = column(() => randomBelow(360));
  const onCircle = (corners: Int16Array, turn: number): Int16Array =>
    column(
      (i) => corners[i] + Math.round((size / 2) * (1 + Math.sin(((degrees[i] + turn) * Math.PI) / 180))),
    );
  return { x, y, x1: onCircle(x, 90), y1: onCircle(y, 0), x2: onCircle(x, 270), y2: onCircle(y, 180) };
}
