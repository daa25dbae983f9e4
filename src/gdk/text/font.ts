import { oneOf, optionsOf, refuse, stringOf, type Bytes } from '../arguments.js';
import { readAliases } from '../formats/fonts/font-aliases.js';
import type { FontData } from '../formats/fonts/font-data.js';
import { readFontFile } from '../formats/fonts/font-file.js';
import { textOf } from '../formats/text.js';
import type { SpanSink } from '../raster/span-sink.js';
import { builtInFont, type BuiltInSize } from './built-in/built-in-font.js';
import { fallbackFont, hasFallback } from './fallback-font.js';
import { FontRegistry } from './font-registry.js';
import { findGlyph } from './glyph-lookup.js';
import { include, NO_EXTENTS, trace, type TextExtents, type TracedGlyph } from './traced-glyph.js';

/** A long text in the wrong script would otherwise add one for each of its characters. */
const MAX_WARNINGS = 100;

const registry = /* @__PURE__ */ new FontRegistry<Font>();
const builtIns: Partial<Record<BuiltInSize, Font>> = {};
/** By the name that was asked for, in lower case. */
const fallbacks = new Map<string, Font>();

/** A bitmap font. */
export class Font {
  /** The name in the font's file; for a stand-in, the name that was asked for. */
  readonly name: string;
  /** How far a line of text reaches above and below its baseline. */
  readonly ascent: number;
  readonly descent: number;
  /** What was passed over in its file, that it is a stand-in, and the characters met that its charset lacks. */
  readonly warnings: string[];
  readonly #data: FontData;
  /** By code point. */
  readonly #glyphs = new Map<number, TracedGlyph | undefined>();

  private constructor(data: FontData) {
    this.name = data.name;
    this.ascent = data.ascent;
    this.descent = data.descent;
    this.warnings = data.warnings ?? [];
    this.#data = data;
  }

  /** Reads a BDF or PCF file, gzipped or not, and lets `load` find it. It replaces a font of the same name. */
  static async register(file: Bytes | string): Promise<Font> {
    const font = new Font(await readFontFile(file));
    registry.fonts.set(font.name.toLowerCase(), font);
    return font;
  }

  /** Reads a fonts.alias file, and lets `load` find fonts by its names. */
  static registerAliases(text: Bytes | string): void {
    for (const [alias, name] of readAliases(textOf(text, 'text'))) registry.aliases.set(alias, name);
  }

  /**
   * The first registered font that fits an X font name with wildcards, an alias, or a description such as
   * `Sans Bold 12`. Failing that, a stand-in or null; `fallback` asks for the one or the other.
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
    return registry.findByCell(wanted) ?? Font.#standIn(wanted, fallback);
  }

  /** One of the two fonts that need no file. Each has all of Latin-1 and the euro. */
  static builtIn(size: BuiltInSize): Font {
    return (builtIns[oneOf(size, 'size', ['5x7', '6x13'] as const)] ??= new Font(builtInFont(size)));
  }

  static #standIn(name: string, insists = false): Font | null {
    if (!insists && !hasFallback(name)) return null;
    const font = fallbacks.get(name) ?? new Font(fallbackFont(name));
    fallbacks.set(name, font);
    return font;
  }

  /** Whether the font has this very character, and would not draw another or none in its place. */
  hasGlyph(character: string): boolean {
    const [first, second] = stringOf(character, 'character');
    if (!first || second) refuse('character', 'one character', character, RangeError);
    const { glyph, isOther } = findGlyph(this.#data, first.codePointAt(0) as number);
    return !!glyph && !isOther;
  }

  stringWidth(text: string): number {
    return this.#layOut(text, () => {});
  }

  stringExtents(text: string): TextExtents {
    let extents: TextExtents | undefined;
    this.#layOut(text, (glyph, offset) => (extents = include(extents, glyph, offset)));
    return extents ?? { ...NO_EXTENTS };
  }

  /** @internal Here, not in `Drawable`, so that a page without text ships no font code. */
  paint(sink: SpanSink, x: number, y: number, text: string): void {
    this.#layOut(text, (glyph, offset) => {
      const origin = x + offset;
      if (sink.stamp?.(glyph, origin, y)) return;
      const { runs } = glyph;
      for (let i = 0; i < runs.length; i += 3)
        sink.span(y + runs[i], origin + runs[i + 1], origin + runs[i + 2]);
    });
  }

  /** Visits each glyph with its distance from the origin, and returns the width of them all. */
  #layOut(text: string, visit: (glyph: TracedGlyph, offset: number) => void): number {
    let offset = 0;
    for (const character of stringOf(text, 'text')) {
      const point = character.codePointAt(0) as number;
      const glyph = this.#glyphs.get(point) ?? this.#firstUse(point);
      if (!glyph) continue;
      visit(glyph, offset);
      offset += glyph.width;
    }
    return offset;
  }

  #firstUse(point: number): TracedGlyph | undefined {
    if (this.#glyphs.has(point)) return undefined;
    const data = this.#data;
    const { glyph: own, warning } = findGlyph(data, point);
    const glyph = own ?? (data.defaultCode === undefined ? undefined : data.glyph(data.defaultCode));
    if (warning && this.warnings.length < MAX_WARNINGS) this.warnings.push(warning);
    return this.#glyphs.set(point, glyph && trace(glyph, data)).get(point);
  }
}
