import { bytesOf, drawableSize, listOf, MAX_EXTENT, oneOf, refuse, stringOf } from './arguments.js';
import { whole, wholePoint, wholeSegment, within } from './arguments.js';
import { pixelOfBytes } from './color/color.js';
import type { Font } from './text/font.js';
import type { GCState } from './pixels/gc-state.js';
import type { GraphicsContext as GC } from './graphics-context.js';
import type { Point, Segment } from './geometry.js';
import { intersectRectangles } from './rectangles.js';
import { Painter } from './pixels/painter.js';
import { claim, storeLine } from './pixels/solid-shapes.js';
import { FULL_TURN } from './raster/arcs/arc-angles.js';
import { fillArc, strokeArc } from './raster/arcs/arc.js';
import { samePoint } from './raster/lines/leg.js';
import { fillPolygon } from './raster/polygon.js';
import { strokeLine, strokePath, strokeRectangle } from './raster/lines/stroke.js';
import { Surface } from './pixels/surface.js';
import { COPY, type Depth } from './pixels/words.js';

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

/** A negative size stands for all of it, as in GDK. */
function sizeOr(all: number, size: number, name: string): number {
  const given = whole(size, name);
  return given < 0 ? all : given;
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
    if (ink) {
      surface.words[y * surface.width + x] = ink;
    } else {
      const painter = this.#painter.beginSolid(state);
      painter.span(y, x, x + 1);
      painter.end();
    }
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
    const corners = listOf(points, 'points', wholePoint);
    if (!corners.length) return;
    const painter = this.#painter.begin(state);
    if (filled) {
      fillPolygon(painter, corners, 'even-odd');
    } else {
      if (!samePoint(corners[0], corners[corners.length - 1])) corners.push(corners[0]);
      strokePath(painter, state, corners);
    }
    painter.end();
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

  /** Three bytes a pixel; each row starts `rowstride` bytes after the one above. Not for bitmaps. */
  drawRgbImage(
    gc: GC,
    x: number,
    y: number,
    width: number,
    height: number,
    rgb: Uint8Array,
    rowstride?: number,
  ): void {
    const state = this.stateOf(gc);
    surfaceOf(this, 'drawable', 24);
    x = whole(x, 'x');
    y = whole(y, 'y');
    width = within(width, 'width', 0, MAX_EXTENT);
    height = within(height, 'height', 0, MAX_EXTENT);
    const stride = within(rowstride ?? width * 3, 'rowstride', 0, 2 ** 31);
    bytesOf(rgb, 'rgb', width && height && (height - 1) * stride + width * 3);
    const shown = intersectRectangles(
      { x, y, width, height },
      { x: 0, y: 0, width: this.width, height: this.height },
    );
    if (!shown) return;
    const start = (shown.y - y) * stride + (shown.x - x) * 3;
    const image = new Surface(shown.width, shown.height, 24).load((column, row) =>
      pixelOfBytes(rgb, start + row * stride + column * 3),
    );
    const painter = this.#painter.beginImage(state, image, shown.x, shown.y);
    painter.box(shown.x, shown.y, shown.x + shown.width, shown.y + shown.height);
    painter.end();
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
    const image = surfaceOf(source, 'source', this.depth);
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

  /** A copy of the pixels in a rectangle inside the drawable. A bitmap's ones are white. */
  getImage(x: number, y: number, width: number, height: number): Image {
    x = within(x, 'x', 0, this.width);
    y = within(y, 'y', 0, this.height);
    width = within(sizeOr(this.width - x, width, 'width'), 'width', 0, this.width - x);
    height = within(sizeOr(this.height - y, height, 'height'), 'height', 0, this.height - y);
    return { width, height, data: new Uint8ClampedArray(this.surface.cut(x, y, width, height).words.buffer) };
  }

  /** @internal A window keeps its identity when it changes size. */
  protected replaceSurface(surface: Surface): void {
    this.surface = surface;
    this.#painter = new Painter(surface);
  }

  /** @internal What every call draws with. */
  protected stateOf(gc: GC): GCState {
    const state = gc?.state ?? refuse('gc', 'a GC', gc);
    if (state.depth !== this.surface.depth) refuse("gc's depth", `${this.depth}`, state.depth, RangeError);
    return state;
  }
}
