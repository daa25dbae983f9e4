import { wholeRectangle } from '../gdk/arguments.js';
import type { Bands } from '../gdk/pixels/bands.js';
import type { GCState } from '../gdk/pixels/gc-state.js';
import type { GraphicsContext } from '../gdk/graphics-context.js';
import { Damage } from '../gdk/pixels/damage.js';
import { Drawable, sourceOf } from '../gdk/drawable.js';
import { GC } from '../gdk/gc.js';
import type { Rectangle } from '../gdk/geometry.js';
import { intersectRectangles } from '../gdk/rectangles.js';
import { Region } from '../gdk/region.js';
import { Surface } from '../gdk/pixels/surface.js';
import { wordOf } from '../gdk/pixels/words.js';

/** @internal The callbacks through which a window tells its drawing area about changes. */
export interface WindowOwner {
  onDamage(): void;
  onExpose(region: Region): void;
}

const regionOf = (bands: Bands): Region => Object.assign(new Region(), { bands });

function clippedTo(bands: Bands, state: GCState): GCState {
  const { clip: gcClip, clipXOrigin, clipYOrigin } = state;
  const clip = gcClip
    ? regionOf(gcClip).offset(clipXOrigin, clipYOrigin).intersect(regionOf(bands)).bands
    : bands;
  return { ...state, clip, clipMask: null, clipXOrigin: 0, clipYOrigin: 0 };
}

/** The drawable of a `<gdk-drawing-area>`. What you draw on it appears in the next frame. */
export class GdkWindow extends Drawable {
  readonly #owner: WindowOwner;
  readonly #backgroundGc: GC;
  /** The region to which all drawing is clipped during `paint`. */
  #paintClip: Bands | null = null;

  /** @internal */
  constructor(owner: WindowOwner) {
    super(1, 1, 24);
    this.#owner = owner;
    this.#backgroundGc = new GC(this);
  }

  /** Fills the whole window with the background. */
  clear(): void {
    this.clearArea(0, 0, 0, 0);
  }

  /** Fills a rectangle with the background. As in X, a width or height of 0 extends to the edge of the window. */
  clearArea(x: number, y: number, width: number, height: number): void {
    const area = wholeRectangle({ x, y, width, height }, 'area');
    const clearWidth = area.width || this.width - area.x;
    const clearHeight = area.height || this.height - area.y;
    if (clearWidth > 0 && clearHeight > 0)
      this.drawRectangle(this.#backgroundGc, true, area.x, area.y, clearWidth, clearHeight);
  }

  /**
   * Uses a pixmap as the background. Each later clearing tiles the window with the pixmap's pixels at that time.
   * @param pixmap A pixmap of depth 24, or null to go back to the background colour.
   */
  setBackPixmap(pixmap: Drawable | null): void {
    if (pixmap !== null) sourceOf(pixmap, 'pixmap', 24);
    this.#backgroundGc.setValues({ tile: pixmap, fill: pixmap ? 'tiled' : 'solid' });
  }

  /**
   * Copies a rectangle of pixels from `source`. As in X, any part of the rectangle that is outside the source is
   * filled with the background. That part also gets an `expose` event if the context has `graphicsExposures` on.
   */
  override drawPixmap(
    gc: GC,
    source: Drawable,
    xsrc: number,
    ysrc: number,
    xdest: number,
    ydest: number,
    width: number,
    height: number,
  ): void {
    super.drawPixmap(gc, source, xsrc, ysrc, xdest, ydest, width, height);
    width = width < 0 ? source.width : Math.floor(width);
    height = height < 0 ? source.height : Math.floor(height);
    if (xsrc >= 0 && ysrc >= 0 && xsrc + width <= source.width && ysrc + height <= source.height) return;
    const target = intersectRectangles(
      wholeRectangle({ x: xdest, y: ydest, width, height }, 'area'),
      this.bounds(),
    );
    if (!target) return;
    const x = Math.floor(xdest) - Math.floor(xsrc);
    const y = Math.floor(ydest) - Math.floor(ysrc);
    const uncovered = Region.rectangle(target);
    uncovered.subtract(Region.rectangle({ x, y, width: source.width, height: source.height }));
    const { clip, clipXOrigin, clipYOrigin, graphicsExposures } = gc.state;
    if (clip) uncovered.intersect(regionOf(clip).offset(clipXOrigin, clipYOrigin));
    for (const part of uncovered.rectangles()) this.clearArea(part.x, part.y, part.width, part.height);
    if (graphicsExposures) this.#owner.onExpose(uncovered);
  }

  /** @internal */
  bounds(): Rectangle {
    return { x: 0, y: 0, width: this.width, height: this.height };
  }

  /** @internal Sets the background colour. A blank window is filled with it at once, but a picture is kept. */
  setBackground(pixel: number): void {
    const oldBackground = wordOf(this.#backgroundGc.state.foreground, 24);
    this.#backgroundGc.setForeground({ pixel });
    this.setBackPixmap(null);
    if (this.surface.words.every((word) => word === oldBackground)) this.clear();
  }

  /** @internal */
  resize(width: number, height: number): void {
    const surface = new Surface(width, height, 24);
    surface.damage = new Damage(width, height, this.#owner.onDamage);
    this.replaceSurface(surface);
    this.#paintClip = null;
    this.clear();
  }

  /** @internal Clears the region and clips `draw` to it, as GDK does between `begin_paint` and `end_paint`. */
  paint(region: Region, draw: () => void): void {
    const isWhole = Region.rectangle(this.bounds()).subtract(region).isEmpty();
    this.#paintClip = isWhole ? null : region.bands;
    const { x, y, width, height } = region.getClipbox();
    this.clearArea(x, y, width, height);
    draw();
    this.#paintClip = null;
  }

  /** @internal */
  protected override stateOf(gc: GraphicsContext): GCState {
    const state = super.stateOf(gc);
    return this.#paintClip ? clippedTo(this.#paintClip, state) : state;
  }
}
