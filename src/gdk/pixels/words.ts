// A surface stores each pixel as a 32-bit integer, called a word. A word to paint with is called an ink.

/** The number of bits in a pixel: 24 for colour, or 1 for a bitmap. */
export type Depth = 1 | 24;

/** The alpha bits of a word. Its bytes are red, green, blue and 255, as in `ImageData` on a little-endian machine. */
export const OPAQUE = 0xff << 24;

/** Converts 0xRRGGBB to a word. A bitmap stores black and white words, so the same code can paint both depths. */
export function wordOf(pixel: number, depth: Depth): number {
  if (depth === 1) return OPAQUE | -(pixel & 1);
  return OPAQUE | ((pixel & 0xff) << 16) | (pixel & 0xff00) | (pixel >> 16);
}

/** The truth table of the `copy` function, which writes a word without reading the old one. */
export const COPY = 3;
