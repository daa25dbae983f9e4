import type { FontData } from '../formats/fonts/font-data.js';
import { quote } from '../formats/format-error.js';
import { builtInFont, CELLS } from './built-in/built-in-font.js';
import { describedBy, requestOf, type FontRequest } from './font-name.js';
import { hasSystemFonts, MAX_PIXEL_SIZE, systemFont } from './system-font.js';

/** Without antialiasing, a system font of a smaller em falls apart. */
const SMALLEST_EM = 10;
/** A font of character cells has this much of its height for the em. */
const EM_OF_CELL = 10 / 13;

/** The built-in font that is nearest in size. If the request is for cells, it is centred in them. */
function standIn({ pixelSize, cellWidth, isCells, bold }: FontRequest, em: number): FontData {
  const fitsLarge = isCells ? pixelSize >= 12 && (cellWidth || 6) >= 6 : em >= SMALLEST_EM;
  const size = fitsLarge ? '6x13' : '5x7';
  const { width, height } = CELLS[size];
  const room = Math.min(pixelSize, MAX_PIXEL_SIZE) / height;
  const zoom = Math.max(
    isCells ? Math.floor(Math.min(room, cellWidth / width || room)) : Math.round(room),
    1,
  );
  const advance = Math.min(Math.max(cellWidth, width * zoom), MAX_PIXEL_SIZE);
  // Bold strokes close up the letters unless there is a pixel to spare.
  const font = builtInFont(size, zoom, bold && fitsLarge && advance > width);
  const spare = isCells ? Math.max(Math.min(pixelSize, MAX_PIXEL_SIZE) - height * zoom, 0) : 0;
  return {
    ...font,
    ascent: font.ascent + Math.ceil(spare / 2),
    descent: font.descent + Math.floor(spare / 2),
    glyph(code) {
      const glyph = font.glyph(code);
      return glyph && { ...glyph, advance, left: (advance - glyph.width) >> 1 };
    },
  };
}

/** Where there are no system fonts, only a name that says its size plainly gets a stand-in unasked. */
export function hasFallback(name: string): boolean {
  return hasSystemFonts() || requestOf(name).isCells || !!describedBy(name)?.hasSize;
}

/** What stands in for a font that is not registered: a system font, or a built-in one if that reads better. */
export function fallbackFont(name: string): FontData {
  const request = requestOf(name);
  const em = request.pixelSize * (request.isCells ? EM_OF_CELL : 1);
  const system = systemFont(request, em);
  const named = (font: FontData, kind: string): FontData => ({
    ...font,
    name,
    warnings: [`no registered font fits ${quote(name, 100)}; a ${kind} font stands in`],
  });
  if (system && (request.isCells ? request.pixelSize > 13 : em >= SMALLEST_EM))
    return named(system, 'system');
  const own = standIn(request, em);
  return named({ ...own, glyph: (code) => own.glyph(code) ?? system?.glyph(code) }, 'built-in');
}
