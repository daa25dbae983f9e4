import { stringOf } from '../arguments.js';
import type { FontData, Glyph } from '../formats/fonts/font-data.js';
import { readFontFile } from '../formats/fonts/font-file.js';
import { fitsPattern, FIXED } from './font-name.js';
import type { SpanSink } from '../raster/span-sink.js';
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

/** A glyph, ready to draw and to measure. */
interface TracedGlyph extends TextExtents {
  /** Row, first column and end column of each run of ink, from the origin. */
  runs: number[];
}

const NO_EXTENTS: TextExtents = { lbearing: 0, rbearing: 0, width: 0, ascent: 0, descent: 0 };

/** Grows `extents` round a box, `offset` to the right of the origin. */
function include(extents: TextExtents | undefined, box: TextExtents, offset = 0): TextExtents {
  return {
    lbearing: Math.min(extents?.lbearing ?? Infinity, offset + box.lbearing),
    rbearing: Math.max(extents?.rbearing ?? -Infinity, offset + box.rbearing),
    width: offset + box.width,
    ascent: Math.max(extents?.ascent ?? -Infinity, box.ascent),
    descent: Math.max(extents?.descent ?? -Infinity, box.descent),
  };
}

function trace(glyph: Glyph, font: FontData): TracedGlyph {
  const { advance, left, ascent, width, height } = glyph;
  const runs: number[] = [];
  let ink: TextExtents | undefined;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const start = x;
      while (x < width && glyph.isSet(x, y)) x++;
      if (x === start) continue;
      runs.push(y - ascent, left + start, left + x);
      ink = include(ink, {
        lbearing: left + start,
        rbearing: left + x,
        width,
        ascent: ascent - y,
        descent: y + 1 - ascent,
      });
    }
  }
  const box = { lbearing: left, rbearing: left + width, ascent, descent: height - ascent };
  // X measures a glyph by its box, unless that is a whole character cell: then by its ink.
  const isCell = !left && width === advance && ascent === font.ascent && box.descent === font.descent;
  return { ...(isCell ? (ink ?? NO_EXTENTS) : box), width: advance, runs };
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
    let extents: TextExtents | undefined;
    this.#layOut(text, (glyph, offset) => (extents = include(extents, glyph, offset)));
    return extents ?? { ...NO_EXTENTS };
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
      offset += glyph.width;
    }
    return offset;
  }

  #glyph(code: number | undefined): TracedGlyph | undefined {
    if (code === undefined) return undefined;
    if (!this.#glyphs.has(code)) {
      const glyph = this.#data.glyph(code);
      this.#glyphs.set(code, glyph && trace(glyph, this.#data));
    }
    return this.#glyphs.get(code);
  }
}
