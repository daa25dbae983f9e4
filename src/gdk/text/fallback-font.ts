import type { FontData } from '../formats/fonts/font-data.js';
import { quote } from '../formats/format-error.js';
import { builtInFont, CELLS } from './built-in/built-in-font.js';
import { MAX_PIXEL_SIZE } from './font-description.js';
import { parseLoadDescription, parseFontName, type FontRequest } from './font-name.js';
import { systemFont } from './system-font.js';
import { hasSystemFonts } from './typefaces/canvas-text.js';

/** Without antialiasing, a system font is unreadable below this size, or in a cell below this height. */
const MIN_SYSTEM_FONT_SIZE = 10;
const MIN_SYSTEM_CELL_HEIGHT = 16;
/** The size of a fixed font, as a fraction of the height of its cell. */
const SIZE_PER_CELL_HEIGHT = 10 / 13;

/** Returns the built-in font that is closest in size. For a fixed font, it is the largest one that fits the cell. */
function nearestBuiltIn({ pixelSize, cellWidth, isFixedCell, bold }: FontRequest): FontData {
  const fitsLarge = isFixedCell
    ? pixelSize >= 12 && (cellWidth || 6) >= 6
    : pixelSize >= MIN_SYSTEM_FONT_SIZE;
  const size = fitsLarge ? '6x13' : '5x7';
  const { width, height } = CELLS[size];
  const scale = pixelSize / height;
  const zoom =
    (isFixedCell ? Math.floor(Math.min(scale, cellWidth / width || scale)) : Math.round(scale)) || 1;
  // Bold letters run into each other unless the cell has a spare column.
  return builtInFont(size, zoom, bold && fitsLarge && Math.max(cellWidth, width * zoom) > width);
}

/** Centres the glyphs in cells of the requested size, so that text lies where the real font would put it. */
function centerInCells(font: FontData, { pixelSize, cellWidth }: FontRequest): FontData {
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

/** Returns whether a name gets a substitute by default. Without system fonts, the name must state a size. */
export function hasFallback(name: string): boolean {
  return hasSystemFonts() || parseFontName(name).isFixedCell || !!parseLoadDescription(name)?.hasSize;
}

/** Returns a substitute for a font that is not registered: a system font, or a built-in one if that is more legible. */
export function fallbackFont(name: string): FontData {
  const request = parseFontName(name);
  const pixelSize = (request.pixelSize = Math.min(Math.max(request.pixelSize, 1), MAX_PIXEL_SIZE));
  const { isFixedCell, cellWidth } = request;
  const system = systemFont(request, pixelSize * (isFixedCell ? SIZE_PER_CELL_HEIGHT : 1));
  const builtIn =
    system && pixelSize >= (isFixedCell ? MIN_SYSTEM_CELL_HEIGHT : MIN_SYSTEM_FONT_SIZE)
      ? null
      : nearestBuiltIn(request);
  const font = {
    ...(builtIn ?? (system as FontData)),
    glyph: (code: number) => builtIn?.glyph(code) ?? system?.glyph(code),
  };
  // The requested cell size is ignored if even the smallest font does not fit in it.
  const keepsCells = cellWidth >= CELLS['5x7'].width && pixelSize >= CELLS['5x7'].height;
  return {
    ...(keepsCells ? centerInCells(font, request) : font),
    name,
    warnings: [
      `no registered font fits ${quote(name, 100)}; a ${builtIn ? 'built-in' : 'system'} font stands in`,
    ],
  };
}
