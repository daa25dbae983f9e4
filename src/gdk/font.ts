import { stringOf } from './arguments.js';
import type { FontData, Glyph } from './formats/font-data.js';
import { readFontFile } from './formats/font-file.js';
import { fitsPattern, FIXED } from './formats/font-name.js';
import type { SpanSink } from './raster/span-sink.js';
import { systemFont } from './system-font.js';

/** The measures of a string, in pixels from its origin on the baseline. */
export interface TextExtents {
  /** Where its first glyph starts and its last one ends. */
  lbearing: number;
  rbearing: number;
  /** How far it moves the origin. */
  width: number;
  ascent: number;
  descent: number;
}

interface TracedGlyph extends Glyph {
  /** Row, first column and end column of each run of ink, from the origin. */
  runs: number[];
}

function trace(glyph: Glyph): TracedGlyph {
  const { left, ascent, width, height } = glyph;
  const runs: number[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const start = x;
      while (x < width && glyph.isSet(x, y)) x++;
      if (x > start) runs.push(y - ascent, left + start, left + x);
    }
  }
  return { ...glyph, runs };
}

/** By name, in lower case. */
const registered = new Map<string, Font>();
const fallbacks = new Map<string, Font>();

function findRegistered(pattern: string): Font | undefined {
  return registered.get(pattern) ?? [...registered].find(([name]) => fitsPattern(name, pattern))?.[1];
}

/** A bitmap font. */
export class Font {
  /** The name in the font's file; for a system font, the name that was asked for. */
  readonly name: string;
  /** How far a line of text reaches above and below its baseline. */
  readonly ascent: number;
  readonly descent: number;
  readonly #data: FontData;
  readonly #glyphs = new Map<number, TracedGlyph | undefined>();

  private constructor(data: FontData) {
    this.name = data.name;
    this.ascent = data.ascent;
    this.descent = data.descent;
    this.#data = data;
  }

  /** Reads a BDF or PCF file, gzipped or not, and lets `load` find it. It replaces a font of the same name. */
  static async register(file: Uint8Array | string): Promise<Font> {
    const font = new Font(await readFontFile(file));
    registered.set(font.name.toLowerCase(), font);
    return font;
  }

  /**
   * The first registered font that fits an X font name with wildcards, or `fixed`.
   * Failing that, the nearest system font in a browser, and null elsewhere.
   */
  static load(name: string): Font | null {
    const given = stringOf(name, 'name').toLowerCase();
    const pattern = given === 'fixed' ? FIXED : given;
    const known = registered.get(given) ?? findRegistered(pattern) ?? fallbacks.get(pattern);
    if (known) return known;
    const data = systemFont(pattern);
    const font = data && new Font(data);
    if (font) fallbacks.set(pattern, font);
    return font;
  }

  stringWidth(text: string): number {
    return this.#layOut(text, () => {});
  }

  stringExtents(text: string): TextExtents {
    let box: Omit<TextExtents, 'width'> | undefined;
    const width = this.#layOut(text, (glyph, x) => {
      box = {
        lbearing: Math.min(box?.lbearing ?? Infinity, x + glyph.left),
        rbearing: Math.max(box?.rbearing ?? -Infinity, x + glyph.left + glyph.width),
        ascent: Math.max(box?.ascent ?? -Infinity, glyph.ascent),
        descent: Math.max(box?.descent ?? -Infinity, glyph.height - glyph.ascent),
      };
    });
    return { lbearing: 0, rbearing: 0, width, ascent: 0, descent: 0, ...box };
  }

  /** @internal Here, not in `Drawable`, so that a page without text ships no font code. */
  paint(sink: SpanSink, x: number, y: number, text: string): void {
    this.#layOut(text, ({ runs }, offset) => {
      const origin = x + offset;
      for (let i = 0; i < runs.length; i += 3)
        sink.span(y + runs[i], origin + runs[i + 1], origin + runs[i + 2]);
    });
  }

  /** Visits each glyph with its distance from the origin, and returns the width of them all. */
  #layOut(text: string, visit: (glyph: TracedGlyph, offset: number) => void): number {
    let offset = 0;
    for (const character of stringOf(text, 'text')) {
      const glyph = this.#glyph(character.codePointAt(0)) ?? this.#glyph(this.#data.defaultCode);
      if (!glyph) continue;
      visit(glyph, offset);
      offset += glyph.advance;
    }
    return offset;
  }

  #glyph(code: number | undefined): TracedGlyph | undefined {
    if (code === undefined) return undefined;
    if (!this.#glyphs.has(code)) {
      const glyph = this.#data.glyph(code);
      this.#glyphs.set(code, glyph && trace(glyph));
    }
    return this.#glyphs.get(code);
  }
}
