import { surfaceOf, type Drawable } from '../drawable.js';

/** Returns a bitmap's pixels, one word each. The lowest byte of a word is 255 for a set pixel, and otherwise 0. */
export function bitsOf(bitmap: Drawable, name: string): Int32Array {
  const { depth, words } = surfaceOf(bitmap, name);
  if (depth !== 1)
    throw new RangeError(
      `${name}'s depth must be 1, not ${depth}; draw on a new Pixmap(width, height, 1), or use toBitmap`,
    );
  return words;
}

/** Like `bitsOf`, for an optional mask. It throws if the mask does not have the size of its picture. */
export function maskOf(
  mask: Drawable | null | undefined,
  { width, height }: { width: number; height: number },
): Int32Array | null {
  if (mask === undefined || mask === null) return null;
  const bits = bitsOf(mask, 'mask');
  if (mask.width !== width || mask.height !== height)
    throw new RangeError(`mask must be ${width} by ${height}, not ${mask.width} by ${mask.height}`);
  return bits;
}
