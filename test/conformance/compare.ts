import { drawInBrowser } from './in-browser.js';
import { drawWithGdk } from './real-gdk.js';
import { backgroundOf, drawWithPackage, type Picture, type Scene } from './scene.js';

export interface Comparison {
  scene: Scene;
  expected: Picture;
  actual: Picture;
  /** The number of pixels that differ. */
  wrong: number;
  /** The number of pixels that GDK or the package drew. */
  drawn: number;
  /** The largest difference in a colour channel, from 0 to 255. */
  channelDifference: number;
}

/**
 * The percentage of drawn pixels that must agree, for families in which the X server rounds or Pango wraps in its
 * own way. A family that is in none of these tables must be exact in every scene.
 */
const MIN_AGREEMENT: Record<string, number | undefined> = {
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
  'markup-layouts': 99.5,
  'unicode-layouts': 99.5,
  'layout-positions': 99.5,
  'line-breaks': 99.5,
  'break-classes': 99,
  'text-directions': 99.5,
  // Hinting differs between Chromium and GTK. Text that is one pixel out of place scores about 53%.
  'system-text': 88,
  primitives: 99.5,
  'own-primitives': 99.5,
};

/** For families in which GDK rounds colours in its own way: any pixel may differ by this much in a channel. */
const MAX_CHANNEL_DIFFERENCE: Record<string, number | undefined> = {
  bilinear: 1,
  reductions: 1,
  'drawn-bilinear': 2,
  composites: 3,
};

/** Browsers and GTK antialias differently. Pixels of text agree if no channel differs by more than a quarter. */
const ANTIALIASING_TOLERANCE = 64;
/** The width of text in a system font may differ from Pango's by this fraction, or by one pixel. */
const WIDTH_TOLERANCE = 0.03;

const hasCall = ({ calls }: Scene, name: string): boolean => calls.some(([, method]) => method === name);

export function pixelAt({ rgb }: Picture, index: number): number {
  return (rgb[index * 3] << 16) | (rgb[index * 3 + 1] << 8) | rgb[index * 3 + 2];
}

function channelDifferenceOf(a: number, b: number): number {
  return Math.max(...[0, 8, 16].map((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255))));
}

/** Returns the test for whether two different pixels of a scene are close enough to count as equal. */
function toleranceOf(scene: Scene): (expected: number, actual: number, index: number) => boolean {
  // The first pixel holds the width. The height and the baseline follow, and must be exact.
  if (hasCall(scene, 'plotSize'))
    return (expected, actual, index) =>
      index === 0 && Math.abs(actual - expected) <= Math.max(expected * WIDTH_TOLERANCE, 1);
  const isAntialiased = hasCall(scene, 'systemLayout');
  return (expected, actual) =>
    isAntialiased && channelDifferenceOf(expected, actual) <= ANTIALIASING_TOLERANCE;
}

function comparePictures(scene: Scene, expected: Picture, actual: Picture): Comparison {
  const background = backgroundOf(scene);
  const isCloseEnough = toleranceOf(scene);
  const result = { scene, expected, actual, wrong: 0, drawn: 0, channelDifference: 0 };
  for (let i = 0; i < expected.width * expected.height; i++) {
    const theirs = pixelAt(expected, i);
    const ours = pixelAt(actual, i);
    if (theirs !== background || ours !== background) result.drawn++;
    if (theirs === ours) continue;
    if (!isCloseEnough(theirs, ours, i)) result.wrong++;
    result.channelDifference = Math.max(result.channelDifference, channelDifferenceOf(theirs, ours));
  }
  return result;
}

function drawInNode(scene: Scene): Picture {
  try {
    return drawWithPackage(scene);
  } catch (cause) {
    throw new Error(`The package could not draw ${scene.name}`, { cause });
  }
}

/** Draws each scene with real GDK and with the package. */
export async function compare(scenes: Scene[]): Promise<Comparison[]> {
  const browserScenes = scenes.filter((scene) => hasCall(scene, 'systemLayout'));
  const browserPictures = browserScenes.length ? await drawInBrowser(browserScenes) : [];
  return drawWithGdk(scenes).flatMap((expected, index) => {
    const scene = scenes[index];
    if (!expected) return [];
    return comparePictures(
      scene,
      expected,
      browserPictures[browserScenes.indexOf(scene)] ?? drawInNode(scene),
    );
  });
}

/** Prints the result of a family, and returns whether the family is within its tolerance. */
export function report(family: string, comparisons: Comparison[]): boolean {
  const total = (key: 'wrong' | 'drawn'): number => comparisons.reduce((sum, each) => sum + each[key], 0);
  const agreement = 100 * (1 - total('wrong') / Math.max(total('drawn'), 1));
  const difference = comparisons.reduce((max, each) => Math.max(max, each.channelDifference), 0);
  const allowed = MAX_CHANNEL_DIFFERENCE[family];
  const passes =
    comparisons.length > 0 && (allowed ? difference <= allowed : agreement >= (MIN_AGREEMENT[family] ?? 100));
  const exact = `${comparisons.filter((each) => !each.channelDifference).length}/${comparisons.length}`;
  const share = (Math.floor(agreement * 1000) / 1000).toFixed(3);
  console.log(
    `${passes ? 'ok  ' : 'FAIL'} ${family.padEnd(18)} ${exact.padStart(9)} exact ${share.padStart(8)}% of drawn pixels` +
      (allowed ? `, the rest within ${difference} of 255` : ''),
  );
  return passes;
}
