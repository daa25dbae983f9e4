import type { FontData, Glyph } from '../formats/fonts/font-data.js';
import { quote } from '../formats/format-error.js';
import { findCharset, needsNoCharset } from './charsets.js';

export interface FoundGlyph {
  glyph?: Glyph;
  /** True if the glyph belongs to a different character, which has the same code in the font's charset. */
  isWrongCharacter?: boolean;
  warning?: string;
}

/** Finds a character's glyph through the font's charset. If the charset lacks it, the code point is used as the code. */
export function findGlyph(font: FontData, point: number): FoundGlyph {
  const { charset: name = '' } = font;
  if (needsNoCharset(name)) return { glyph: font.glyph(point) };
  const byCode = (cause: string): FoundGlyph => ({
    glyph: font.glyph(point),
    warning: `${name} ${cause} ${quote(String.fromCodePoint(point))}; it is looked up by its code, ${point}`,
  });
  const charset = findCharset(name);
  if (!charset) return point < 0x80 ? { glyph: font.glyph(point) } : byCode('is unknown, and may lack');
  // Some fonts have more glyphs than the charset that they name. The extra glyphs are numbered by code point.
  const isPastCharset = point > charset.lastCode;
  const code = charset.codes.get(point);
  if (code === undefined) return { ...byCode('lacks'), isWrongCharacter: !isPastCharset };
  const glyph = font.glyph(code) ?? font.glyph(code | charset.highBits);
  return { glyph: glyph ?? (isPastCharset ? font.glyph(point) : undefined) };
}
