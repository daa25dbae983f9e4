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
import { claim, storeLine } from './pixels/solid-shapes.js';
import { FULL_TURN } from './raster/arcs/arc-angles.js';
import { fillArc, strokeArc } from './raster/arcs/arc.js';
import { samePoint } from './raster/lines/leg.js';
import { fillPolygon } from './raster/polygon.js';
import { strokeLine, strokePath, strokeRectangle } from './raster/lines/stroke.js';
import { Surface } from './pixels/surface.js';
import { COPY, wordOf, type Depth } from './pixels/words.js';

/** Opaque RGBA, laid out as `ImageData` is. */
export interface Image {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** Goes by shape, not by class: a page may hold two copies of the package, whose objects must mix. */
export function surfaceOf(drawable: Drawable, name: string, depth?: Depth): Surface {
  const surface = drawable?.surface ?? refuse(name, "a Pixmap, or a drawing area's window", drawable);
  if (depth && surface.depth !== depth) refuse(`${name}'s depth`, `${depth}`, surface.depth, RangeError);
  return surface;
}

/** The pixels of what is to be copied or tiled onto a drawable of `depth`. */
export function sourceOf(source: Drawable, name: string, depth: Depth): Surface {
  if (surfaceOf(source, name).depth < depth)
    throw new RangeError(
      `${name}'s depth must be 24, not 1; to draw a bitmap, make it a GC's stipple, ` +
        "set the fill to 'opaque-stippled' and draw a filled rectangle",
    );
  return surfaceOf(source, name, depth);
}

/** A negative size stands for all of it, as in GDK. */
function sizeOr(all: number, size: number, name: string): number {
  const given = whole(size, name);
  return given < 0 ? all : given;
}

/** GDK's calls take a dither mode before the bytes. If a port keeps it, the bytes arrive as the rowstride. */
function refuseDither(bytes: unknown, rowstride: unknown): void {
  if (Object(bytes) !== bytes && Object(rowstride) === rowstride)
    throw new TypeError('there is no dither argument; remove it, so that the bytes come right after height');
}

/** What can be drawn on: a pixmap, or a drawing area's window. */
export class Drawable {
  /** @internal */
  surface: Surface;
  #painter: Painter;

  protected constructor(width: number, height: number, depth: Depth) {
    this.surface = new Surface(...drawableSize(width, height), oneOf(depth, 'depth', [1, 24]));
    this.#painter = new Painter(this.surface);
  }

  get width(): number {
    return this.surface.width;
  }

  get height(): number {
    return this.surface.height;
  }

  get depth(): Depth {
    return this.surface.depth;
  }

  drawPoint(gc: GC, x: number, y: number): void {
    const state = this.stateOf(gc);
    x = whole(x, 'x');
    y = whole(y, 'y');
    const { surface } = this;
    const ink = claim(surface, state, x, y, x + 1, y + 1);
    if (ink) surface.words[y * surface.width + x] = ink;
    else this.#painter.point(state, x, y);
  }

  drawPoints(gc: GC, points: readonly Point[]): void {
    this.stateOf(gc);
    for (const { x, y } of listOf(points, 'points', wholePoint)) this.drawPoint(gc, x, y);
  }

  drawLine(gc: GC, x1: number, y1: number, x2: number, y2: number): void {
    const state = this.stateOf(gc);
    x1 = whole(x1, 'x1');
    y1 = whole(y1, 'y1');
    x2 = whole(x2, 'x2');
    y2 = whole(y2, 'y2');
    const isThinAndSolid = !state.lineWidth && state.lineStyle === 'solid';
    if (isThinAndSolid && storeLine(this.surface, state, x1, y1, x2, y2, state.capStyle !== 'not-last'))
      return;
    const painter = this.#painter.begin(state);
    strokeLine(painter, state, x1, y1, x2, y2);
    painter.end();
  }

  /** One path through the points: its lines join, and its dashes run on round the corners. */
  drawLines(gc: GC, points: readonly Point[]): void {
    const state = this.stateOf(gc);
    points = listOf(points, 'points', wholePoint);
    const painter = this.#painter.begin(state);
    strokePath(painter, state, points);
    painter.end();
  }

  /** Separate lines, each with its own caps and dashes. Crossings are painted twice. */
  drawSegments(gc: GC, segments: readonly Segment[]): void {
    this.stateOf(gc);
    for (const { x1, y1, x2, y2 } of listOf(segments, 'segments', wholeSegment))
      this.drawLine(gc, x1, y1, x2, y2);
  }

  /** An outline covers `width + 1` by `height + 1` pixels. A size of -1 is the drawable's. */
  drawRectangle(gc: GC, filled: boolean, x: number, y: number, width: number, height: number): void {
    const state = this.stateOf(gc);
    x = whole(x, 'x');
    y = whole(y, 'y');
    width = sizeOr(this.width, width, 'width');
    height = sizeOr(this.height, height, 'height');
    const ink = filled && claim(this.surface, state, x, y, x + width, y + height);
    if (ink) return this.surface.kernels.fillBox(this.surface, ink, x, y, x + width, y + height);
    const painter = this.#painter.begin(state);
    if (filled) painter.box(x, y, x + width, y + height);
    else strokeRectangle(painter, state, x, y, width, height);
    painter.end();
  }

  /**
   * Part of the ellipse in a rectangle; filled, a pie slice. It starts `angle1` from three o'clock and runs for
   * `angle2`, both anticlockwise in 64ths of a degree.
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
    width = within(sizeOr(this.width, width, 'width'), 'width', 0, MAX_EXTENT);
    height = within(sizeOr(this.height, height, 'height'), 'height', 0, MAX_EXTENT);
    const arc = { x, y, width, height, angle1: whole(angle1, 'angle1'), angle2: whole(angle2, 'angle2') };
    const ink = filled && arc.angle2 >= FULL_TURN && claim(this.surface, state, x, y, x + width, y + height);
    if (ink) return this.surface.kernels.fillEllipse(this.surface, ink, x, y, width, height);
    const painter = this.#painter.begin(state);
    if (filled) fillArc(painter, arc);
    else strokeArc(painter, state, arc);
    painter.end();
  }

  /** The last point is joined to the first. Filling follows the even-odd rule. */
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

  /** `y` is the baseline. A null font is the context's. */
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

  /** `y` is the top of the first line. As in GDK, the context's function is not used. */
  drawLayout(gc: GC, x: number, y: number, layout: PaintsLayout): void {
    this.drawLayoutWithColors(gc, x, y, layout, null, null);
  }

  /** A null `foreground` is the context's. A `background` fills the box of each line. */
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

  /** Three bytes a pixel; each row starts `rowstride` bytes after the one above. Not for bitmaps. */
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

  /** Four bytes a pixel, of which the last is not used: it takes `getImage`'s data back. */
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

  /** One byte a pixel, from black to white. */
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

  /** One byte a pixel, which is its place in `colors`. */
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

  /** Blends by alpha. Of the context, only the clip counts. A size of -1 is the pixbuf's. Not for bitmaps. */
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

  /** Copies from `source`, which may be this drawable. A size of -1 is the source's. */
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
    // Where the source's corner lands.
    const x = xdest - whole(xsrc, 'xsrc');
    const y = ydest - whole(ysrc, 'ysrc');
    const left = Math.max(xdest, x, 0);
    const top = Math.max(ydest, y, 0);
    const right = Math.min(xdest + sizeOr(image.width, width, 'width'), x + image.width, this.width);
    const bottom = Math.min(ydest + sizeOr(image.height, height, 'height'), y + image.height, this.height);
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

  /** A copy of the pixels in a rectangle inside the drawable. A bitmap's ones are white. */
  getImage(x: number, y: number, width: number, height: number): Image {
    x = within(x, 'x', 0, this.width);
    y = within(y, 'y', 0, this.height);
    width = within(sizeOr(this.width - x, width, 'width'), 'width', 0, this.width - x);
    height = within(sizeOr(this.height - y, height, 'height'), 'height', 0, this.height - y);
    // A surface's buffer may hold more than its own words.
    const copy = new Int32Array(width * height);
    for (let row = 0, start = y * this.width + x; row < height; row++, start += this.width)
      copy.set(this.surface.words.subarray(start, start + width), row * width);
    return { width, height, data: new Uint8ClampedArray(copy.buffer) };
  }

  /** 0xRRGGBB, or a bitmap's bit. Null outside the drawable. */
  getPixel(x: number, y: number): number | null {
    x = whole(x, 'x');
    y = whole(y, 'y');
    const { width, height, depth, words } = this.surface;
    if (x < 0 || y < 0 || x >= width || y >= height) return null;
    const word = words[y * width + x];
    // Red and blue change places between a pixel and its word, in either direction.
    return depth === 1 ? word & 1 : wordOf(word & 0xffffff, 24) & 0xffffff;
  }

  /** @internal A window keeps its identity when it changes size. */
  protected replaceSurface(surface: Surface): void {
    this.surface.kernels.release();
    this.surface = surface;
    this.#painter = new Painter(surface);
  }

  /** @internal What every call draws with. */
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
