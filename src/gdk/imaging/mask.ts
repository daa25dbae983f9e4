import { surfaceOf, type Drawable } from '../drawable.js';

/** A bitmap's pixels, one word each, with the bit in its lowest byte as 0 or 255. */
export function bitsOf(bitmap: Drawable, name: string): Int32Array {
  const { depth, words } = surfaceOf(bitmap, name);
  if (depth !== 1)
    throw new RangeError(`${name}'s depth must be 1, not ${depth}; draw on a new Pixmap(width, height, 1)`);
  return words;
}

/** The same for a mask, if one is given. It must have the size of its picture. */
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
