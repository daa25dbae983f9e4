import type { Rectangle } from '../../geometry.js';
import type { SpanSink } from '../../raster/span-sink.js';
import { unionRectangles } from '../../rectangles.js';
import type { TextExtents } from '../traced-glyph.js';
import { removeInvisible } from '../unicode/graphemes.js';
import { cached, type ShapedGlyph, type SolidImage, type Typeface } from './typeface.js';

/** The members that every release of `Font` has. A page may pass a font from one release to a layout of another. */
interface BitmapFont {
  ascent: number;
  descent: number;
  hasGlyph(character: string): boolean;
  stringWidth(text: string): number;
  stringExtents(text: string): TextExtents;
  paint(sink: SpanSink, x: number, y: number, text: string): void;
}

/** A character, and its distance from the origin of its grapheme. */
type PlacedCharacter = [character: string, x: number];

const MAX_CACHED_GLYPHS = 10_000;
/** Imitated italics lean by one pixel in this many rows. */
const ROWS_PER_SLANT_STEP = 4;
const EVERYWHERE = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

/** Replaces the characters of a grapheme with equivalent ones that the font has, such as `é` for `e` and U+0301. */
function chooseCharacters(font: BitmapFont, grapheme: string): string[] {
  const has = (text: string): boolean => [...text].length === 1 && font.hasGlyph(text);
  const similar = grapheme.replace(/\p{Zs}/u, ' ').replace(/[‐‑]/, '-');
  const single = [grapheme, grapheme.normalize(), similar].find(has);
  if (single) return [single];

  const [first, ...marks] = grapheme.normalize('NFD');
  let base = first;
  const remaining: string[] = [];
  for (const mark of marks) {
    const composed = (base + mark).normalize();
    if (has(composed)) base = composed;
    else remaining.push(mark);
  }
  // A character that the font lacks must not fall apart into several default glyphs.
  const isBetter = remaining.every(has) || remaining.length < [...grapheme].length - 1;
  return has(base) && isBetter ? [base, ...remaining] : [...grapheme];
}

function createImage(
  font: BitmapFont,
  characters: PlacedCharacter[],
  bold: number,
  italic: boolean,
): SolidImage {
  const slantAt = (y: number): number => (italic ? Math.floor((-1 - y) / ROWS_PER_SLANT_STEP) : 0);
  const runs: number[] = [];
  const span = (y: number, from: number, to: number): unknown =>
    runs.push(y, from + slantAt(y), to + slantAt(y) + bold);
  let ink: Rectangle | undefined;
  for (const [character, x] of characters) {
    font.paint({ ...EVERYWHERE, span }, x, 0, character);
    const { lbearing, rbearing, ascent, descent } = font.stringExtents(character);
    if (lbearing === rbearing || ascent + descent === 0) continue;
    const left = x + lbearing + slantAt(descent - 1);
    const right = x + rbearing + slantAt(-ascent) + bold;
    const box = { x: left, y: -ascent, width: right - left, height: ascent + descent };
    ink = ink ? unionRectangles(ink, box) : box;
  }
  const { x = 0, y = 0, width = 0, height = 0 } = ink ?? {};
  const edges = { lbearing: x, rbearing: x + width, ascent: -y, descent: y + height };
  return { x, y, width, height, ...edges, runs, pixels: [], stride: 0 };
}

/** Wraps a bitmap font for layouts. `bold` and `italic` imitate a style that the font does not have. */
export function createBitmapTypeface(font: BitmapFont, bold = false, italic = false): Typeface {
  const glyphs = new Map<string, ShapedGlyph>();

  function createGlyph(grapheme: string): ShapedGlyph {
    let advance = 0;
    const characters = chooseCharacters(font, removeInvisible(grapheme)).map((character): PlacedCharacter => {
      const width = font.stringWidth(character);
      // Fonts with fixed cells give an accent a full cell. It belongs on top of the letter before it.
      if (advance && width && /[\p{Mn}\p{Me}]/u.test(character) && font.hasGlyph(character))
        return [character, (advance - width) >> 1];
      advance += width;
      return [character, advance - width];
    });
    let image: SolidImage | undefined;
    return {
      advance: advance && advance + Number(bold),
      getImage: () => (image ??= createImage(font, characters, Number(bold), italic)),
    };
  }

  return {
    ascent: font.ascent,
    descent: font.descent,
    underlineY: font.descent > 1 ? 1 : 0,
    strikethroughY: -Math.floor(font.ascent / 2),
    lineThickness: 1,
    shape: (graphemes) =>
      graphemes.map((grapheme) => cached(glyphs, MAX_CACHED_GLYPHS, grapheme, () => createGlyph(grapheme))),
  };
}
