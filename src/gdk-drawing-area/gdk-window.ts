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

/** @internal What a window tells its drawing area. */
export interface WindowOwner {
  damaged(): void;
  exposed(region: Region): void;
}

const regionOf = (bands: Bands): Region => Object.assign(new Region(), { bands });

function clippedTo(bands: Bands, state: GCState): GCState {
  const { clip: own, clipXOrigin, clipYOrigin } = state;
  const clip = own ? regionOf(own).offset(clipXOrigin, clipYOrigin).intersect(regionOf(bands)).bands : bands;
  return { ...state, clip, clipMask: null, clipXOrigin: 0, clipYOrigin: 0 };
}

/** A drawing area's drawable. What is drawn on it shows at the next frame. */
export class GdkWindow extends Drawable {
  readonly #owner: WindowOwner;
  readonly #backgroundGc: GC;
  /** What all drawing is cut to during `paint`. */
  #paintClip: Bands | null = null;

  /** @internal */
  constructor(owner: WindowOwner) {
    super(1, 1, 24);
    this.#owner = owner;
    this.#backgroundGc = new GC(this);
  }

  clear(): void {
    this.clearArea(0, 0, 0, 0);
  }

  /** Fills with the background. A size of 0 reaches to the window's edge, as in X. */
  clearArea(x: number, y: number, width: number, height: number): void {
    const area = wholeRectangle({ x, y, width, height }, 'area');
    const across = area.width || this.width - area.x;
    const down = area.height || this.height - area.y;
    if (across > 0 && down > 0) this.drawRectangle(this.#backgroundGc, true, area.x, area.y, across, down);
  }

  /** Clearing then tiles the window with the pixmap, as it is at that time. Null goes back to the colour. */
  setBackPixmap(pixmap: Drawable | null): void {
    if (pixmap !== null) sourceOf(pixmap, 'pixmap', 24);
    this.#backgroundGc.setValues({ tile: pixmap, fill: pixmap ? 'tiled' : 'solid' });
  }

  /** Where the source runs out, X fills a window with its background, and exposes it if the context asks. */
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
    const missed = Region.rectangle(target);
    missed.subtract(Region.rectangle({ x, y, width: source.width, height: source.height }));
    const { clip, clipXOrigin, clipYOrigin, graphicsExposures } = gc.state;
    if (clip) missed.intersect(regionOf(clip).offset(clipXOrigin, clipYOrigin));
    for (const part of missed.rectangles()) this.clearArea(part.x, part.y, part.width, part.height);
    if (graphicsExposures) this.#owner.exposed(missed);
  }

  /** @internal */
  bounds(): Rectangle {
    return { x: 0, y: 0, width: this.width, height: this.height };
  }

  /** @internal A window that is still blank takes the colour at once; a picture is left alone. */
  setBackground(pixel: number): void {
    const before = wordOf(this.#backgroundGc.state.foreground, 24);
    this.#backgroundGc.setForeground({ pixel });
    this.setBackPixmap(null);
    if (this.surface.words.every((word) => word === before)) this.clear();
  }

  /** @internal */
  resize(width: number, height: number): void {
    const surface = new Surface(width, height, 24);
    surface.damage = new Damage(width, height, this.#owner.damaged);
    this.replaceSurface(surface);
    this.#paintClip = null;
    this.clear();
  }

  /** @internal As between GDK's `begin_paint` and `end_paint`: the region is cleared, and `draw` cannot leave it. */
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
