import { refuse } from '../arguments.js';
import { surfaceOf, type Drawable } from '../drawable.js';
import { rgbaOf, type ImageSource, type Rgba } from '../formats/images/rgba.js';

/** A copy of a drawable's or an image's pixels, with no alpha where the mask is clear. */
export function pictureOf(source: Drawable | ImageSource, mask?: Drawable | null): Rgba {
  if (!source?.width) refuse('source', 'a drawable or a Pixbuf', source);
  const isDrawable = 'getImage' in source;
  const { width, height, data: own } = rgbaOf(isDrawable ? source.getImage(0, 0, -1, -1) : source, 'source');
  const data = isDrawable ? own : own.slice();
  if (mask === undefined || mask === null) return { width, height, data };
  const bits = bitsOf(mask, 'mask');
  if (mask.width !== width || mask.height !== height)
    throw new RangeError(`mask must be ${width} by ${height}, not ${mask.width} by ${mask.height}`);
  for (let i = 0; i < data.length; i += 4) data[i + 3] &= bits[i];
  return { width, height, data };
}

/** A bitmap as RGBA, in which a one is white. */
export function bitsOf(bitmap: Drawable, name: string): Uint8ClampedArray {
  const { depth } = surfaceOf(bitmap, name);
  if (depth !== 1)
    throw new RangeError(`${name}'s depth must be 1, not ${depth}; draw on a new Pixmap(width, height, 1)`);
  return bitmap.getImage(0, 0, -1, -1).data;
}
