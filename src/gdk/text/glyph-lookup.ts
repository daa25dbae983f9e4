import type { FontData, Glyph } from '../formats/fonts/font-data.js';
import { quote } from '../formats/format-error.js';
import { findCharset, needsNoCharset } from './charsets.js';

export interface FoundGlyph {
  glyph?: Glyph;
  /** Whether the glyph is that of another character, which has this code in the font's charset. */
  isWrongCharacter?: boolean;
  warning?: string;
}

/** A character's glyph, through the font's charset. If that lacks the character, its code point is the code. */
export function findGlyph(font: FontData, point: number): FoundGlyph {
  const { charset: name = '' } = font;
  if (needsNoCharset(name)) return { glyph: font.glyph(point) };
  const byCode = (cause: string): FoundGlyph => ({
    glyph: font.glyph(point),
    warning: `${name} ${cause} ${quote(String.fromCodePoint(point))}; it is looked up by its code, ${point}`,
  });
  const charset = findCharset(name);
  if (!charset) return point < 0x80 ? { glyph: font.glyph(point) } : byCode('is unknown, and may lack');
  // Editors leave a charset's name on fonts that have grown past it. There, a code is a code point.
  const isBeyond = point > charset.lastCode;
  const code = charset.codes.get(point);
  if (code === undefined) return { ...byCode('lacks'), isWrongCharacter: !isBeyond };
  const glyph = font.glyph(code) ?? font.glyph(code | charset.highBits);
  return { glyph: glyph ?? (isBeyond ? font.glyph(point) : undefined) };
}
