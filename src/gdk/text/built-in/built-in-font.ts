import type { FontData, Glyph } from '../../formats/fonts/font-data.js';
import { SHEET_5X7 } from './sheet-5x7.js';
import { SHEET_6X13 } from './sheet-6x13.js';

/** The width and height of a built-in font's characters, in pixels. */
export type BuiltInSize = '5x7' | '6x13';

/** The metrics are the same as those of the X fonts with these names. */
export const CELLS = {
  '5x7': { width: 5, height: 7, ascent: 6, sheet: SHEET_5X7 },
  '6x13': { width: 6, height: 13, ascent: 11, sheet: SHEET_6X13 },
};

const REPLACEMENT_CHARACTER = 0xfffd;
/** A sheet has printable ASCII, the glyph for a missing character, the rest of Latin-1, and then these. */
const EXTRA_CHARACTERS = '€‘’‚“”„‹›–—…•′″†™';
/** Characters that share the glyph of another one. */
const LOOKALIKES: [RegExp, string][] = [
  [/[\u2000-\u200a\u202f\u205f]/, ' '],
  [/[\u2010-\u2012\u2212]/, '-'],
  [/\u2015/, '—'],
  [/\u02bc/, '’'],
];

/** Returns the position of a character's glyph in a sheet, or -1 if the sheet lacks it. */
function glyphIndexOf(code: number): number {
  if (code >= 0x20 && code < 0x7f) return code - 0x20;
  if (code >= 0xa0 && code <= 0xff) return code - 0x40;
  if (code === REPLACEMENT_CHARACTER) return 0x5f;
  const character = String.fromCodePoint(code);
  const lookalike = LOOKALIKES.find(([pattern]) => pattern.test(character));
  if (lookalike) return glyphIndexOf(lookalike[1].charCodeAt(0));
  const extra = EXTRA_CHARACTERS.indexOf(character);
  return extra < 0 ? -1 : 0xc0 + extra;
}

/** Returns a built-in font, magnified `zoom` times. With `bold`, each pixel is repeated once to its right. */
export function builtInFont(size: BuiltInSize, zoom = 1, bold = false): FontData {
  const cell = CELLS[size];
  const pictures = cell.sheet
    .trim()
    .split('\n\n')
    .flatMap((block) => {
      const rows = block.split('\n').map((row) => row.split(' '));
      return rows[0].map((_, i) => rows.map((row) => row[i]));
    });
  const [width, height, ascent] = [cell.width, cell.height, cell.ascent].map((value) => value * zoom);
  const glyph = (code: number): Glyph | undefined => {
    const rows = pictures[glyphIndexOf(code)];
    const hasInk = (x: number, y: number): boolean =>
      rows[Math.floor(y / zoom)][Math.floor(x / zoom)] === '#';
    const isSet = (x: number, y: number): boolean => hasInk(x, y) || (bold && hasInk(x - 1, y));
    return rows && { advance: width, left: 0, ascent, width, height, isSet };
  };
  return { name: size, ascent, descent: height - ascent, defaultCode: REPLACEMENT_CHARACTER, glyph };
}
