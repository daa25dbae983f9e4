import { drawableSize, listOf, MAX_EXTENT, oneOf, refuse, stringOf } from './arguments.js';
import { whole, wholeCoordinates, wholePoint, wholeSegment, within, type Bytes } from './arguments.js';
import type { ColorLike } from './color/color.js';
import type { Font } from './text/font.js';
import { defaultState, type GCState } from './pixels/gc-state.js';
import { stateOf, type GraphicsContext as GC } from './graphics-context.js';
import type { Point, Rectangle, Segment } from './geometry.js';
import { GRAY, indexed, paintBytes, RGB, RGB_32, type ByteFormat } from './imaging/byte-images.js';
import type { PaintsLayout, PaintsPixbuf } from './imaging/paintables.js';
import { Painter } from './pixels/painter.js';
import { beginSolidFill, drawSolidLine } from './pixels/solid-shapes.js';
import { FULL_TURN } from './raster/arcs/arc-angles.js';
import { fillArc, strokeArc } from './raster/arcs/arc.js';
import { samePoint } from './raster/lines/leg.js';
import { fillPolygon } from './raster/polygon.js';
import { strokeLine, strokePath, strokeRectangle } from './raster/lines/stroke.js';
import { Surface } from './pixels/surface.js';
import { COPY, wordOf, type Depth } from './pixels/words.js';

/** A copy of a drawable's pixels, as `getImage` returns it. It has the same layout as an `ImageData`. */
export interface Image {
  /** The width in pixels. */
  width: number;
  /** The height in pixels. */
  height: number;
  /** Four bytes for each pixel, row by row: red, green, blue, and an alpha of 255. */
  data: Uint8ClampedArray<ArrayBuffer>;
}

/**
 * Checks that an argument is a drawable, and returns its pixels. It does not use `instanceof`, because a page may
 * hold two copies of the package and their objects must work together.
 */
export function surfaceOf(drawable: Drawable, name: string, depth?: Depth): Surface {
  const surface = drawable?.surface ?? refuse(name, "a Pixmap, or a drawing area's window", drawable);
  if (depth && surface.depth !== depth) refuse(`${name}'s depth`, `${depth}`, surface.depth, RangeError);
  return surface;
}

/** Checks that `source` can be copied or tiled onto a drawable of `depth`, and returns its pixels. */
export function sourceOf(source: Drawable, name: string, depth: Depth): Surface {
  if (surfaceOf(source, name).depth < depth)
    throw new RangeError(
      `${name}'s depth must be 24, not 1; to draw a bitmap, make it a GC's stipple, ` +
        "set the fill to 'opaque-stippled' and draw a filled rectangle",
    );
  return surfaceOf(source, name, depth);
}

/** As in GDK, a negative size means the full size. */
function resolveSize(fullSize: number, size: number, name: string): number {
  const given = whole(size, name);
  return given < 0 ? fullSize : given;
}

/** GDK's calls take a dither mode before the bytes. If a port keeps it, the bytes arrive as the rowstride. */
function refuseDither(bytes: unknown, rowstride: unknown): void {
  if (Object(bytes) !== bytes && Object(rowstride) === rowstride)
    throw new TypeError('there is no dither argument; remove it, so that the bytes come right after height');
}

/**
 * Something that can be drawn on: a `Pixmap`, or the window of a `<gdk-drawing-area>`.
 *
 * The drawing methods take a graphics context, `gc`, which sets the colour, line style, fill and clip. Coordinates
 * are in pixels from the top left corner, and fractions are rounded down. A method that gets a bad argument throws a
 * `TypeError` or `RangeError` and draws nothing.
 */
export class Drawable {
  /** @internal */
  surface: Surface;
  #painter: Painter;

  protected constructor(width: number, height: number, depth: Depth) {
    this.surface = new Surface(...drawableSize(width, height), oneOf(depth, 'depth', [1, 24]));
    this.#painter = new Painter(this.surface);
  }

  /** The width in pixels. */
  get width(): number {
    return this.surface.width;
  }

  /** The height in pixels. */
  get height(): number {
    return this.surface.height;
  }

  /** The number of bits in a pixel: 24 for colour, or 1 for a bitmap. */
  get depth(): Depth {
    return this.surface.depth;
  }

  /** Draws one pixel in the foreground colour. The context's fill is not used. */
  drawPoint(gc: GC, x: number, y: number): void {
    const state = this.stateOf(gc);
    x = whole(x, 'x');
    y = whole(y, 'y');
    const { surface } = this;
    const ink = beginSolidFill(surface, state, x, y, x + 1, y + 1);
    if (ink) surface.words[y * surface.width + x] = ink;
    else this.#painter.point(state, x, y);
  }

  /** Draws one pixel at each of the points, as `drawPoint` does. */
  drawPoints(gc: GC, points: readonly Point[]): void {
    this.stateOf(gc);
    for (const { x, y } of listOf(points, 'points', wholePoint)) this.drawPoint(gc, x, y);
  }

  /** Draws a line from `x1`, `y1` to `x2`, `y2`, with the context's line width, line style and caps. */
  drawLine(gc: GC, x1: number, y1: number, x2: number, y2: number): void {
    const state = this.stateOf(gc);
    x1 = whole(x1, 'x1');
    y1 = whole(y1, 'y1');
    x2 = whole(x2, 'x2');
    y2 = whole(y2, 'y2');
    const isThinAndSolid = !state.lineWidth && state.lineStyle === 'solid';
    if (isThinAndSolid && drawSolidLine(this.surface, state, x1, y1, x2, y2, state.capStyle !== 'not-last'))
      return;
    const painter = this.#painter.begin(state);
    strokeLine(painter, state, x1, y1, x2, y2);
    painter.end();
  }

  /** Draws one path through the points. Its lines are joined, and its dashes continue around the corners. */
  drawLines(gc: GC, points: readonly Point[]): void {
    const state = this.stateOf(gc);
    points = listOf(points, 'points', wholePoint);
    const painter = this.#painter.begin(state);
    strokePath(painter, state, points);
    painter.end();
  }

  /** Draws separate lines, each with its own caps and dashes. Pixels where lines cross are painted twice. */
  drawSegments(gc: GC, segments: readonly Segment[]): void {
    this.stateOf(gc);
    for (const { x1, y1, x2, y2 } of listOf(segments, 'segments', wholeSegment))
      this.drawLine(gc, x1, y1, x2, y2);
  }

  /**
   * Draws a rectangle. A width or height of -1 means that of the drawable.
   * @param filled True fills `width` by `height` pixels. False draws the outline, which is one pixel wider and
   * higher, as in GDK.
   */
  drawRectangle(gc: GC, filled: boolean, x: number, y: number, width: number, height: number): void {
    const state = this.stateOf(gc);
    x = whole(x, 'x');
    y = whole(y, 'y');
    width = resolveSize(this.width, width, 'width');
    height = resolveSize(this.height, height, 'height');
    const ink = filled && beginSolidFill(this.surface, state, x, y, x + width, y + height);
    if (ink) return this.surface.kernels.fillBox(this.surface, ink, x, y, x + width, y + height);
    const painter = this.#painter.begin(state);
    if (filled) painter.box(x, y, x + width, y + height);
    else strokeRectangle(painter, state, x, y, width, height);
    painter.end();
  }

  /**
   * Draws an ellipse, or a part of it, inside the rectangle given by `x`, `y`, `width` and `height`. A width or
   * height of -1 means that of the drawable.
   * @param filled True fills a pie slice, and false draws only the curve.
   * @param angle1 Where the arc starts, in 64ths of a degree anticlockwise from three o'clock.
   * @param angle2 How far the arc runs from there, in 64ths of a degree. A negative value runs clockwise.
   * @throws RangeError if the width or height is more than 65,535.
   * @example
   * pixmap.drawArc(gc, true, 10, 10, 80, 80, 0, 360 * 64); // a filled circle
   */
  drawArc(
    gc: GC,
    filled: boolean,
    x: number,
    y: number,
    width: number,
    height: number,
    angle1: number,
    angle2: number,
  ): void {
    const state = this.stateOf(gc);
    x = whole(x, 'x');
    y = whole(y, 'y');
    width = within(resolveSize(this.width, width, 'width'), 'width', 0, MAX_EXTENT);
    height = within(resolveSize(this.height, height, 'height'), 'height', 0, MAX_EXTENT);
    const arc = { x, y, width, height, angle1: whole(angle1, 'angle1'), angle2: whole(angle2, 'angle2') };
    const ink =
      filled && arc.angle2 >= FULL_TURN && beginSolidFill(this.surface, state, x, y, x + width, y + height);
    if (ink) return this.surface.kernels.fillEllipse(this.surface, ink, x, y, width, height);
    const painter = this.#painter.begin(state);
    if (filled) fillArc(painter, arc);
    else strokeArc(painter, state, arc);
    painter.end();
  }

  /**
   * Draws a polygon. The last point is joined to the first.
   * @param filled True fills the polygon by the even-odd rule, and false draws its outline.
   */
  drawPolygon(gc: GC, filled: boolean, points: readonly Point[]): void {
    const state = this.stateOf(gc);
    if (filled) {
      const coordinates = wholeCoordinates(points, 'points');
      fillPolygon(this.#painter.begin(state), coordinates, 'even-odd');
    } else {
      const corners = listOf(points, 'points', wholePoint);
      if (!corners.length) return;
      if (!samePoint(corners[0], corners[corners.length - 1])) corners.push(corners[0]);
      strokePath(this.#painter.begin(state), state, corners);
    }
    this.#painter.end();
  }

  /**
   * Draws one line of text, without antialiasing.
   * @param font The font, or null to use the context's font.
   * @param x Where the text starts.
   * @param y The position of the baseline.
   */
  drawString(font: Font | null, gc: GC, x: number, y: number, text: string): void {
    const state = this.stateOf(gc);
    const face = font ?? state.font;
    if (!face?.paint) refuse('font', 'a Font, given here or set in gc', face);
    x = whole(x, 'x');
    y = whole(y, 'y');
    stringOf(text, 'text');
    const painter = this.#painter.begin(state);
    face.paint(painter, x, y, text);
    painter.end();
  }

  /** Draws a `Layout` with its top left corner at `x`, `y`. As in GDK, the context's function is not used. */
  drawLayout(gc: GC, x: number, y: number, layout: PaintsLayout): void {
    this.drawLayoutWithColors(gc, x, y, layout, null, null);
  }

  /**
   * Draws a `Layout` as `drawLayout` does, but in the given colours.
   * @param foreground The colour of the text, or null for the context's foreground.
   * @param background A colour that fills the box of each line, or null for none.
   */
  drawLayoutWithColors(
    gc: GC,
    x: number,
    y: number,
    layout: PaintsLayout,
    foreground: ColorLike | null,
    background?: ColorLike | null,
  ): void {
    const state = this.stateOf(gc);
    if (!layout?.paintLayout) refuse('layout', 'a Layout', layout);
    layout.paintLayout(this.#painter, state, x, y, foreground, background, this.surface);
  }

  /**
   * Draws an image from RGB bytes. Unlike GDK's call, it has no dither argument. The drawable must have depth 24.
   * @param rgb Three bytes for each pixel: red, green and blue.
   * @param rowstride The number of bytes from the start of one row to the next. The default is `3 * width`.
   */
  drawRgbImage(
    gc: GC,
    x: number,
    y: number,
    width: number,
    height: number,
    rgb: Bytes,
    rowstride?: number,
  ): void {
    this.#drawBytes(gc, RGB, { x, y, width, height }, rgb, rowstride);
  }

  /**
   * Draws an image with four bytes for each pixel, such as the data from `getImage`. The drawable must have depth 24.
   * @param bytes Red, green, blue and an ignored byte for each pixel.
   * @param rowstride The number of bytes from the start of one row to the next. The default is `4 * width`.
   */
  drawRgb32Image(
    gc: GC,
    x: number,
    y: number,
    width: number,
    height: number,
    bytes: Bytes,
    rowstride?: number,
  ): void {
    this.#drawBytes(gc, RGB_32, { x, y, width, height }, bytes, rowstride);
  }

  /**
   * Draws a greyscale image. The drawable must have depth 24.
   * @param bytes One byte for each pixel, from 0 for black to 255 for white.
   * @param rowstride The number of bytes from the start of one row to the next. The default is `width`.
   */
  drawGrayImage(
    gc: GC,
    x: number,
    y: number,
    width: number,
    height: number,
    bytes: Bytes,
    rowstride?: number,
  ): void {
    this.#drawBytes(gc, GRAY, { x, y, width, height }, bytes, rowstride);
  }

  /**
   * Draws an image that has a palette. The drawable must have depth 24.
   * @param bytes One byte for each pixel, which is an index into `colors`.
   * @param rowstride The number of bytes from the start of one row to the next, or undefined for `width`.
   * @param colors The palette.
   * @throws RangeError if a visible pixel's index is not in the palette.
   */
  drawIndexedImage(
    gc: GC,
    x: number,
    y: number,
    width: number,
    height: number,
    bytes: Bytes,
    rowstride: number | undefined,
    colors: ArrayLike<ColorLike>,
  ): void {
    refuseDither(bytes, rowstride);
    this.#drawBytes(gc, indexed(colors), { x, y, width, height }, bytes, rowstride);
  }

  /**
   * Draws a rectangle of a pixbuf, blended by its alpha. The rectangle starts at `xsrc`, `ysrc` in the pixbuf, and is
   * drawn at `xdest`, `ydest`. A width or height of -1 means that of the pixbuf. The drawable must have depth 24.
   * @param gc A context whose clip is used, or null. Its other values are ignored.
   */
  drawPixbuf(
    gc: GC | null,
    pixbuf: PaintsPixbuf,
    xsrc: number,
    ysrc: number,
    xdest: number,
    ydest: number,
    width: number,
    height: number,
  ): void {
    const state = this.stateOf(gc ?? ({ state: defaultState(this.depth) } as unknown as GC));
    if (!pixbuf?.paintPixbuf) refuse('pixbuf', 'a Pixbuf, as from Pixbuf.fromImage', pixbuf);
    pixbuf.paintPixbuf(surfaceOf(this, 'drawable', 24), state, xsrc, ysrc, {
      x: xdest,
      y: ydest,
      width,
      height,
    });
  }

  /**
   * Copies a rectangle of pixels from `xsrc`, `ysrc` in `source` to `xdest`, `ydest` in this drawable, with the
   * context's function and clip. A width or height of -1 means that of the source.
   * @param source A drawable of the same depth. It may be this drawable, and the two rectangles may overlap.
   * @example
   * area.window.drawPixmap(gc, sprite, 0, 0, x, y, -1, -1);
   */
  drawPixmap(
    gc: GC,
    source: Drawable,
    xsrc: number,
    ysrc: number,
    xdest: number,
    ydest: number,
    width: number,
    height: number,
  ): void {
    const state = this.stateOf(gc);
    const image = sourceOf(source, 'source', this.depth);
    xdest = whole(xdest, 'xdest');
    ydest = whole(ydest, 'ydest');
    // This is where the source's top left corner lands in this drawable.
    const x = xdest - whole(xsrc, 'xsrc');
    const y = ydest - whole(ysrc, 'ysrc');
    const left = Math.max(xdest, x, 0);
    const top = Math.max(ydest, y, 0);
    const right = Math.min(xdest + resolveSize(image.width, width, 'width'), x + image.width, this.width);
    const bottom = Math.min(
      ydest + resolveSize(image.height, height, 'height'),
      y + image.height,
      this.height,
    );
    if (left >= right || top >= bottom) return;
    const { surface } = this;
    const isSprite =
      state.clipMask && state.clipXOrigin === x && state.clipYOrigin === y && image !== surface;
    if (state.truthTable === COPY && (isSprite || !state.clip)) {
      surface.kernels.copyBox(surface, image, state.clip, x, y, left, top, right, bottom);
      return surface.changed(left, top, right, bottom);
    }
    if (image === surface) return this.#painter.move(state, x, y, left, top, right, bottom);
    const painter = this.#painter.beginImage(state, image, x, y);
    painter.box(left, top, right, bottom);
    painter.end();
  }

  /** This is GTK 2's name for {@link drawPixmap}. The two do the same. */
  drawDrawable(...args: Parameters<Drawable['drawPixmap']>): void {
    this.drawPixmap(...args);
  }

  /**
   * Returns a copy of the pixels in a rectangle. A width or height of -1 extends to the edge of the drawable. The set
   * bits of a bitmap are white.
   * @throws RangeError if the rectangle is not inside the drawable.
   */
  getImage(x: number, y: number, width: number, height: number): Image {
    x = within(x, 'x', 0, this.width);
    y = within(y, 'y', 0, this.height);
    width = within(resolveSize(this.width - x, width, 'width'), 'width', 0, this.width - x);
    height = within(resolveSize(this.height - y, height, 'height'), 'height', 0, this.height - y);
    // The rows are copied from `words`, because the buffer behind it may hold other data too.
    const copy = new Int32Array(width * height);
    for (let row = 0, start = y * this.width + x; row < height; row++, start += this.width)
      copy.set(this.surface.words.subarray(start, start + width), row * width);
    return { width, height, data: new Uint8ClampedArray(copy.buffer) };
  }

  /** Returns a pixel's colour as 0xRRGGBB, or 0 or 1 on a bitmap. It returns null for a point outside the drawable. */
  getPixel(x: number, y: number): number | null {
    x = whole(x, 'x');
    y = whole(y, 'y');
    const { width, height, depth, words } = this.surface;
    if (x < 0 || y < 0 || x >= width || y >= height) return null;
    const word = words[y * width + x];
    // `wordOf` swaps red and blue, so it also converts a word back into a pixel.
    return depth === 1 ? word & 1 : wordOf(word & 0xffffff, 24) & 0xffffff;
  }

  /** @internal Lets a window change its size and remain the same object. */
  protected replaceSurface(surface: Surface): void {
    this.surface.kernels.release();
    this.surface = surface;
    this.#painter = new Painter(surface);
  }

  /** @internal Validates a context and returns its values. Every drawing method starts with this. */
  protected stateOf(gc: GC): GCState {
    return stateOf(gc, 'gc', this.surface.depth);
  }

  #drawBytes(gc: GC, format: ByteFormat, area: Rectangle, bytes: Bytes, rowstride?: number): void {
    const state = this.stateOf(gc);
    surfaceOf(this, 'drawable', 24);
    refuseDither(bytes, rowstride);
    paintBytes(this.#painter, state, format, area, bytes, rowstride);
  }
}
