import { OptionError } from '../options/option-error.js';
import {
  distance,
  highestScoring,
  histogramOf,
  medianColor,
  nearestColorFinder,
  pickPalette,
  SAME_COLOR_DISTANCE,
} from './image-colors.js';
import { MAX_CELLS } from './level-text.js';

// These limits apply unless the caller gives a size. They leave a word in a logo readable, and the wall quick to clear.
const MAX_COLUMNS = 64;
const MAX_ROWS = 24;
const MAX_BRICKS = 400;
const MIN_SIDE = 8;

/** Stands in for the colour of a pixel or cell that has no brick. */
const EMPTY = -1;

/** The most common colour of the image's border. It is `EMPTY` if the image has no plain, opaque margin. */
function findBackground(pixels: Int32Array, width: number): number {
  const border = pixels.filter((_, i) => i < width || i >= pixels.length - width || (i + 1) % width < 2);
  const { colors, counts } = histogramOf(border);
  const color = highestScoring(colors, counts);
  const matches = (pixel: number): boolean => distance(pixel, color) <= SAME_COLOR_DISTANCE;
  const share = (test: (pixel: number) => boolean): number => border.filter(test).length / border.length;
  // An image of one colour is all foreground.
  return share((pixel) => pixel < 0) < 0.02 && share(matches) > 0.55 && !pixels.every(matches)
    ? color
    : EMPTY;
}

/**
 * Lays a grid over a picture of `width` by `height` pixels, and returns each cell's colour.
 * `colorAt` takes coordinates from 0 to 1.
 */
function cellColors(
  colorAt: (u: number, v: number) => number,
  width: number,
  height: number,
  columns: number,
  rows: number,
): number[][] {
  // Every pixel is sampled at least once, so that no thin line is missed.
  const [samplesX, samplesY] = [Math.ceil(width / columns) + 2, Math.ceil(height / rows) + 2];
  let [sum, sumOfSquares] = [0, 0];
  const cells = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => {
      const samples: number[] = [];
      for (let v = 0.5; v < samplesY; v++) {
        for (let u = 0.5; u < samplesX; u++) {
          const color = colorAt((column + u / samplesX) / columns, (row + v / samplesY) / rows);
          if (color >= 0) samples.push(color);
        }
      }
      const coverage = samples.length;
      sum += coverage;
      sumOfSquares += coverage * coverage;
      return [coverage, medianColor(histogramOf(samples))];
    }),
  );
  // The threshold is relative to how full the inked cells typically are, so a drawing of thin lines gets bricks too.
  const minCoverage = (0.55 * sumOfSquares) / sum;
  return cells.map((row) => row.map(([coverage, color]) => (coverage < minCoverage ? EMPTY : color)));
}

/**
 * Turns an image into level text, with bricks in the image's own colours.
 * Pixels that are transparent, or have the colour of a plain margin, become gaps, and the margin is cropped.
 *
 * @param image An `ImageData`, or any object with a size and four bytes (red, green, blue, alpha) for each pixel.
 * @param size The number of `columns` or `rows`. With one of them the wall keeps the image's proportions, and with
 * both it is stretched. With neither, it gets about 400 bricks at most.
 * @throws {TypeError} If `image` does not have that shape.
 * @throws {RangeError} If the image is completely transparent, or `columns` or `rows` is not from 1 to 200.
 * @example
 * const game = new Breakout({ pictures: levelFromImage(imageData, { columns: 12 }) });
 */
export function levelFromImage(
  image: { width: number; height: number; data: ArrayLike<number> },
  { columns, rows }: { columns?: number; rows?: number } = {},
): string {
  const { width, height, data } = image ?? {};
  const isCount = (value: number): boolean => Number.isInteger(value) && value > 0;
  if (!isCount(width) || !isCount(height) || data?.length !== 4 * width * height) {
    throw new TypeError('image must have a width, a height and data of 4 bytes a pixel');
  }
  for (const [name, value = 1] of Object.entries({ columns, rows })) {
    if (!isCount(value) || value > MAX_CELLS) {
      throw new OptionError(name, value, `must be a whole number from 1 to ${MAX_CELLS}`);
    }
  }

  let maxAlpha = 0;
  for (let i = 3; i < data.length; i += 4) maxAlpha = Math.max(maxAlpha, data[i]);
  if (!maxAlpha) throw new RangeError('image is wholly transparent');
  const pixels = new Int32Array(width * height).map((_, i) =>
    data[(i *= 4) + 3] > maxAlpha / 2 ? (data[i] << 16) | (data[i + 1] << 8) | data[i + 2] : EMPTY,
  );
  const background = findBackground(pixels, width);

  // "Ink" is every pixel that is not background. It is "flat" where its neighbours have nearly the same colour.
  const [ink, flatInk] = [pixels.slice(), pixels.slice()];
  let [left, top, right, bottom, inkCount, flatCount] = [width, height, 0, 0, 0, 0];
  pixels.forEach((pixel, i) => {
    if (pixel < 0 || (background >= 0 && distance(pixel, background) <= SAME_COLOR_DISTANCE)) {
      pixels[i] = EMPTY;
      return;
    }
    const x = i % width;
    bottom = (i - x) / width + 1;
    left = Math.min(left, x);
    top = Math.min(top, bottom - 1);
    right = Math.max(right, x + 1);
    ink[inkCount++] = pixel;
    // Past the last pixel, a neighbour counts as black.
    if (distance(pixel, pixels[i + 1] ?? 0) + distance(pixel, pixels[i + width] ?? 0) < SAME_COLOR_DISTANCE)
      flatInk[flatCount++] = pixel;
  });

  // Picking from flat ink keeps the mixed colours of antialiased edges out of the palette.
  // Pixel art and dithered images have too little flat ink for that.
  const useFlatInk = inkCount > MAX_BRICKS && flatCount > inkCount / 9;
  const candidates = histogramOf(useFlatInk ? flatInk.subarray(0, flatCount) : ink.subarray(0, inkCount));
  // The background is in the palette, so that the paler half of an antialiased edge becomes a gap.
  const palette = pickPalette(
    candidates,
    background < 0 ? highestScoring(candidates.colors, candidates.counts) : background,
  );
  const nearestColor = nearestColorFinder(palette);
  const reduced = pixels.map((pixel) => (pixel < 0 ? EMPTY : nearestColor(pixel)));

  const [inkWidth, inkHeight] = [right - left, bottom - top];
  let scale = Math.min(MAX_COLUMNS / inkWidth, MAX_ROWS / inkHeight, Math.sqrt(MAX_BRICKS / inkCount));
  // Pixel art is enlarged only by a whole factor.
  if (scale > 1) scale = Math.ceil(MIN_SIDE / Math.max(inkWidth, inkHeight));
  scale = columns ? columns / inkWidth : rows ? rows / inkHeight : scale;
  const cellsFor = (length: number): number => Math.min(MAX_CELLS, Math.round(length * scale) || 1);
  const colorAt = (u: number, v: number): number => {
    const color = reduced[(top + Math.floor(v * inkHeight)) * width + left + Math.floor(u * inkWidth)];
    return color === background ? EMPTY : color;
  };
  // A fine texture fills more cells than its amount of ink suggests, so the grid shrinks until the bricks are few enough.
  for (; ; scale *= 0.95) {
    const cells = cellColors(colorAt, inkWidth, inkHeight, cellsFor(inkWidth), rows ?? cellsFor(inkHeight));
    const bricks = cells.flat().filter((color) => color >= 0);
    if (!columns && !rows && bricks.length > 1.1 * MAX_BRICKS) continue;
    const used = [...new Set(bricks)];
    const letterOf = (color: number): string => (color < 0 ? '.' : (used.indexOf(color) + 10).toString(36));
    return [
      ...used.map((color) => `${letterOf(color)}: #${color.toString(16).padStart(6, '0')}`),
      ...cells.map((row) => row.map(letterOf).join('')),
    ].join('\n');
  }
}
