// Lays out the browser's fonts with Pango's metrics.
//
// Pango rounds the advance of every glyph to whole pixels, and a canvas does not. For small text that changes the
// width by 5% or more. So we place each glyph ourselves, and the browser only shapes and draws.
import type { FontData } from '../../formats/fonts/font-data.js';
import { toCssFont, type FontDescription } from '../font-description.js';
import { removeInvisible } from '../unicode/graphemes.js';
import { cropImage, MEASURING_SIZE, measureText, renderText } from './canvas-text.js';
import { ALPHA_THRESHOLD, cached, type ShapedGlyph, type SmoothImage, type Typeface } from './typeface.js';

/** Letters whose shape or position depends on their neighbours, as in Arabic and Hindi. */
const CONTEXTUAL_LETTER =
  /^(?=\p{L})[\u0590-\u109f\u1700-\u1cff\ua800-\uabff\ufb1d-\ufefc\u{10800}-\u{11fff}\u{1e900}-\u{1e95f}]/u;
/** Many fonts draw these letters as one ligature. */
const LIGATURE = /^f(f?[il]|f)$/;
/** The most graphemes that are shaped together. Measuring takes quadratic time in this number. */
const MAX_GROUP_LENGTH = 32;
/**
 * Joiners and variation selectors change the look of emoji and of some scripts. Elsewhere they are removed, because
 * WebKit draws a box for a letter that has one.
 */
const NEEDS_INVISIBLE = /[\u20e3\p{ExtPict}\p{Ideo}\u0590-\u1cff]/u;
/** The ascent and descent come in whole pixels, so they are measured at a larger size than widths. */
const LINE_MEASURING_SIZE = 4 * MEASURING_SIZE;
const MAX_CACHED_TYPEFACES = 64;
const MAX_CACHED_WIDTHS = 20_000;
/** The cache of a large font holds fewer glyphs, so that their images stay near this many pixels. */
const MAX_CACHED_PIXELS = 2 ** 21;

const typefaces = new Map<string, SystemTypeface>();

export class SystemTypeface implements Typeface {
  readonly ascent: number;
  readonly descent: number;
  readonly underlineY: number;
  readonly strikethroughY: number;
  readonly lineThickness: number;
  readonly #size: number;
  readonly #drawingFont: string;
  readonly #measuringFont: string;
  readonly #widths = new Map<string, number>();
  readonly #ligatures = new Map<string, boolean>();
  readonly #groups = new Map<string, ShapedGlyph[]>();

  private constructor(description: FontDescription, metrics: TextMetrics) {
    const size = (this.#size = description.pixelSize);
    // GTK measures its default font at the exact size, but its glyphs look like those of the nearest whole size.
    this.#drawingFont = toCssFont(description, Math.round(size));
    this.#measuringFont = toCssFont(description, MEASURING_SIZE);
    // Pango rounds both up. The browser has already rounded them at the measuring size, and that error must not
    // turn a whole number into the next one.
    const roundUp = (value: number): number => Math.ceil(((value - 0.8) * size) / LINE_MEASURING_SIZE);
    this.ascent = roundUp(metrics.fontBoundingBoxAscent);
    this.descent = roundUp(metrics.fontBoundingBoxDescent);
    // A canvas does not report these three, so they are typical proportions.
    this.underlineY = Math.round(size / 40);
    this.strikethroughY = -Math.round(size * 0.26);
    this.lineThickness = Math.round(size / 20) || 1;
  }

  /** Returns a shared typeface, so that its glyphs are drawn only once. */
  static get(description: FontDescription): SystemTypeface {
    // The measurement is part of the key, because it changes when a web font finishes loading.
    const metrics = measureText(toCssFont(description, LINE_MEASURING_SIZE), 'Ag1');
    const key = `${toCssFont(description, description.pixelSize)} ${metrics.width} ${metrics.fontBoundingBoxAscent}`;
    return cached(typefaces, MAX_CACHED_TYPEFACES, key, () => new SystemTypeface(description, metrics));
  }

  shape(given: string[], isRightToLeft: boolean): ShapedGlyph[] {
    const graphemes = given.map((grapheme) =>
      NEEDS_INVISIBLE.test(grapheme) ? grapheme : removeInvisible(grapheme),
    );
    const glyphs: ShapedGlyph[] = [];
    while (glyphs.length < graphemes.length) {
      const end = glyphs.length + this.#groupLength(graphemes, glyphs.length);
      const group = graphemes.slice(glyphs.length, end);
      const shaped = this.#shapeGroup(group, isRightToLeft);
      glyphs.push(...shaped);
      const [last, next] = [graphemes[end - 1], graphemes[end]];
      if (group.length > 1 || !next || isRightToLeft || CONTEXTUAL_LETTER.test(next)) continue;
      // Measuring the pair includes its kerning, which Pango adds before it rounds.
      const advance = Math.max(Math.round(this.#width(last + next) - this.#width(next)), 0);
      if (advance !== shaped[0].advance) glyphs[end - 1] = { ...shaped[0], advance };
    }
    return glyphs;
  }

  /** The same glyphs without antialiasing, for `drawString`. */
  toFontData(name: string, warnings: string[]): FontData {
    return {
      name,
      warnings,
      ascent: this.ascent,
      descent: this.descent,
      glyph: (code) => {
        const [{ advance, getImage }] = this.#shapeGroup([String.fromCodePoint(code)], false);
        const { x, y, width, height, pixels } = getImage() as SmoothImage;
        const isSet = (column: number, row: number): boolean =>
          pixels[row * width + column] >>> 24 >= ALPHA_THRESHOLD;
        return { advance, left: x, ascent: -y, width, height, isSet };
      },
    };
  }

  /** The unrounded width of `text` in pixels. */
  #width(text: string): number {
    const measure = (): number =>
      (measureText(this.#measuringFont, text).width * this.#size) / MEASURING_SIZE;
    return cached(this.#widths, MAX_CACHED_WIDTHS, text, measure);
  }

  /** A ligature can be exactly as wide as its letters, so this compares pictures with and without a non-joiner. */
  #isLigature(letters: string[]): boolean {
    const text = letters.join('');
    if (!LIGATURE.test(text)) return false;
    const pictureOf = (each: string): string =>
      cropImage(renderText(this.#drawingFont, this.#size, each, 1), -Infinity, Infinity, 0).pixels.join();
    const separated = `${text.slice(0, -1)}\u200c${text.slice(-1)}`;
    return cached(this.#ligatures, Infinity, text, () => pictureOf(text) !== pictureOf(separated));
  }

  /** Returns how many graphemes from `start` on the browser must shape together. */
  #groupLength(graphemes: string[], start: number): number {
    if (graphemes[start] === 'f')
      return (
        [3, 2]
          .map((length) => graphemes.slice(start, start + length))
          .find((letters) => this.#isLigature(letters))?.length ?? 1
      );
    let length = 0;
    while (length < MAX_GROUP_LENGTH && CONTEXTUAL_LETTER.test(graphemes[start + length] ?? '')) length++;
    return length || 1;
  }

  /**
   * Draws a group as one image, and gives each grapheme a vertical slice of it. A grapheme can then have its own
   * colour and position, and still join its neighbours.
   */
  #shapeGroup(group: string[], isRightToLeft: boolean): ShapedGlyph[] {
    const text = group.join('');
    const maxGroups = MAX_CACHED_PIXELS / this.#size ** 2;
    return cached(this.#groups, Math.min(maxGroups, MAX_CACHED_WIDTHS), Number(isRightToLeft) + text, () => {
      const advances = this.#advances(group, isRightToLeft);
      const total = advances.reduce((sum, advance) => sum + advance);
      // Joined letters cannot move apart, so a word is stretched to the sum of its rounded advances.
      const drawnWidth = (this.#width(text) * Math.round(this.#size)) / this.#size;
      const stretch = (group.length > 1 && drawnWidth && total / drawnWidth) || 1;
      let whole: SmoothImage | undefined;
      let offset = 0;
      return advances.map((advance, i) => {
        const left = isRightToLeft ? total - offset - advance : offset;
        offset += advance;
        // The two outer slices also get the ink that hangs over the ends of the group.
        const position = isRightToLeft ? group.length - 1 - i : i;
        const [from, to] = [
          position ? left : -Infinity,
          position < group.length - 1 ? left + advance : Infinity,
        ];
        let slice: SmoothImage | undefined;
        const getImage = (): SmoothImage =>
          (slice ??= cropImage(
            (whole ??= renderText(this.#drawingFont, this.#size, text, stretch)),
            from,
            to,
            left,
          ));
        return { advance, getImage };
      });
    });
  }

  /** Returns the rounded advance of each grapheme of a group. */
  #advances(group: string[], isRightToLeft: boolean): number[] {
    const text = group.join('');
    if (LIGATURE.test(text)) {
      // A ligature is one glyph, so it is rounded once and then shared between its letters.
      const share = Math.round(this.#width(text)) / group.length;
      return group.map((_, i) => Math.round(share * (i + 1)) - Math.round(share * i));
    }
    // A zero-width joiner keeps the last letter of a prefix in its joined form. In Chromium, that works for Arabic
    // only if a right-to-left mark follows it.
    const joiner = isRightToLeft ? '\u200d\u200f' : '\u200d';
    let previousEnd = 0;
    return group.map((_, i) => {
      const prefix = i < group.length - 1 ? group.slice(0, i + 1).join('') + joiner : text;
      const start = previousEnd;
      previousEnd = Math.max(Math.min(this.#width(prefix), this.#width(text)), start);
      return Math.round(previousEnd - start);
    });
  }
}
