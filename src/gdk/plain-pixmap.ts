import type { Bytes } from './arguments.js';
import { Drawable } from './drawable.js';
import { readXpm, TRANSPARENT, type Xpm } from './formats/images/xpm.js';
import type { Depth } from './pixels/words.js';

/** Draws an XPM picture on a new pixmap and a new mask. Its transparent pixels get the colour `background`. */
export function pixmapsOfXpm<T extends Drawable>(
  PixmapClass: new (width: number, height: number, depth: Depth) => T,
  { width, height, pixels }: Xpm,
  background: number,
): { pixmap: T; mask: T } {
  const [pixmap, mask] = [new PixmapClass(width, height, 24), new PixmapClass(width, height, 1)];
  const isOpaque = (x: number, y: number): boolean => pixels[y * width + x] !== TRANSPARENT;
  pixmap.surface.load((x, y) => (isOpaque(x, y) ? pixels[y * width + x] : background));
  mask.surface.load((x, y) => Number(isOpaque(x, y)));
  return { pixmap, mask };
}

/**
 * The part of `Pixmap` that the game uses. Bundlers cannot drop unused static methods,
 * so with the public class the game would also carry the readers of C headers and images.
 */
export class PlainPixmap extends Drawable {
  constructor(width: number, height: number, depth: Depth = 24) {
    super(width, height, depth);
  }

  static fromXpm(source: string | readonly string[] | Bytes): { pixmap: PlainPixmap; mask: PlainPixmap } {
    return pixmapsOfXpm(PlainPixmap, readXpm(source), 0);
  }
}
