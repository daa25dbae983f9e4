import { Layout } from 'gdk-elements/gdk';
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

/** Draws a layout in white on a black pixmap. `values` are settings for the graphics context. */
export function drawn(layout, width, height, values) {
  const { pixmap, gc } = canvas(width, height, values);
  pixmap.drawLayout(gc, 0, 0, layout);
  return pixmap;
}

/** Returns a layout as rows of `.` and `#`, at exactly the size that the layout reports. */
export function sketchLayout(layout) {
  const { width, height } = layout.getPixelSize();
  return sketchOf(drawn(layout, width, height));
}

export function withMarkup(font, markup, options) {
  const layout = new Layout(font, '', options);
  layout.setMarkup(markup);
  return layout;
}
