import type { FontData, Glyph } from '../formats/fonts/font-data.js';
import type { Stamp } from '../raster/span-sink.js';

/** The size of a string, in pixels from its origin on the baseline. */
export interface TextExtents {
  /** The left edge of the glyphs. */
  lbearing: number;
  /** The right edge of the glyphs. */
  rbearing: number;
  /** The distance to the origin of a string that follows this one. */
  width: number;
  /** How far the glyphs reach above the baseline. */
  ascent: number;
  /** How far the glyphs reach below the baseline. */
  descent: number;
}

/** A glyph as horizontal runs of pixels, with its extents. */
export type TracedGlyph = Readonly<TextExtents> & Stamp;

export const NO_EXTENTS: TextExtents = { lbearing: 0, rbearing: 0, width: 0, ascent: 0, descent: 0 };

/** Returns `extents` enlarged to include a box that lies `offset` pixels to the right of the origin. */
export function extendExtents(extents: TextExtents | undefined, box: TextExtents, offset = 0): TextExtents {
  return {
    lbearing: Math.min(extents?.lbearing ?? Infinity, offset + box.lbearing),
    rbearing: Math.max(extents?.rbearing ?? -Infinity, offset + box.rbearing),
    width: offset + box.width,
    ascent: Math.max(extents?.ascent ?? -Infinity, box.ascent),
    descent: Math.max(extents?.descent ?? -Infinity, box.descent),
  };
}

export function traceGlyph(glyph: Glyph, font: FontData): TracedGlyph {
  const { advance, left, ascent, width, height } = glyph;
  const runs: number[] = [];
  let ink: TextExtents | undefined;
  for (let y = 0; y < height; y++) {
    const end = glyph.rowWidth?.(y) ?? width;
    for (let x = 0; x < end; x++) {
      const start = x;
      while (x < end && glyph.isSet(x, y)) x++;
      if (x === start) continue;
      runs.push(y - ascent, left + start, left + x);
      ink = extendExtents(ink, {
        lbearing: left + start,
        rbearing: left + x,
        width,
        ascent: ascent - y,
        descent: y + 1 - ascent,
      });
    }
  }
  const box = { lbearing: left, rbearing: left + width, ascent, descent: height - ascent };
  // X measures a glyph by its box. If the box is a whole character cell, X measures the ink instead.
  const isCell = !left && width === advance && ascent === font.ascent && box.descent === font.descent;
  const { lbearing, rbearing, ascent: above, descent } = isCell ? (ink ?? NO_EXTENTS) : box;
  return { lbearing, rbearing, width: advance, ascent: above, descent, runs, pixels: [], stride: 0 };
}
