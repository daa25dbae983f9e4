// How a pixel is stored.
export type Depth = 1 | 24;

/** A word's bytes are red, green, blue and a full alpha, as `ImageData` has them on a little-endian machine. */
export const OPAQUE = 0xff << 24;

/** The word that stores the pixel 0xRRGGBB. Depth 1 stores black and white, so one painter serves both depths. */
export function wordOf(pixel: number, depth: Depth): number {
  if (depth === 1) return OPAQUE | -(pixel & 1);
  return OPAQUE | ((pixel & 0xff) << 16) | (pixel & 0xff00) | (pixel >> 16);
}

/** The truth table of the function that stores a word without reading it. */
export const COPY = 3;
