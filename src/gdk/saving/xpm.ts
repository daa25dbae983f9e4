import { optionsOf, wholePoint } from '../arguments.js';
import { pixelOfBytes } from '../color/color.js';
import type { Drawable } from '../drawable.js';
import type { ImageSource } from '../formats/images/rgba.js';
import { TRANSPARENT } from '../formats/images/xpm.js';
import type { Point } from '../geometry.js';
import { identifierOf } from './identifier.js';
import { pictureOf } from './picture.js';

/** The characters used for colour keys. None of them can end a C string or start an escape, a trigraph or a comment. */
const KEYS = '.+@#$%&=-;>)!~^(_:<|0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

function keyOf(index: number, length: number): string {
  return length ? keyOf(Math.floor(index / KEYS.length), length - 1) + KEYS[index % KEYS.length] : '';
}

/**
 * Writes a picture as an XPM file, which is C source. Pixels with an alpha below 128 become transparent.
 *
 * @param source A drawable, a `Pixbuf` or an `ImageData`.
 * @param options `mask` is a bitmap of the same size; where it is 0, the picture is transparent.
 * `name` begins the C identifier, and is `image` by default. `hotspot` is the pointing pixel of a cursor.
 * @example
 * const file = toXpm(pixmap, { mask, name: 'icon' });
 */
export function toXpm(
  source: Drawable | ImageSource,
  options?: { mask?: Drawable | null; name?: string; hotspot?: Point | null },
): string {
  const { mask, name, hotspot } = optionsOf(options, ['mask', 'name', 'hotspot']);
  const stem = identifierOf(name).replace(/_xpm$/, '');
  const spot = hotspot && wholePoint(hotspot, 'hotspot');
  const { width, height, data } = pictureOf(source, mask);

  const palette = new Map<number, number>();
  const indices = new Int32Array(width * height).map((_, i) => {
    const pixel = data[4 * i + 3] < 128 ? TRANSPARENT : pixelOfBytes(data, 4 * i);
    return palette.get(pixel) ?? palette.set(pixel, palette.size).size - 1;
  });
  let keyLength = 1;
  while (KEYS.length ** keyLength < palette.size) keyLength++;
  const keys = Array.from(palette.values(), (index) => keyOf(index, keyLength));

  const strings = [[width, height, palette.size, keyLength, ...(spot ? [spot.x, spot.y] : [])].join(' ')];
  for (const [pixel, index] of palette) {
    const color = pixel === TRANSPARENT ? 'None' : `#${pixel.toString(16).padStart(6, '0').toUpperCase()}`;
    strings.push(`${keys[index]} c ${color}`);
  }
  for (let start = 0; start < indices.length; start += width)
    strings.push(Array.from(indices.subarray(start, start + width), (index) => keys[index]).join(''));
  return `/* XPM */\nstatic const char *${stem}_xpm[] = {\n"${strings.join('",\n"')}"\n};\n`;
}
