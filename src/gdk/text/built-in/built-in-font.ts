import type { FontData, Glyph } from '../../formats/fonts/font-data.js';
import { ROWS_5X7, ROWS_6X13 } from './glyph-rows.js';

/** The width and height of a built-in font's characters, in pixels. */
export type BuiltInSize = '5x7' | '6x13';

/** The metrics are the same as those of the X fonts with these names. */
export const CELLS = {
  '5x7': { width: 5, height: 7, ascent: 6, rows: ROWS_5X7 },
  '6x13': { width: 6, height: 13, ascent: 11, rows: ROWS_6X13 },
};

/** The code of a row without pixels. Each pixel flips one bit of it. */
const BLANK_ROW = 96;
const REPLACEMENT_CHARACTER = 0xfffd;
/** Each font has printable ASCII, the glyph for a missing character, the rest of Latin-1, and then these. */
const EXTRA_CHARACTERS = '€‘’‚“”„‹›–—…•′″†™';
/** Characters that share the glyph of another one. */
const LOOKALIKES: [RegExp, string][] = [
  [/[\u2000-\u200a\u202f\u205f]/, ' '],
  [/[\u2010-\u2012\u2212]/, '-'],
  [/\u2015/, '—'],
  [/\u02bc/, '’'],
];

/** Returns the position of a character's glyph, or -1 if the fonts lack it. */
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
  const [width, height, ascent] = [cell.width, cell.height, cell.ascent].map((value) => value * zoom);
  const glyph = (code: number): Glyph | undefined => {
    const index = glyphIndexOf(code);
    if (index < 0) return undefined;
    const hasInk = (x: number, y: number): boolean =>
      x >= 0 &&
      (((cell.rows.charCodeAt(index * cell.height + Math.floor(y / zoom)) ^ BLANK_ROW) >>
        Math.floor(x / zoom)) &
        1) ===
        1;
    const isSet = (x: number, y: number): boolean => hasInk(x, y) || (bold && hasInk(x - 1, y));
    return { advance: width, left: 0, ascent, width, height, isSet };
  };
  return { name: size, ascent, descent: height - ascent, defaultCode: REPLACEMENT_CHARACTER, glyph };
}
