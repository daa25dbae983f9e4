import { oneOf, refuse, stringOf, whole } from '../arguments.js';
import { rgbPixelOf, type ColorLike } from '../color/color.js';
import type { Rectangle } from '../geometry.js';
import type { PaintsLayout } from '../imaging/paintables.js';
import type { GCState } from '../pixels/gc-state.js';
import type { Painter } from '../pixels/painter.js';
import { COPY } from '../pixels/words.js';
import { unionRectangles } from '../rectangles.js';
import type { Font } from './font.js';
import { linesOf, type Line, type WrapMode } from './layout-lines.js';

export type Alignment = 'left' | 'center' | 'right';

export interface LayoutOptions {
  /** In pixels. Without one, or with -1, lines end only where the text says. */
  width?: number | null;
  align?: Alignment;
  wrap?: WrapMode;
}

const ALIGNMENTS: Alignment[] = ['left', 'center', 'right'];
const WRAP_MODES: WrapMode[] = ['word', 'char', 'word-char'];

/** A line, and where it starts. */
interface PlacedLine extends Line {
  x: number;
  baseline: number;
}

/** Lines of text in one font, wrapped and aligned as Pango does it. */
export class Layout implements PaintsLayout {
  #font!: Font;
  #text = '';
  #width = Infinity;
  #align: Alignment = 'left';
  #wrap: WrapMode = 'word';
  #placed: PlacedLine[] | null = null;

  constructor(font: Font, text = '', options: LayoutOptions = {}) {
    this.setFont(font);
    this.setText(text);
    if (Object(options) !== options) refuse('options', 'an object', options);
    for (const key of Object.keys(options)) oneOf(key, 'a key of options', ['width', 'align', 'wrap']);
    const { width, align, wrap } = options;
    this.setWidth(width ?? null);
    this.setAlignment(align ?? 'left');
    this.setWrap(wrap ?? 'word');
  }

  setFont(font: Font): void {
    if (!font?.paint) refuse('font', 'a Font, as from Font.load or Font.builtIn', font);
    this.#font = font;
    this.#placed = null;
  }

  getText(): string {
    return this.#text;
  }

  setText(text: string): void {
    this.#text = stringOf(text, 'text');
    this.#placed = null;
  }

  /** In pixels, not in Pango's units. Null or -1 turns wrapping off. */
  setWidth(width: number | null): void {
    const pixels = whole(width ?? -1, 'width');
    this.#width = pixels < 0 ? Infinity : pixels;
    this.#placed = null;
  }

  setAlignment(align: Alignment): void {
    this.#align = oneOf(align, 'align', ALIGNMENTS);
    this.#placed = null;
  }

  setWrap(wrap: WrapMode): void {
    this.#wrap = oneOf(wrap, 'wrap', WRAP_MODES);
    this.#placed = null;
  }

  getLineCount(): number {
    return this.#lines().length;
  }

  /** The size of the lines themselves, which may be less or more than the width that they are wrapped at. */
  getPixelSize(): { width: number; height: number } {
    const { width, height } = this.#logical();
    return { width, height };
  }

  /** The boxes round the glyphs and round the lines, from the point that the layout is drawn at. */
  getPixelExtents(): { ink: Rectangle; logical: Rectangle } {
    const boxes: Rectangle[] = [];
    for (const { x: start, baseline, pieces } of this.#lines())
      for (const piece of pieces) {
        let x = start + piece.x;
        for (const character of piece.text) {
          const { lbearing, rbearing, ascent, descent, width } = this.#font.stringExtents(character);
          const box = {
            x: x + lbearing,
            y: baseline - ascent,
            width: rbearing - lbearing,
            height: ascent + descent,
          };
          if (box.width && box.height) boxes.push(box);
          x += width;
        }
      }
    const ink = boxes.length
      ? boxes.reduce((a, b) => unionRectangles(a, b))
      : { x: 0, y: 0, width: 0, height: 0 };
    return { ink, logical: this.#logical() };
  }

  /** @internal Here, not in `Drawable`, so that a page without layouts ships none of this. */
  paintLayout(
    painter: Painter,
    state: GCState,
    x: number,
    y: number,
    foreground: ColorLike | null,
    background?: ColorLike | null,
  ): void {
    const [left, top] = [whole(x, 'x'), whole(y, 'y')];
    const stateIn = (color: ColorLike, name: string): GCState => ({
      ...state,
      truthTable: COPY,
      foreground: rgbPixelOf(color, name),
    });
    const ink = stateIn(foreground ?? state.foreground, 'foreground');
    const ground = background === undefined || background === null ? null : stateIn(background, 'background');
    const { ascent, descent } = this.#font;
    for (const line of this.#lines()) {
      const [start, baseline] = [left + line.x, top + line.baseline];
      // Line by line, as in GDK: a background covers what hangs down from the line above.
      if (ground) {
        painter.begin(ground).box(start, baseline - ascent, start + line.width, baseline + descent);
        painter.end();
      }
      painter.begin(ink);
      for (const piece of line.pieces) this.#font.paint(painter, start + piece.x, baseline, piece.text);
      painter.end();
    }
  }

  #logical(): Rectangle {
    const lines = this.#lines();
    const x = lines.reduce((least, line) => Math.min(least, line.x), Infinity);
    const right = lines.reduce((most, line) => Math.max(most, line.x + line.width), -Infinity);
    return { x, y: 0, width: right - x, height: lines.length * (this.#font.ascent + this.#font.descent) };
  }

  #lines(): PlacedLine[] {
    if (this.#placed) return this.#placed;
    const lines = linesOf(
      this.#text,
      (character) => this.#font.stringWidth(character),
      this.#width,
      this.#wrap,
    );
    const room =
      this.#width < Infinity ? this.#width : lines.reduce((most, { width }) => Math.max(most, width), 0);
    // None, half or all of the spare room lies to the left; half a pixel goes there too. Pango aligns nothing in a width of 0.
    const share = room && ALIGNMENTS.indexOf(this.#align) / 2;
    const { ascent, descent } = this.#font;
    return (this.#placed = lines.map((line, row) => ({
      ...line,
      x: Math.ceil((room - line.width) * share) + 0,
      baseline: row * (ascent + descent) + ascent,
    })));
  }
}
