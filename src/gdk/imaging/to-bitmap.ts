import { oneOf, optionsOf, within } from '../arguments.js';
import { pixelOf, type ColorLike } from '../color/color.js';
import type { Drawable } from '../drawable.js';
import type { ImageSource } from '../formats/images/rgba.js';
import { Pixmap } from '../pixmap.js';
import { pictureOf } from '../saving/picture.js';

/**
 * How `toBitmap` shows shades of grey. `none` gives solid areas, and suits text and line art. `ordered` uses a regular
 * pattern, which stays still in an animation. `diffusion` (Floyd and Steinberg's method) suits photos.
 */
export type Dither = 'none' | 'ordered' | 'diffusion';

/** The options of `toBitmap`. */
export interface BitmapOptions {
  /**
   * The lowest brightness, from 0 to 255, at which a pixel is set. The default is 128.
   * With dithering, it is the brightness at which half of the pixels are set.
   */
  threshold?: number;
  /** How shades of grey are shown. The default is `none`. */
  dither?: Dither;
  /** The colour that shows through transparent pixels. The default is black. */
  background?: ColorLike;
}

/** The brightness that the eye sees, from 0 to 255, with the weights of ITU-R BT.601. */
const brightnessOf = (red: number, green: number, blue: number): number =>
  (299 * red + 587 * green + 114 * blue) / 1000;

/** The level, between 0 and 1, above which a pixel is set in Bayer's pattern of 8 by 8 pixels. */
function bayerLevel(x: number, y: number): number {
  let rank = 0;
  for (let bit = 0; bit < 3; bit++) rank = 4 * rank + 2 * (((x ^ y) >> bit) & 1) + ((y >> bit) & 1);
  return (rank + 0.5) / 64;
}

/** Returns a function that rounds each pixel's level in turn, and passes the error on to the pixels still to come. */
function errorDiffuser(width: number): (level: number, x: number) => boolean {
  // Column x is at index x + 1, so that errors can fall off both edges.
  let [row, below] = [new Float64Array(width + 2), new Float64Array(width + 2)];
  return (level, x) => {
    if (!x) [row, below] = [below, row.fill(0)];
    const wanted = level + row[x + 1];
    const isSet = wanted > 0.5;
    const share = (wanted - Number(isSet)) / 16;
    row[x + 2] += 7 * share;
    below[x] += 3 * share;
    below[x + 1] += 5 * share;
    below[x + 2] += share;
    return isSet;
  };
}

/**
 * Converts a picture to a bitmap, in which the bright pixels are set.
 *
 * @param source A drawable, a `Pixbuf` or an `ImageData`. It is not changed.
 * @returns A new pixmap of depth 1 and of the same size.
 * @throws {RangeError} If `threshold` is not from 0 to 255, or `dither` is not a known method.
 * @example
 * const photo = await Pixbuf.decode(file, { width: 128, height: 64 });
 * const header = toXbm(toBitmap(photo, { dither: 'diffusion' }), { order: 'pages' });
 */
export function toBitmap(source: Drawable | ImageSource, options?: BitmapOptions): Pixmap {
  const given = optionsOf(options, ['threshold', 'dither', 'background']);
  // Half a step lower, so that a pixel whose brightness rounds to the threshold is set.
  const middle = within(given.threshold ?? 128, 'threshold', 0, 255) - 0.5;
  const dither = oneOf(given.dither ?? 'none', 'dither', ['none', 'ordered', 'diffusion']);
  const color = pixelOf(given.background ?? 0, 'background');
  const background = brightnessOf(color >> 16, (color >> 8) & 255, color & 255);
  const { width, height, data } = pictureOf(source);

  const diffuse = errorDiffuser(width);
  const bitmap = new Pixmap(width, height, 1);
  bitmap.surface.load((x, y) => {
    const i = 4 * (y * width + x);
    const alpha = data[i + 3] / 255;
    const brightness = alpha * brightnessOf(data[i], data[i + 1], data[i + 2]) + (1 - alpha) * background;
    if (dither === 'none') return Number(brightness >= middle);
    // The threshold becomes one half, while black stays 0 and white stays 1, so that neither gets stray dots.
    const level = 0.5 + (0.5 * (brightness - middle)) / (brightness < middle ? middle : 255 - middle);
    return Number(dither === 'ordered' ? level > bayerLevel(x, y) : diffuse(level, x));
  });
  return bitmap;
}
