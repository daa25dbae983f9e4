import { oneOf, optionsOf, refuse, stringOf, type Bytes } from '../arguments.js';
import { readAliases } from '../formats/fonts/font-aliases.js';
import type { FontData } from '../formats/fonts/font-data.js';
import { readFontFile } from '../formats/fonts/font-file.js';
import { quote } from '../formats/format-error.js';
import { textOf } from '../formats/text.js';
import type { SpanSink } from '../raster/span-sink.js';
import { builtInFont, type BuiltInSize } from './built-in/built-in-font.js';
import { fallbackFont, hasFallback } from './fallback-font.js';
import { MAX_PIXEL_SIZE, parseDescription, type FontDescription } from './font-description.js';
import { parseFontName } from './font-name.js';
import { FontRegistry } from './font-registry.js';
import { findGlyph } from './glyph-lookup.js';
import { extendExtents, NO_EXTENTS, traceGlyph, type TextExtents, type TracedGlyph } from './traced-glyph.js';
import { createBitmapTypeface } from './typefaces/bitmap-typeface.js';
import { hasSystemFonts } from './typefaces/canvas-text.js';
import { SystemTypeface } from './typefaces/system-typeface.js';
import { cached, type FontVariant, type Typeface } from './typefaces/typeface.js';

/** Without a limit, a long text in the wrong script would add a warning for each of its characters. */
const MAX_WARNINGS = 100;
const MAX_CACHED_VARIANTS = 32;
/** A bitmap font is either bold or not. It is bold from this weight on. */
const MIN_BOLD_WEIGHT = 600;

const registry = /* @__PURE__ */ new FontRegistry<Font>();
const builtIns: Partial<Record<BuiltInSize, Font>> = {};
/** The key is the requested name in lower case. */
const fallbacks = new Map<string, Font>();

/**
 * A font for `Drawable.drawString` and for layouts. `Font.fromDescription` gives one of the browser's fonts, which
 * layouts draw with antialiasing. The other static methods give bitmap fonts, like those of the X server.
 */
export class Font {
  /** The name in the font's file. For a font without a file, it is the name or description that was requested. */
  readonly name: string;
  /** How many pixels a line of text reaches above its baseline. */
  readonly ascent: number;
  /** How many pixels a line of text reaches below its baseline. */
  readonly descent: number;
  /**
   * Problems that did not stop the font from working: faults in its file, the use of a substitute font, and
   * characters that were drawn although the font's charset lacks them.
   */
  readonly warnings: string[];
  readonly #data: FontData;
  /** Set only for a font that layouts draw with antialiasing. */
  readonly #description: FontDescription | undefined;
  /** The key is a code point. */
  readonly #glyphs = new Map<number, TracedGlyph | undefined>();
  readonly #typefaces = new Map<string, Typeface>();

  private constructor(data: FontData, description?: FontDescription) {
    this.name = data.name;
    this.ascent = data.ascent;
    this.descent = data.descent;
    this.warnings = data.warnings ?? [];
    this.#data = data;
    this.#description = description;
  }

  /**
   * Returns the font for a Pango font description. In a browser or a worker it is a system font or a loaded web
   * font, which layouts draw with antialiasing and with Pango's metrics. In Node, a bitmap font is used instead,
   * and `warnings` says so.
   *
   * @param description Families, style words and a size in points or `px`. A missing part comes from `Sans 10`.
   * @example
   * const layout = new Layout(Font.fromDescription('Sans Bold 12'), 'Hello');
   */
  static fromDescription(description: string): Font {
    const parsed = parseDescription(stringOf(description, 'description'));
    const warnings =
      parsed.pixelSize > MAX_PIXEL_SIZE ? [`the size is reduced to ${MAX_PIXEL_SIZE} pixels`] : [];
    parsed.pixelSize = Math.min(Math.max(parsed.pixelSize, 1), MAX_PIXEL_SIZE);
    if (hasSystemFonts())
      return new Font(SystemTypeface.get(parsed).toFontData(description, warnings), parsed);
    warnings.push(
      `there are no system fonts here, so a built-in font stands in for ${quote(description, 100)}`,
    );
    const substitute = fallbackFont(`${parsed.weight < MIN_BOLD_WEIGHT ? '' : 'bold'} ${parsed.pixelSize}px`);
    return new Font({ ...substitute, name: description, warnings });
  }

  /**
   * Reads a font file, so that `Font.load` can find the font. It replaces a registered font of the same name.
   *
   * @param file The content of a BDF or PCF file, which may be gzipped.
   * @throws {FormatError} If the file cannot be read.
   */
  static async register(file: Bytes | string): Promise<Font> {
    const font = new Font(await readFontFile(file));
    registry.fonts.set(font.name.toLowerCase(), font);
    return font;
  }

  /**
   * Reads an X `fonts.alias` file, so that `Font.load` accepts the names in it.
   *
   * @throws {FormatError} If a line does not have two names.
   */
  static registerAliases(text: Bytes | string): void {
    for (const [alias, name] of readAliases(textOf(text, 'text'))) registry.aliases.set(alias, name);
  }

  /**
   * Returns the first registered font that matches a name, like `gdk_font_load`. If none matches, a browser returns
   * a similar font without antialiasing. Node does that only for names that state a size, and otherwise returns null.
   *
   * @param name An X font name with optional wildcards, an alias, or a description such as `Sans Bold 12`.
   * @param options With `fallback: true`, the result is never null. With `fallback: false`, it is never a substitute.
   * @example
   * const font = Font.load('-*-helvetica-bold-r-*--14-*', { fallback: true });
   */
  static load(name: string, options: { fallback: true }): Font;
  static load(name: string, options?: { fallback?: boolean }): Font | null;
  static load(name: string, options?: { fallback?: boolean }): Font | null {
    const given = stringOf(name, 'name').toLowerCase();
    const { fallback } = optionsOf(options, ['fallback']);
    if (fallback !== undefined && typeof fallback !== 'boolean')
      refuse('fallback', 'true or false', fallback);
    const found = registry.find(given) ?? registry.find(given.trim());
    if (found || fallback === false) return found ?? null;
    const wanted = registry.resolve(given.trim());
    return registry.findByCell(wanted) ?? Font.#getFallback(wanted, fallback);
  }

  /**
   * Returns one of the two bitmap fonts that are part of the package. Both have all of Latin-1, the euro sign, and
   * typographic quotes, dashes and spaces.
   *
   * @param size The width and height of a character in pixels.
   */
  static builtIn(size: BuiltInSize): Font {
    return (builtIns[oneOf(size, 'size', ['5x7', '6x13'] as const)] ??= new Font(builtInFont(size)));
  }

  static #getFallback(name: string, isRequired = false): Font | null {
    if (!isRequired && !hasFallback(name)) return null;
    const font = fallbacks.get(name) ?? new Font(fallbackFont(name));
    fallbacks.set(name, font);
    return font;
  }

  /**
   * Returns whether the font has its own glyph for a character. A system font always returns true, because the
   * browser takes missing characters from other fonts.
   *
   * @throws {RangeError} If `character` is not exactly one code point.
   */
  hasGlyph(character: string): boolean {
    const [first, second] = stringOf(character, 'character');
    if (!first || second) refuse('character', 'one character', character, RangeError);
    const { glyph, isWrongCharacter } = findGlyph(this.#data, first.codePointAt(0) as number);
    return !!glyph && !isWrongCharacter;
  }

  /** Returns the width in pixels that `text` has when `drawString` draws it. */
  stringWidth(text: string): number {
    return this.#forEachGlyph(text, () => {});
  }

  /** Returns the width of `text` and the box around its glyphs, as `drawString` draws it. */
  stringExtents(text: string): TextExtents {
    let extents: TextExtents | undefined;
    this.#forEachGlyph(text, (glyph, offset) => (extents = extendExtents(extents, glyph, offset)));
    return extents ?? { ...NO_EXTENTS };
  }

  /** @internal Returns what a layout needs to draw this font in a weight and slant. */
  typeface({ weight, italic }: FontVariant): Typeface {
    // The number of fonts is part of the key, because a bold or italic variant may be registered later.
    return cached(this.#typefaces, MAX_CACHED_VARIANTS, `${weight} ${italic} ${registry.fonts.size}`, () => {
      const description = this.#description;
      if (description)
        return SystemTypeface.get({
          ...description,
          weight: weight ?? description.weight,
          italic: italic ?? description.italic,
        });
      const name = this.name.toLowerCase();
      const own = parseFontName(name);
      const [isBold, isItalic] = [weight ? weight >= MIN_BOLD_WEIGHT : own.bold, italic ?? own.italic];
      const sibling =
        (isBold !== own.bold || isItalic !== own.italic) && registry.findVariant(name, isBold, isItalic);
      return sibling
        ? createBitmapTypeface(sibling)
        : createBitmapTypeface(this, isBold && !own.bold, isItalic && !own.italic);
    });
  }

  /** @internal This is not in `Drawable`, so that a page without text does not download it. */
  paint(sink: SpanSink, x: number, y: number, text: string): void {
    this.#forEachGlyph(text, (glyph, offset) => {
      const origin = x + offset;
      if (sink.stamp?.(glyph, origin, y)) return;
      const { runs } = glyph;
      for (let i = 0; i < runs.length; i += 3)
        sink.span(y + runs[i], origin + runs[i + 1], origin + runs[i + 2]);
    });
  }

  /** Visits each glyph with its distance from the origin, and returns the total width. */
  #forEachGlyph(text: string, visit: (glyph: TracedGlyph, offset: number) => void): number {
    let offset = 0;
    for (const character of stringOf(text, 'text')) {
      const codePoint = character.codePointAt(0) as number;
      const glyph = this.#glyphs.get(codePoint) ?? this.#loadGlyph(codePoint);
      if (!glyph) continue;
      visit(glyph, offset);
      offset += glyph.width;
    }
    return offset;
  }

  #loadGlyph(codePoint: number): TracedGlyph | undefined {
    if (this.#glyphs.has(codePoint)) return undefined;
    const data = this.#data;
    const { glyph: own, warning } = findGlyph(data, codePoint);
    const glyph = own ?? (data.defaultCode === undefined ? undefined : data.glyph(data.defaultCode));
    if (warning && this.warnings.length < MAX_WARNINGS) this.warnings.push(warning);
    return this.#glyphs.set(codePoint, glyph && traceGlyph(glyph, data)).get(codePoint);
  }
}
