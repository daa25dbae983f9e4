import { optionsOf } from '../arguments.js';
import type { Drawable } from '../drawable.js';
import { bitOrderOf, packingOf, type BitOrder } from '../formats/images/bit-order.js';
import { bitsOf } from '../imaging/mask.js';
import { identifierOf } from './identifier.js';

const BYTES_PER_LINE = 12;

/**
 * Packs a bitmap's pixels eight to a byte. Padding bits are 0.
 *
 * @param bitmap A drawable of depth 1. `toBitmap` makes one from a colour picture.
 * @param options `order` says how to pack the pixels. The default is `lsb-first`.
 * @throws {RangeError} If the depth of `bitmap` is not 1.
 */
export function toBitmapData(bitmap: Drawable, options?: { order?: BitOrder }): Uint8Array<ArrayBuffer> {
  const order = bitOrderOf(optionsOf(options, ['order']).order);
  const bits = bitsOf(bitmap, 'bitmap');
  const { width, height } = bitmap;
  const { length, bitIndexOf } = packingOf(order, width, height);
  const bytes = new Uint8Array(length);
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) {
      const bit = bitIndexOf(x, y);
      bytes[bit >> 3] |= (bits[i] & 1) << (bit & 7);
    }
  }
  return bytes;
}

/**
 * Writes a bitmap as an XBM file, which is C source.
 *
 * @param bitmap A drawable of depth 1. `toBitmap` makes one from a colour picture.
 * @param options `name` begins the C identifiers, and is `image` by default. With an `order` other than
 * `lsb-first`, the file suits a display's driver, but image viewers show it wrongly.
 * @throws {RangeError} If the depth of `bitmap` is not 1.
 * @example
 * const header = toXbm(screen, { name: 'splash', order: 'pages' });
 */
export function toXbm(bitmap: Drawable, options?: { name?: string; order?: BitOrder }): string {
  const { name, order = 'lsb-first' } = optionsOf(options, ['name', 'order']);
  const stem = identifierOf(name);
  const bytes = toBitmapData(bitmap, { order });
  const hex = (byte: number): string => `0x${byte.toString(16).padStart(2, '0')}`;
  const lines: string[] = [];
  for (let i = 0; i < bytes.length; i += BYTES_PER_LINE)
    lines.push(`  ${Array.from(bytes.subarray(i, i + BYTES_PER_LINE), hex).join(', ')}`);
  return `${order === 'lsb-first' ? '' : `/* Bit order: ${order} */\n`}#define ${stem}_width ${bitmap.width}
#define ${stem}_height ${bitmap.height}
static unsigned char ${stem}_bits[] = {
${lines.join(',\n')} };
`;
}
