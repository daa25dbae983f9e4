import { drawWithGdk } from './real-gdk.js';
import { drawWithPackage, groundOf, type Picture, type Scene } from './scene.js';

export interface Comparison {
  scene: Scene;
  expected: Picture;
  actual: Picture;
  /** How many pixels differ, and how many either side drew. */
  wrong: number;
  drawn: number;
  /** The most that a channel differs by, of 255. */
  step: number;
}

/**
 * Where the X server rounds, or Pango wraps, in its own way: the least percentage of drawn pixels that must agree.
 * Every other family must be exact in every scene.
 */
const FLOORS: Record<string, number | undefined> = {
  'filled-arcs': 99.95,
  'thin-arcs': 99.5,
  'wide-lines': 99.95,
  'wide-joins': 99.5,
  'wide-dashes': 98,
  'wide-arcs': 97,
  'dashed-arcs': 85,
  'xor-arcs': 98,
  'state-wide-lines': 99.5,
  'state-arcs': 99,
  layouts: 99.5,
  'own-layouts': 99.5,
  'state-layouts': 99.5,
  'colored-layouts': 99.5,
  primitives: 99.5,
  'own-primitives': 99.5,
};

/** Where GDK rounds sums of colours in its own way: any pixel may differ, by at most this much in a channel. */
const STEPS: Record<string, number | undefined> = {
  bilinear: 1,
  reductions: 1,
  'drawn-bilinear': 2,
  composites: 3,
};

export function pixelAt({ rgb }: Picture, index: number): number {
  return (rgb[index * 3] << 16) | (rgb[index * 3 + 1] << 8) | rgb[index * 3 + 2];
}

/** Draws each scene with real GDK and with the package. */
export function compare(scenes: Scene[]): Comparison[] {
  return drawWithGdk(scenes).flatMap((expected, index) => {
    if (!expected) return [];
    const scene = scenes[index];
    let actual: Picture;
    try {
      actual = drawWithPackage(scene);
    } catch (cause) {
      throw new Error(`The package could not draw ${scene.name}`, { cause });
    }
    const ground = groundOf(scene);
    let wrong = 0;
    let drawn = 0;
    for (let i = 0; i < expected.width * expected.height; i++) {
      const theirs = pixelAt(expected, i);
      const ours = pixelAt(actual, i);
      if (theirs !== ours) wrong++;
      if (theirs !== ground || ours !== ground) drawn++;
    }
    const step = actual.rgb.reduce((most, value, i) => Math.max(most, Math.abs(value - expected.rgb[i])), 0);
    return { scene, expected, actual, wrong, drawn, step };
  });
}

/** Prints a family's line, and says whether it meets its floor. */
export function report(family: string, comparisons: Comparison[]): boolean {
  const total = (key: 'wrong' | 'drawn'): number => comparisons.reduce((sum, each) => sum + each[key], 0);
  const agreement = 100 * (1 - total('wrong') / Math.max(total('drawn'), 1));
  const step = comparisons.reduce((most, each) => Math.max(most, each.step), 0);
  const allowed = STEPS[family];
  const met = comparisons.length > 0 && (allowed ? step <= allowed : agreement >= (FLOORS[family] ?? 100));
  const exact = `${comparisons.filter(({ wrong }) => !wrong).length}/${comparisons.length}`;
  const share = (Math.floor(agreement * 1000) / 1000).toFixed(3);
  console.log(
    `${met ? 'ok   ' : 'SHORT'} ${family.padEnd(18)} ${exact.padStart(9)} exact ${share.padStart(8)}% of drawn pixels` +
      (allowed ? `, the rest within ${step} of 255` : ''),
  );
  return met;
}
