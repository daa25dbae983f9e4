// What a layout needs from a font, whether the font is a bitmap font or one of the browser's.
import type { Rectangle } from '../../geometry.js';
import type { Stamp } from '../../raster/span-sink.js';

/** The weight and slant that markup asks for. A missing field keeps the font's own value. */
export interface FontVariant {
  /** From 100 to 1000, as in CSS. */
  weight?: number;
  italic?: boolean;
}

/** A glyph whose pixels are on or off. Positions count from the glyph's origin on the baseline. */
export type SolidImage = Rectangle & Stamp;

/** An antialiased glyph. Positions count from the glyph's origin on the baseline. */
export interface SmoothImage extends Rectangle {
  /** One RGBA word for each pixel, row by row. Alpha is the top byte. */
  pixels: Uint32Array;
  /** Whether the glyph has colours of its own, as an emoji does. Otherwise only alpha is used. */
  isColored: boolean;
}

/** How one grapheme is drawn. */
export interface ShapedGlyph {
  advance: number;
  /** The image is made on first use, because measuring and wrapping do not need it. */
  getImage(): SolidImage | SmoothImage;
}

/** A font in one weight and slant. */
export interface Typeface {
  ascent: number;
  descent: number;
  /** The top rows of an underline and of a strikethrough, counted from the baseline, and their thickness. */
  underlineY: number;
  strikethroughY: number;
  lineThickness: number;
  /** Returns one glyph for each grapheme. The graphemes are in reading order. */
  shape(graphemes: string[], isRightToLeft: boolean): ShapedGlyph[];
}

/** An antialiased pixel counts as set from this alpha on. It is less than half, so that thin strokes survive. */
export const ALPHA_THRESHOLD = 104;

/** Returns the value that is cached for `key`, and creates it first if needed. A full cache starts again. */
export function cached<T>(cache: Map<string, T>, maxSize: number, key: string, create: () => T): T {
  let value = cache.get(key);
  if (value === undefined) {
    if (cache.size >= maxSize) cache.clear();
    cache.set(key, (value = create()));
  }
  return value;
}
