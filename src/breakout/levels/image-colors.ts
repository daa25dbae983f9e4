/** Colours that lie closer than this count as one. It is above the noise of a JPEG. */
export const ALIKE = 28;

/** How often each colour, 0xRRGGBB, was seen. */
export type Tally = Map<number, number>;

export const count = (tally: Tally, color: number): Tally => tally.set(color, (tally.get(color) ?? 0) + 1);

export function distance(a: number, b: number): number {
  let sum = 0;
  for (const shift of [0, 8, 16]) {
    const step = ((a >> shift) & 255) - ((b >> shift) & 255);
    sum += step * step;
  }
  return Math.sqrt(sum);
}

/** The first colour with the highest score. */
export function best(tally: Tally, scoreOf: (color: number, times: number) => number): number {
  let [found, most] = [0, -Infinity];
  for (const [color, times] of tally) {
    const score = scoreOf(color, times);
    if (score > most) [found, most] = [color, score];
  }
  return found;
}

/** The colour that is nearest to all the others: of two the commoner, and never a mixture. */
export const median = (tally: Tally): number =>
  best(tally, (color) => [...tally].reduce((sum, [other, times]) => sum - times * distance(color, other), 0));

/**
 * Maps each colour to the nearest of at most 26 of the candidates. Each pick is common, and far from those
 * before it, so a logo keeps its exact colours.
 */
export function reduceColors(colors: Tally, candidates: Tally): Map<number, number> {
  const nearest = new Map<number, number>();
  const away = (color: number, pick = nearest.get(color)): number =>
    pick === undefined ? 999 : distance(color, pick);
  for (let picks = 26; picks--;) {
    const pick = best(candidates, (color, times) => (away(color) - ALIKE) * times);
    if (away(pick) <= ALIKE) break;
    for (const [color] of colors) if (distance(color, pick) < away(color)) nearest.set(color, pick);
  }
  return nearest;
}
