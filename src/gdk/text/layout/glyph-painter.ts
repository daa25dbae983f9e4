import type { Rectangle } from '../../geometry.js';
import type { GCState } from '../../pixels/gc-state.js';
import type { Painter } from '../../pixels/painter.js';
import type { Surface } from '../../pixels/surface.js';
import { OPAQUE, wordOf } from '../../pixels/words.js';
import { ALPHA_THRESHOLD, type SmoothImage, type SolidImage } from '../typefaces/typeface.js';

/** A rotation in degrees, anticlockwise. */
export type LayoutAngle = 0 | 90 | 180 | 270;

/** Mixes two pixels channel by channel. `alpha` is the share of `over`, from 0 to 255. */
function mix(under: number, over: number, alpha: number): number {
  let result = OPAQUE;
  for (let shift = 0; shift < 24; shift += 8) {
    const sum = ((over >> shift) & 255) * alpha + ((under >> shift) & 255) * (255 - alpha);
    result |= ((sum + 127) / 255) << shift;
  }
  return result;
}

/** Paints boxes and glyphs on a drawable. It takes positions in the layout, and moves and rotates them. */
export class GlyphPainter {
  readonly #painter: Painter;
  /** Undefined where antialiasing is not possible. */
  readonly #surface: Surface | undefined;
  readonly #cos: number;
  readonly #sin: number;
  /** Where the origin of the layout lies on the drawable. */
  readonly #x: number = 0;
  readonly #y: number = 0;

  /** A rotated layout is placed so that the top left corner of its rotated `logicalBox` lies at `x`, `y`. */
  constructor(
    painter: Painter,
    surface: Surface | undefined,
    x: number,
    y: number,
    angle: LayoutAngle,
    logicalBox: Rectangle,
  ) {
    this.#painter = painter;
    this.#surface = surface?.depth === 24 ? surface : undefined;
    this.#cos = [1, 0, -1, 0][angle / 90];
    this.#sin = [0, 1, 0, -1][angle / 90];
    const [left, top] = angle
      ? this.#toDrawable(logicalBox.x, 0, logicalBox.width, logicalBox.height)
      : [0, 0];
    this.#x = x - left;
    this.#y = y - top;
  }

  /** Returns whether any part of a box, enlarged by `margin` on every side, lies inside the drawable. */
  isVisible({ x, y, width, height }: Rectangle, margin = 0): boolean {
    const [left, top, right, bottom] = this.#toDrawable(x, y, width, height);
    return (
      right > -margin &&
      bottom > -margin &&
      left < this.#painter.right + margin &&
      top < this.#painter.bottom + margin
    );
  }

  fillBox(state: GCState, { x, y, width, height }: Rectangle): void {
    this.#painter.begin(state).box(...this.#toDrawable(x, y, width, height));
    this.#painter.end();
  }

  /** Draws a glyph with its origin at `x`, `y`. */
  drawGlyph(state: GCState, image: SolidImage | SmoothImage, x: number, y: number): void {
    const painter = this.#painter;
    if ('runs' in image) return this.#drawSolid(state, image, x, y);
    if (!this.isVisible({ x: x + image.x, y: y + image.y, width: image.width, height: image.height })) return;
    if (this.#surface) {
      this.#blend(this.#surface, state, image, x, y);
    } else {
      painter.begin(state);
      this.#forEachPixel(image, x, y, (pixel, column, row) => {
        if (pixel >>> 24 >= ALPHA_THRESHOLD) painter.span(row, column, column + 1);
      });
      painter.end();
    }
  }

  #drawSolid(state: GCState, image: SolidImage, x: number, y: number): void {
    const painter = this.#painter.begin(state);
    const { runs } = image;
    // A stamp is much faster, but it cannot be rotated, and the painter refuses it when it needs clipping.
    if (this.#cos !== 1 || !painter.stamp?.(image, this.#x + x, this.#y + y)) {
      for (let i = 0; i < runs.length; i += 3)
        painter.box(...this.#toDrawable(x + runs[i + 1], y + runs[i], runs[i + 2] - runs[i + 1], 1));
    }
    painter.end();
  }

  /**
   * Paints the glyph's pixels at full strength, and then mixes the old pixels back in. This way the painter
   * applies the clip, tile and stipple just as it does for every other shape.
   */
  #blend(surface: Surface, state: GCState, image: SmoothImage, x: number, y: number): void {
    const painter = this.#painter;
    const oldPixels: number[] = [];
    painter.begin(state);
    this.#forEachPixel(image, x, y, (pixel, column, row) => {
      oldPixels.push(surface.words[row * surface.width + column]);
      // `wordOf` swaps red and blue, so it also turns a word back into 0xRRGGBB.
      if (image.isColored)
        painter.point({ ...state, foreground: wordOf(pixel & 0xffffff, 24) & 0xffffff }, column, row);
      else painter.span(row, column, column + 1);
    });
    painter.end();
    const { words, width } = surface;
    let count = 0;
    this.#forEachPixel(image, x, y, (pixel, column, row) => {
      const index = row * width + column;
      words[index] = mix(oldPixels[count++], words[index], pixel >>> 24);
    });
  }

  /** Visits each pixel of a glyph that has ink and lies inside the drawable, with its place in the drawable. */
  #forEachPixel(
    image: SmoothImage,
    x: number,
    y: number,
    visit: (pixel: number, column: number, row: number) => void,
  ): void {
    const { width, height, pixels } = image;
    const { right, bottom } = this.#painter;
    const [cos, sin] = [this.#cos, this.#sin];
    const [firstColumn, firstRow] = this.#toDrawable(x + image.x, y + image.y, 1, 1);
    for (let down = 0, i = 0; down < height; down++) {
      for (let across = 0; across < width; across++, i++) {
        if (!(pixels[i] >>> 24)) continue;
        const column = firstColumn + cos * across + sin * down;
        const row = firstRow - sin * across + cos * down;
        if (column >= 0 && column < right && row >= 0 && row < bottom) visit(pixels[i], column, row);
      }
    }
  }

  /** Returns the left, top, right and bottom edges that a box of the layout has on the drawable. */
  #toDrawable(x: number, y: number, width: number, height: number): [number, number, number, number] {
    const [cos, sin] = [this.#cos, this.#sin];
    const [x1, y1] = [this.#x + cos * x + sin * y, this.#y - sin * x + cos * y];
    const [x2, y2] = [x1 + cos * width + sin * height, y1 - sin * width + cos * height];
    return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
  }
}
