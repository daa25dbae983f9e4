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
}

export interface FontData {
  name: string;
  ascent: number;
  descent: number;
  /** The code of the character that stands in for those that the font lacks. */
  defaultCode?: number;
  glyph(code: number): Glyph | undefined;
}
