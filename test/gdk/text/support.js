import { canvas, sketchOf } from '../support.js';

/** A BDF file with one glyph, an L. */
export const tiny = (name = 'tiny') => `STARTFONT 2.1
COMMENT By André
FONT ${name}
FONTBOUNDINGBOX 3 3 0 -1
CHARS 1
STARTCHAR L
ENCODING 76
DWIDTH 4 0
BBX 3 2 0 0
BITMAP
80
e0
ENDCHAR
ENDFONT
`;

export function written(font, text, width = 120, height = 16, baseline = 11) {
  const { pixmap, gc } = canvas(width, height);
  pixmap.drawString(font, gc, 0, baseline, text);
  return pixmap;
}

/** A line of text as rows of `.` and `#`, as wide and as high as the font says. */
export function lineOf(font, text) {
  const { ascent, descent } = font;
  return sketchOf(written(font, text, font.stringWidth(text) || 1, ascent + descent, ascent));
}
