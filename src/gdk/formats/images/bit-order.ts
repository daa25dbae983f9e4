import { oneOf } from '../../arguments.js';

/**
 * How pixels are packed into bytes. In rows, the leftmost pixel is a byte's lowest bit (XBM) or its highest
 * (Adafruit GFX). In `pages` (SSD1306), a byte is 8 pixels down, with the lowest bit on top.
 */
export type BitOrder = 'lsb-first' | 'msb-first' | 'pages';

export interface Packing {
  /** In bytes. */
  length: number;
  /** 8 times the index of a pixel's byte, plus the number of its bit. */
  bitIndexOf(x: number, y: number): number;
}

export function bitOrderOf(order: BitOrder = 'lsb-first'): BitOrder {
  return oneOf(order, 'order', ['lsb-first', 'msb-first', 'pages']);
}

/** Rows are padded to whole items of `itemSize` bytes, each with its low byte first. */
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
