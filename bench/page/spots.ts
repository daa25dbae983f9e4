export const WIDTH = 600;
export const HEIGHT = 400;

/** Where one call draws: the corner of a box, and a line of the box's length through its centre. */
export interface Spot {
  x: number;
  y: number;
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

let state = 1;

/** From 0 up to `limit`. Seeded, so that every run draws the same. */
export function randomBelow(limit: number): number {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
  // `| 0` has the engine keep it as an integer, as a program's coordinates are.
  return (((state >>> 0) / 2 ** 32) * limit) | 0;
}

export const randomColor = (): string => `#${(1 + randomBelow(0xffffff)).toString(16).padStart(6, '0')}`;

/** Boxes of `size` pixels that lie wholly inside the field. */
export function randomSpots(count: number, size: number): Spot[] {
  return Array.from({ length: count }, () => {
    const x = randomBelow(Math.max(WIDTH - size, 1));
    const y = randomBelow(Math.max(HEIGHT - size, 1));
    const angle = (randomBelow(360) * Math.PI) / 180;
    const along = (share: number): number => Math.round((size * (1 + share)) / 2) | 0;
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    return { x, y, x1: x + along(cosine), y1: y + along(sine), x2: x + along(-cosine), y2: y + along(-sine) };
  });
}
