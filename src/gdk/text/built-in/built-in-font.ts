import type { FontData, Glyph } from '../../formats/fonts/font-data.js';
import { SHEET_5X7 } from './sheet-5x7.js';
import { SHEET_6X13 } from './sheet-6x13.js';

export type BuiltInSize = '5x7' | '6x13';

/** The measures are those of X's fonts of the same names. */
export const CELLS = {
  '5x7': { width: 5, height: 7, ascent: 6, sheet: SHEET_5X7 },
  '6x13': { width: 6, height: 13, ascent: 11, sheet: SHEET_6X13 },
};

const REPLACEMENT = 0xfffd;
const EURO = 0x20ac;

/** A sheet has ASCII, the sign for a missing character, the rest of Latin-1, and the euro. */
function placeOf(code: number): number | undefined {
  if (code >= 0x20 && code < 0x7f) return code - 0x20;
  if (code >= 0xa0 && code <= 0xff) return code - 0x40;
  return code === REPLACEMENT ? 0x5f : code === EURO ? 0xc0 : undefined;
}

/** One of our own fonts, magnified `zoom` times. `bold` doubles every pixel to the right. */
export function builtInFont(size: BuiltInSize, zoom = 1, bold = false): FontData {
  const cell = CELLS[size];
  const pictures = cell.sheet
    .trim()
    .split('\n\n')
    .flatMap((block) => {
      const rows = block.split('\n').map((row) => row.split(' '));
      return rows[0].map((_, i) => rows.map((row) => row[i]));
    });
  const [width, height, ascent] = [cell.width, cell.height, cell.ascent].map((measure) => measure * zoom);
  const glyph = (code: number): Glyph | undefined => {
    const rows = pictures[placeOf(code) ?? -1];
    const hasInk = (x: number, y: number): boolean =>
      rows[Math.floor(y / zoom)][Math.floor(x / zoom)] === '#';
    const isSet = (x: number, y: number): boolean => hasInk(x, y) || (bold && hasInk(x - 1, y));
    return rows && { advance: width, left: 0, ascent, width, height, isSet };
  };
  return { name: size, ascent, descent: height - ascent, defaultCode: REPLACEMENT, glyph };
}
