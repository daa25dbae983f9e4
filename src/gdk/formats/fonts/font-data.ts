/** One character's picture and measures, in pixels. */
export interface Glyph {
  /** How far the next character's origin is. */
  advance: number;
  /** How far the picture's corner is to the right of the origin, and above the baseline. */
  left: number;
  ascent: number;
  width: number;
  height: number;
  isSet(x: number, y: number): unknown;
  /** Where a row's pixels end, if that may be short of `width`. */
  rowWidth?(y: number): number;
}

export interface FontData {
  name: string;
  ascent: number;
  descent: number;
  /** The code of the character that stands in for those that the font lacks. */
  defaultCode?: number;
  /** Such as `iso8859-2`, in lower case. Without one, a code is a code point. */
  charset?: string;
  warnings?: string[];
  glyph(code: number): Glyph | undefined;
}

/** A font's charset, from its properties or else from the end of its X name. */
export function charsetOf(name: string, property: (key: string) => string | undefined): string {
  const [registry, encoding] = [property('CHARSET_REGISTRY'), property('CHARSET_ENCODING')];
  const fields = name.split('-');
  const inName = fields.length >= 15 ? fields.slice(-2) : [];
  return (registry && encoding ? [registry, encoding] : inName).filter(Boolean).join('-').toLowerCase();
}
