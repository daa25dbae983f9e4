import type { FontData, Glyph } from '../formats/fonts/font-data.js';
import type { Stamp } from '../raster/span-sink.js';

/** The measures of a string, in pixels from its origin on the baseline. */
export interface TextExtents {
  /** Where its first glyph starts and its last one ends. */
  lbearing: number;
  rbearing: number;
  /** How far it moves the origin. */
  width: number;
  ascent: number;
  descent: number;
}

/** A glyph, ready to draw and to measure. */
export type TracedGlyph = Readonly<TextExtents> & Stamp;

export const NO_EXTENTS: TextExtents = { lbearing: 0, rbearing: 0, width: 0, ascent: 0, descent: 0 };

/** Grows `extents` round a box, `offset` to the right of the origin. */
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
  // X measures a glyph by its box, unless that is a whole character cell: then by its ink.
  const isCell = !left && width === advance && ascent === font.ascent && box.descent === font.descent;
  const { lbearing, rbearing, ascent: above, descent } = isCell ? (ink ?? NO_EXTENTS) : box;
  return { lbearing, rbearing, width: advance, ascent: above, descent, runs, pixels: [], stride: 0 };
}
