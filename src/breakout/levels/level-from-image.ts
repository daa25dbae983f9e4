import { OptionError } from '../options/option-error.js';
import { ALIKE, best, count, distance, median, reduceColors, type Tally } from './image-colors.js';
import { MOST_CELLS } from './level-text.js';

// Unless the caller gives a size: enough to read a wordmark, and few enough to clear.
const MOST_COLUMNS = 64;
const MOST_ROWS = 24;
const MOST_BRICKS = 400;
const LEAST_SIDE = 8;

/** In place of a transparent pixel's colour. */
const CLEAR = -1;

/** A grid over a picture of `width` by `height` pixels, whose `colorAt` takes shares of its sides. */
function cellColors(
  colorAt: (u: number, v: number) => number,
  width: number,
  height: number,
  columns: number,
  rows: number,
): number[][] {
  // At least one sample a pixel, so that no line is missed.
  const [across, down] = [Math.ceil(width / columns) + 2, Math.ceil(height / rows) + 2];
  let [sum, squares] = [0, 0];
  const cells = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => {
      const votes: Tally = new Map();
      let cover = 0;
      for (let v = 0.5; v < down; v++) {
        for (let u = 0.5; u < across; u++) {
          const color = colorAt((column + u / across) / columns, (row + v / down) / rows);
          if (color < 0) continue;
          count(votes, color);
          cover++;
        }
      }
      sum += cover;
      squares += cover * cover;
      return [cover, median(votes)];
    }),
  );
  // A brick needs over half the cover of the cell that ink typically lies in, so thin lines stay too.
  return cells.map((row) => row.map(([cover, color]) => (cover < (0.55 * squares) / sum ? CLEAR : color)));
}

/**
 * Level text that shows an RGBA image, such as an `ImageData`, in its own colours. What is transparent, or has the
 * colour of a plain margin, becomes gaps and is cropped. One of `columns` and `rows` keeps the proportions.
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
    if (!isCount(value) || value > MOST_CELLS) {
      throw new OptionError(name, value, `must be a whole number from 1 to ${MOST_CELLS}`);
    }
  }

  let opacity = 0;
  for (let at = 3; at < data.length; at += 4) opacity = Math.max(opacity, data[at]);
  if (!opacity) throw new RangeError('image is wholly transparent');
  const pixels = new Int32Array(width * height).map((_, at) =>
    data[(at *= 4) + 3] > opacity / 2 ? (data[at] << 16) | (data[at + 1] << 8) | data[at + 2] : CLEAR,
  );

  // An opaque image's background is the colour of most of its border, if there is more to see than that.
  const border = pixels.filter((_, at) => at < width || at >= pixels.length - width || (at + 1) % width < 2);
  const plain = best(border.reduce(count, new Map()), (_, times) => times);
  const isPlain = (pixel: number): boolean => distance(pixel, plain) <= ALIKE;
  const share = (test: (pixel: number) => boolean): number => border.filter(test).length / border.length;
  const background =
    share((pixel) => pixel < 0) < 0.02 && share(isPlain) > 0.55 && !pixels.every(isPlain) ? plain : CLEAR;

  // The background comes first in the palette, and so takes the paler half of each fringe.
  const [all, flat]: Tally[] = [0, 0].map(() => new Map(background < 0 ? [] : [[plain, 1e9]]));
  let [left, top, right, bottom, ink, flatInk] = [width, height, 0, 0, 0, 0];
  pixels.forEach((pixel, at) => {
    if (pixel < 0 || (background >= 0 && isPlain(pixel))) return;
    const x = at % width;
    bottom = (at - x) / width + 1;
    left = Math.min(left, x);
    top = Math.min(top, bottom - 1);
    right = Math.max(right, x + 1);
    count(all, pixel);
    ink++;
    if (distance(pixel, pixels[at + 1]) + distance(pixel, pixels[at + width]) < ALIKE) {
      count(flat, pixel);
      flatInk++;
    }
  });
  // Antialiasing's fringes are never flat. Nor are the details of pixel art, or the dots of a dithered image.
  const palette = reduceColors(all, ink > MOST_BRICKS && flatInk > ink / 9 ? flat : all);

  const [across, down] = [right - left, bottom - top];
  let scale = Math.min(MOST_COLUMNS / across, MOST_ROWS / down, Math.sqrt(MOST_BRICKS / ink));
  // Pixel art keeps whole pixels.
  if (scale > 1) scale = Math.ceil(LEAST_SIDE / Math.max(across, down));
  scale = columns ? columns / across : rows ? rows / down : scale;
  const cellsOf = (length: number): number => Math.min(MOST_CELLS, Math.round(length * scale) || 1);
  const colorAt = (u: number, v: number): number => {
    const color =
      palette.get(pixels[(top + Math.floor(v * down)) * width + left + Math.floor(u * across)]) ?? CLEAR;
    return color === background ? CLEAR : color;
  };
  // A fine texture fills more cells than its ink foretold, and then gets fewer.
  for (; ; scale *= 0.95) {
    const cells = cellColors(colorAt, across, down, cellsOf(across), rows ?? cellsOf(down));
    const bricks = cells.flat().filter((color) => color >= 0);
    if (!columns && !rows && bricks.length > 1.1 * MOST_BRICKS) continue;
    const used = [...new Set(bricks)];
    const letterOf = (color: number): string => (color < 0 ? '.' : (used.indexOf(color) + 10).toString(36));
    return [
      ...used.map((color) => `${letterOf(color)}: #${color.toString(16).padStart(6, '0')}`),
      ...cells.map((row) => row.map(letterOf).join('')),
    ].join('\n');
  }
}
