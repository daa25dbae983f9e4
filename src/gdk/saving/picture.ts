import { refuse } from '../arguments.js';
import type { Drawable } from '../drawable.js';
import { rgbaOf, type ImageSource, type Rgba } from '../formats/images/rgba.js';
import { maskOf } from '../imaging/mask.js';

/** Copies the pixels of a drawable or an image. Where the mask is 0, the copy is transparent. */
export function pictureOf(source: Drawable | ImageSource, mask?: Drawable | null): Rgba {
  if (!source?.width) refuse('source', 'a drawable or a Pixbuf', source);
  const isDrawable = 'getImage' in source;
  const { width, height, data: own } = rgbaOf(isDrawable ? source.getImage(0, 0, -1, -1) : source, 'source');
  const data = isDrawable ? own : own.slice();
  maskOf(mask, source)?.forEach((bit, i) => (data[i * 4 + 3] &= bit));
  return { width, height, data };
}
