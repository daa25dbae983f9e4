/** X stores the metrics of a glyph in 16 bits. */
export const MAX_MEASURE = 32_767;
/** X allows 255 characters in a font's name. A name of megabytes would make every search for a font slow. */
export const MAX_NAME_LENGTH = 4096;

/** One character's bitmap and metrics, in pixels. */
export interface Glyph {
  /** The distance from this character's origin to that of the next. */
  advance: number;
  /** How far the bitmap's top left corner is to the right of the origin (`left`) and above the baseline (`ascent`). */
  left: number;
  ascent: number;
  width: number;
  height: number;
  isSet(x: number, y: number): unknown;
  /** The number of pixels that the file has for a row. It may be less than `width`; the rest are blank. */
  rowWidth?(y: number): number;
}

export interface FontData {
  name: string;
  ascent: number;
  descent: number;
  /** The code of the glyph that is drawn for characters that the font does not have. */
  defaultCode?: number;
  /** The character set in lower case, such as `iso8859-2`. Without one, the codes are Unicode code points. */
  charset?: string;
  warnings?: string[];
  glyph(code: number): Glyph | undefined;
}

/** Finds a font's character set in its properties, or else at the end of its X font name. */
export function charsetOf(name: string, property: (key: string) => string | undefined): string {
  const [registry, encoding] = [property('CHARSET_REGISTRY'), property('CHARSET_ENCODING')];
  const fields = name.split('-');
  const inName = fields.length >= 15 ? fields.slice(-2) : [];
  return (registry && encoding ? [registry, encoding] : inName).filter(Boolean).join('-').toLowerCase();
}
