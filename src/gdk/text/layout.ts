import { oneOf, refuse, stringOf, whole, within } from '../arguments.js';
import { rgbPixelOf, type ColorLike } from '../color/color.js';
import type { Rectangle } from '../geometry.js';
import type { PaintsLayout } from '../imaging/paintables.js';
import type { GCState } from '../pixels/gc-state.js';
import type { Painter } from '../pixels/painter.js';
import type { Surface } from '../pixels/surface.js';
import type { Font } from './font.js';
import { GlyphPainter, type LayoutAngle } from './layout/glyph-painter.js';
import { ALIGNMENTS, boxOfIndex, indexAtPoint, inkBoxOf, logicalBoxOf, placeLines } from './layout/lines.js';
import type { Alignment, Line, LineOptions } from './layout/lines.js';
import { parseMarkup, type StyledText, type TextStyle } from './layout/markup.js';
import { paintLines } from './layout/paint-lines.js';
import type { WrapMode } from './layout/wrap.js';
import { createBitmapTypeface } from './typefaces/bitmap-typeface.js';
import type { Typeface } from './typefaces/typeface.js';

/** The settings that the constructor of `Layout` accepts. Each one also has a setter. */
export interface LayoutOptions {
  /** The width in pixels at which lines wrap. With null or -1, which is the default, lines do not wrap. */
  width?: number | null;
  /** How the lines are aligned. The default is `left`. */
  align?: Alignment;
  /** Where a line may end when it wraps. The default is `word`. */
  wrap?: WrapMode;
}

const WRAP_MODES: WrapMode[] = ['word', 'char', 'word-char'];
const ANGLES: LayoutAngle[] = [0, 90, 180, 270];

/**
 * A block of text that is wrapped, aligned and measured like a `PangoLayout`. Draw it with `Drawable.drawLayout`.
 *
 * @example
 * const layout = new Layout(Font.fromDescription('Sans 10'), 'Hello', { width: 200, align: 'center' });
 * area.window.drawLayout(area.blackGc, 0, 0, layout);
 */
export class Layout implements PaintsLayout {
  #font!: Font;
  #content!: StyledText;
  #options: LineOptions = { width: Infinity, align: 'left', wrap: 'word', spacing: 0 };
  #angle: LayoutAngle = 0;
  /** Null when a change has made the lines out of date. */
  #cachedLines: Line[] | null = null;

  /**
   * @param font A font from `Font.fromDescription`, `Font.load`, `Font.register` or `Font.builtIn`.
   * @param text Plain text. Use `setMarkup` for styled text.
   */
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

  /** Changes the font of the whole layout. */
  setFont(font: Font): void {
    if (!font?.paint) refuse('font', 'a Font, as from Font.fromDescription, Font.load or Font.builtIn', font);
    this.#font = font;
    this.#cachedLines = null;
  }

  /** Returns the text. After `setMarkup`, that is the text without its tags and with its entities decoded. */
  getText(): string {
    return this.#content.text;
  }

  /** Replaces the text with plain text, and removes the styles of any earlier markup. */
  setText(text: string): void {
    this.#content = { text: stringOf(text, 'text'), spans: [{ start: 0, style: {} }] };
    this.#cachedLines = null;
  }

  /**
   * Replaces the text with Pango markup. The supported tags are `b`, `i`, `u`, `s`, and `span` with the attributes
   * `foreground`, `background`, `weight` and `style`. Pass any text from a user through `escapeMarkup` first.
   *
   * @throws {FormatError} If the markup is malformed or not supported. The layout then stays as it was.
   * @example
   * layout.setMarkup('<b>Warning:</b> 3 &lt; <span foreground="red">4</span>');
   */
  setMarkup(markup: string): void {
    this.#content = parseMarkup(stringOf(markup, 'markup'));
    this.#cachedLines = null;
  }

  /**
   * Sets the width at which lines wrap.
   *
   * @param width In pixels, not in Pango units. Null or -1 turns wrapping off.
   */
  setWidth(width: number | null): void {
    const pixels = whole(width ?? -1, 'width');
    this.#setOptions({ width: pixels < 0 ? Infinity : pixels });
  }

  /** Aligns the lines within the layout's width, or within the longest line if the layout has no width. */
  setAlignment(align: Alignment): void {
    this.#setOptions({ align: oneOf(align, 'align', ALIGNMENTS) });
  }

  /** Sets where a line may end when it wraps. */
  setWrap(wrap: WrapMode): void {
    this.#setOptions({ wrap: oneOf(wrap, 'wrap', WRAP_MODES) });
  }

  /**
   * Sets the extra space between lines. The default is 0.
   *
   * @param pixels In pixels, not in Pango units. A negative number moves the lines closer together.
   */
  setSpacing(pixels: number): void {
    this.#setOptions({ spacing: whole(pixels, 'spacing') });
  }

  /**
   * Rotates the layout when it is drawn. `drawLayout` then puts the top left corner of the rotated text at the
   * given point. As in Pango, all sizes and positions still describe the text before it is rotated.
   *
   * @param degrees The anticlockwise angle. At 90, the text reads upwards, like the label of a vertical axis.
   * @throws {RangeError} If the angle is not 0, 90, 180 or 270.
   */
  setAngle(degrees: LayoutAngle): void {
    this.#angle = oneOf(degrees, 'angle', ANGLES);
  }

  /** Returns the number of lines after wrapping. Even an empty layout has one line. */
  getLineCount(): number {
    return this.#lines().length;
  }

  /** Returns the size of the box around the lines. Its width can be smaller or larger than the wrapping width. */
  getPixelSize(): { width: number; height: number } {
    const { width, height } = logicalBoxOf(this.#lines());
    return { width, height };
  }

  /** Returns the box around the glyphs (`ink`) and the box around the lines (`logical`), from the layout's origin. */
  getPixelExtents(): { ink: Rectangle; logical: Rectangle } {
    return { ink: inkBoxOf(this.#lines()), logical: logicalBoxOf(this.#lines()) };
  }

  /**
   * Returns the box of a character, for example to draw a cursor or a selection. `x` is the edge at which the
   * character starts, so the width is negative in right-to-left text. At the end of a line, the width is 0.
   *
   * @param index An index into `getText()`, counted as JavaScript strings count.
   * @throws {RangeError} If the index is negative or greater than the length of the text.
   */
  indexToPos(index: number): Rectangle {
    return boxOfIndex(this.#lines(), within(index, 'index', 0, this.#content.text.length));
  }

  /**
   * Returns the index in `getText()` of the character at a point. A point outside the text gives the nearest
   * character of the nearest line.
   *
   * @param x The distance in pixels from the layout's origin, to the right.
   * @param y The distance in pixels from the layout's origin, downwards.
   */
  xyToIndex(x: number, y: number): number {
    return indexAtPoint(this.#lines(), whole(x, 'x'), whole(y, 'y'));
  }

  /**
   * @internal This is not in `Drawable`, so that a page without layouts does not download it. Drawables of older
   * releases pass no `surface`, and get text without antialiasing.
   */
  paintLayout(
    painter: Painter,
    state: GCState,
    x: number,
    y: number,
    foreground: ColorLike | null,
    background?: ColorLike | null,
    surface?: Surface,
  ): void {
    const [left, top] = [whole(x, 'x'), whole(y, 'y')];
    const toPixel = (color: ColorLike | null | undefined, name: string): number | undefined =>
      color === null || color === undefined ? undefined : rgbPixelOf(color, name);
    const colors = {
      foreground: toPixel(foreground, 'foreground'),
      background: toPixel(background, 'background'),
    };
    const lines = this.#lines();
    paintLines(
      new GlyphPainter(painter, surface, left, top, this.#angle, logicalBoxOf(lines)),
      state,
      lines,
      colors,
    );
  }

  #setOptions(changes: Partial<LineOptions>): void {
    Object.assign(this.#options, changes);
    this.#cachedLines = null;
  }

  #lines(): Line[] {
    const font = this.#font;
    // A font from an older release of the package has no `typeface` method.
    const typefaceOf = (style: TextStyle): Typeface => font.typeface?.(style) ?? createBitmapTypeface(font);
    return (this.#cachedLines ??= placeLines(this.#content, typefaceOf, this.#options));
  }
}
