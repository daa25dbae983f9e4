// The colour arithmetic of `levelFromImage`. Colours are 0xRRGGBB.
// Saved games and best scores depend on the exact wall, so even the way that ties are broken must not change.

/** Colours that are no farther apart than this count as one colour. It is more than the noise in a JPEG. */
export const SAME_COLOR_DISTANCE = 28;

/** Level text has one letter for each colour. */
const MAX_COLORS = 26;

/** Different colours in the order in which they first appear, and how often each one appears. */
export interface Histogram {
  colors: number[];
  counts: number[];
}

/** Counts colours in a hash table of its own, because a `Map` is many times slower for the colours of a photo. */
export function histogramOf(pixels: Int32Array | number[]): Histogram {
  const colors: number[] = [];
  const counts: number[] = [];
  // The table is at most half full. A slot holds a colour's index plus 1, or 0 if it is empty.
  const shift = Math.clz32(Math.min(pixels.length, 0xffffff)) - 1;
  const slots = new Int32Array(2 ** (32 - shift));
  for (let i = 0; i < pixels.length; i++) {
    const color = pixels[i];
    let slot = Math.imul(color, 0x9e3779b1) >>> shift;
    while (slots[slot] && colors[slots[slot] - 1] !== color) slot = (slot + 1) % slots.length;
    if (slots[slot]) counts[slots[slot] - 1]++;
    else {
      slots[slot] = colors.push(color);
      counts.push(1);
    }
  }
  return { colors, counts };
}

function squaredDistance(a: number, b: number): number {
  const red = ((a >> 16) & 255) - ((b >> 16) & 255);
  const green = ((a >> 8) & 255) - ((b >> 8) & 255);
  const blue = (a & 255) - (b & 255);
  return red * red + green * green + blue * blue;
}

export const distance = (a: number, b: number): number => Math.sqrt(squaredDistance(a, b));

/** The first colour that has the highest score, or black if there are no colours. */
export function highestScoring(colors: number[], scores: number[]): number {
  return colors[scores.indexOf(scores.reduce((a, b) => Math.max(a, b), -Infinity))] ?? 0;
}

/** The colour that is nearest to all the others. Unlike an average, it is never a mixture. */
export function medianColor({ colors, counts }: Histogram): number {
  const scoreOf = (color: number): number =>
    colors.reduce((sum, other, i) => sum - counts[i] * distance(color, other), 0);
  return highestScoring(colors, colors.map(scoreOf));
}

/**
 * Picks up to 26 colours, beginning with `first`. Each further one is common and far from those picked before it,
 * so that a logo keeps its exact colours.
 */
export function pickPalette({ colors, counts }: Histogram, first: number): number[] {
  const palette = [first];
  // A colour's score only falls as the palette grows. It is brought up to date only when it could still win.
  const scores = new Float64Array(colors.length).fill(Infinity);
  const picksCompared = new Uint8Array(colors.length);
  while (palette.length < MAX_COLORS) {
    let best = -1;
    for (let i = 0, bestScore = 0; i < colors.length; i++) {
      while (scores[i] > bestScore && picksCompared[i] < palette.length) {
        const gap = distance(colors[i], palette[picksCompared[i]++]);
        scores[i] = Math.min(scores[i], (gap - SAME_COLOR_DISTANCE) * counts[i]);
      }
      if (scores[i] > bestScore) bestScore = scores[(best = i)];
    }
    if (best < 0) break;
    palette.push(colors[best]);
  }
  return palette;
}

/** Returns a function that finds the nearest colour in the palette. Of two equally near, it takes the first. */
export function nearestColorFinder(palette: number[]): (color: number) => number {
  // The colour cube is cut into 4,096 blocks. Few colours of the palette can be the nearest within one block.
  const shortlists = new Array<number[] | undefined>(4096);
  const shortlistFor = (centre: number): number[] => {
    // No colour is more than 14 from its block's centre.
    const reach = Math.min(...palette.map((each) => distance(centre, each))) + 2 * 14;
    return palette.filter((each) => distance(centre, each) <= reach);
  };
  return (color) => {
    const corner = color & 0xf0f0f0;
    const block = ((corner >> 12) | corner) & 0xfff;
    const shortlist = (shortlists[block] ??= shortlistFor(corner | 0x080808));
    // The index is kept in the low bits, so that one comparison finds the nearest colour and breaks ties.
    let nearest = 2 ** 29;
    for (let i = 0; i < shortlist.length; i++)
      nearest = Math.min(nearest, (squaredDistance(color, shortlist[i]) << 5) | i);
    return shortlist[nearest & 31];
  };
}
