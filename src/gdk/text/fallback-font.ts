import type { FontData } from '../formats/fonts/font-data.js';
import { quote } from '../formats/format-error.js';
import { builtInFont, CELLS } from './built-in/built-in-font.js';
import { MAX_PIXEL_SIZE } from './font-description.js';
import { describedBy, parseFontName, type FontRequest } from './font-name.js';
import { systemFont } from './system-font.js';
import { hasSystemFonts } from './typefaces/canvas-text.js';

/** Without antialiasing, a system font falls apart under this em, or in a cell under this height. */
const SMALLEST_EM = 10;
const SMALLEST_CELL = 16;
/** A font of character cells has this much of its height for the em. */
const EM_OF_CELL = 10 / 13;

/** The built-in font that is nearest in size; for cells, the largest that fits in one. */
function nearestBuiltIn({ pixelSize, cellWidth, isCells, bold }: FontRequest): FontData {
  const fitsLarge = isCells ? pixelSize >= 12 && (cellWidth || 6) >= 6 : pixelSize >= SMALLEST_EM;
  const size = fitsLarge ? '6x13' : '5x7';
  const { width, height } = CELLS[size];
  const room = pixelSize / height;
  const zoom = (isCells ? Math.floor(Math.min(room, cellWidth / width || room)) : Math.round(room)) || 1;
  // Bold strokes close up the letters unless there is a pixel to spare.
  return builtInFont(size, zoom, bold && fitsLarge && Math.max(cellWidth, width * zoom) > width);
}

/** Centres the glyphs in the cells that were asked for, so that text lies where the real font would put it. */
function inCells(font: FontData, { pixelSize, cellWidth }: FontRequest): FontData {
  const spare = pixelSize - font.ascent - font.descent;
  return {
    ...font,
    ascent: font.ascent + Math.ceil(spare / 2),
    descent: font.descent + Math.floor(spare / 2),
    glyph(code) {
      const glyph = font.glyph(code);
      if (!glyph?.advance) return glyph;
      const advance = cellWidth * Math.max(Math.round(glyph.advance / cellWidth), 1);
      return { ...glyph, advance, left: glyph.left + ((advance - glyph.advance) >> 1) };
    },
  };
}

/** Where there are no system fonts, only a name that says its size plainly gets a stand-in unasked. */
export function hasFallback(name: string): boolean {
  return hasSystemFonts() || parseFontName(name).isCells || !!describedBy(name)?.hasSize;
}

/** What stands in for a font that is not registered: a system font, or a built-in one if that reads better. */
export function fallbackFont(name: string): FontData {
  const request = parseFontName(name);
  const pixelSize = (request.pixelSize = Math.min(Math.max(request.pixelSize, 1), MAX_PIXEL_SIZE));
  const { isCells, cellWidth } = request;
  const system = systemFont(request, pixelSize * (isCells ? EM_OF_CELL : 1));
  const own = system && pixelSize >= (isCells ? SMALLEST_CELL : SMALLEST_EM) ? null : nearestBuiltIn(request);
  const font = {
    ...(own ?? (system as FontData)),
    glyph: (code: number) => own?.glyph(code) ?? system?.glyph(code),
  };
  // A cell that is too small for any font is not kept to.
  const keepsCells = cellWidth >= CELLS['5x7'].width && pixelSize >= CELLS['5x7'].height;
  return {
    ...(keepsCells ? inCells(font, request) : font),
    name,
    warnings: [
      `no registered font fits ${quote(name, 100)}; a ${own ? 'built-in' : 'system'} font stands in`,
    ],
  };
}
