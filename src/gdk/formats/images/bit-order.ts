import { oneOf } from '../../arguments.js';

/**
 * How pixels are packed into bytes.
 *
 * - `lsb-first`: a byte is 8 pixels of a row, and its lowest bit is the leftmost (XBM, U8g2).
 * - `msb-first`: a byte is 8 pixels of a row, and its highest bit is the leftmost (Adafruit GFX, Marlin).
 * - `pages`: a byte is 8 pixels of a column, and its lowest bit is the top one (SSD1306).
 */
export type BitOrder = 'lsb-first' | 'msb-first' | 'pages';

export interface Packing {
  /** The number of bytes that the whole picture takes. */
  length: number;
  /** Where a pixel is stored: 8 times the index of its byte, plus the number of its bit. */
  bitIndexOf(x: number, y: number): number;
}

export function bitOrderOf(order: BitOrder = 'lsb-first'): BitOrder {
  return oneOf(order, 'order', ['lsb-first', 'msb-first', 'pages']);
}

/** Describes the layout of a picture. Rows are padded to whole items of `itemSize` bytes, stored low byte first. */
export function packingOf(order: BitOrder, width: number, height: number, itemSize = 1): Packing {
  const bits = 8 * itemSize;
  if (order === 'pages') {
    const bitIndexOf = (x: number, y: number): number =>
      (Math.floor(y / bits) * width + x) * bits + (y % bits);
    return { length: Math.ceil(height / bits) * width * itemSize, bitIndexOf };
  }
  const stride = Math.ceil(width / bits) * bits;
  const flip = order === 'msb-first' ? bits - 1 : 0;
  return { length: (stride * height) / 8, bitIndexOf: (x, y) => y * stride + (x ^ flip) };
}
