import { listOf, MAX_EXTENT, oneOf, refuse, whole, wholeRectangle, within } from './arguments.js';
import { bandsOfRectangle, type Bands } from './pixels/bands.js';
import { Colormap, colorOfPixel, pixelOf, rgbPixelOf, type Color, type ColorLike } from './color/color.js';
import { sourceOf, surfaceOf, type Drawable } from './drawable.js';
import type { Font } from './text/font.js';
import { defaultState, FUNCTIONS } from './pixels/gc-state.js';
import type { Fill, GCFunction, GCState, SubwindowMode } from './pixels/gc-state.js';
import { stateOf, type GraphicsContext } from './graphics-context.js';
import type { Rectangle } from './geometry.js';
import type { CapStyle, JoinStyle, LineStyle } from './raster/pen.js';
import { bandsOf, type Region } from './region.js';

export interface GCValues<C extends ColorLike = ColorLike> {
  foreground: C;
  background: C;
  font: Font | null;
  function: GCFunction;
  fill: Fill;
  tile: Drawable | null;
  stipple: Drawable | null;
  clipMask: Drawable | null;
  subwindowMode: SubwindowMode;
  tsXOrigin: number;
  tsYOrigin: number;
  clipXOrigin: number;
  clipYOrigin: number;
  graphicsExposures: boolean;
  lineWidth: number;
  lineStyle: LineStyle;
  capStyle: CapStyle;
  joinStyle: JoinStyle;
}

const FILLS: Fill[] = ['solid', 'tiled', 'stippled', 'opaque-stippled'];
const SUBWINDOW_MODES: SubwindowMode[] = ['clip-by-children', 'include-inferiors'];
const LINE_STYLES: LineStyle[] = ['solid', 'on-off-dash', 'double-dash'];
const CAP_STYLES: CapStyle[] = ['not-last', 'butt', 'round', 'projecting'];
const JOIN_STYLES: JoinStyle[] = ['miter', 'round', 'bevel'];

/** Allocated, so that a change to its pixel counts as one to its channels does. */
function allocatedColor(pixel: number): Required<Color> {
  const allocated = colorOfPixel(pixel);
  new Colormap().allocColor(allocated);
  return allocated as Required<Color>;
}

function valuesOf(state: GCState<Drawable, Font>): GCValues<Required<Color>> {
  return {
    foreground: allocatedColor(state.foreground),
    background: allocatedColor(state.background),
    font: state.font,
    function: FUNCTIONS[state.truthTable],
    fill: state.fill,
    tile: state.tile,
    stipple: state.stipple,
    clipMask: state.clipMask,
    subwindowMode: state.subwindowMode,
    tsXOrigin: state.tsXOrigin,
    tsYOrigin: state.tsYOrigin,
    clipXOrigin: state.clipXOrigin,
    clipYOrigin: state.clipYOrigin,
    graphicsExposures: state.graphicsExposures,
    lineWidth: state.lineWidth,
    lineStyle: state.lineStyle,
    capStyle: state.capStyle,
    joinStyle: state.joinStyle,
  };
}

/**
 * A graphics context: how a drawable's methods draw. A setter that throws changes nothing.
 * Each of its values is also a property, as in PyGTK: `gc.foreground = 'red'`.
 */
export class GC implements GraphicsContext {
  declare font: Font | null;
  declare function: GCFunction;
  declare fill: Fill;
  declare tile: Drawable | null;
  declare stipple: Drawable | null;
  declare clipMask: Drawable | null;
  declare subwindowMode: SubwindowMode;
  declare tsXOrigin: number;
  declare tsYOrigin: number;
  declare clipXOrigin: number;
  declare clipYOrigin: number;
  declare graphicsExposures: boolean;
  declare lineWidth: number;
  declare lineStyle: LineStyle;
  declare capStyle: CapStyle;
  declare joinStyle: JoinStyle;

  static {
    for (const key of Object.keys(valuesOf(defaultState(24))) as (keyof GCValues)[]) {
      if (key in this.prototype) continue;
      Object.defineProperty(this.prototype, key, {
        configurable: true,
        get(this: GC) {
          return this.getValues()[key];
        },
        set(this: GC, value: unknown) {
          this.setValues({ [key]: value === undefined ? refuse(key, 'a value', value) : value });
        },
      });
    }
  }

  /** @internal */
  readonly state: GCState<Drawable, Font>;
  readonly #drawable: Drawable;

  /** The context serves every drawable of the same depth as `drawable`. */
  constructor(drawable: Drawable, values?: Partial<GCValues>) {
    this.state = defaultState(surfaceOf(drawable, 'drawable').depth);
    this.#drawable = drawable;
    if (values) this.setValues(values);
  }

  /** Frozen, since it is a copy: a change to it would be lost. */
  get foreground(): Readonly<Required<Color>> {
    return Object.freeze(this.getValues().foreground);
  }

  set foreground(foreground: ColorLike) {
    this.state.foreground = pixelOf(foreground, 'foreground');
  }

  get background(): Readonly<Required<Color>> {
    return Object.freeze(this.getValues().background);
  }

  set background(background: ColorLike) {
    this.state.background = pixelOf(background, 'background');
  }

  getValues(): GCValues<Required<Color>> {
    return valuesOf(this.state);
  }

  setValues(values: Partial<GCValues>): void {
    if (Object(values) !== values) refuse('values', 'an object', values);
    const next: GCValues = this.getValues();
    for (const [key, value] of Object.entries(values)) {
      oneOf(key, 'a key of values', Object.keys(next));
      if (value !== undefined) Object.assign(next, { [key]: value });
    }
    const draft = this.copy();
    draft.state.foreground = pixelOf(next.foreground, 'foreground');
    draft.state.background = pixelOf(next.background, 'background');
    draft.setFont(next.font);
    draft.setFunction(next.function);
    draft.setFill(next.fill);
    draft.setTile(next.tile);
    draft.setStipple(next.stipple);
    if (values.clipMask !== undefined) draft.setClipMask(values.clipMask);
    draft.setSubwindow(next.subwindowMode);
    for (const key of ['tsXOrigin', 'tsYOrigin', 'clipXOrigin', 'clipYOrigin'] as const) {
      draft.state[key] = whole(next[key], key);
    }
    draft.setExposures(next.graphicsExposures);
    draft.setLineAttributes(next.lineWidth, next.lineStyle, next.capStyle, next.joinStyle);
    Object.assign(this.state, draft.state);
  }

  /** Returns a new context with the same values as this one, including the clip and the dashes. */
  copy(): GC;
  /**
   * Gives this context all the values of `source`, as `gdk_gc_copy` does, and returns this context.
   * @throws RangeError if `source` was made for another depth.
   */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- The two forms need their own comments.
  copy(source: GC): GC;
  copy(source?: GC): GC {
    if (source === undefined) return new GC(this.#drawable).copy(this);
    Object.assign(this.state, stateOf(source, 'source', this.state.depth));
    return this;
  }

  setForeground(color: ColorLike): void {
    this.state.foreground = pixelOf(color, 'color');
  }

  setBackground(color: ColorLike): void {
    this.state.background = pixelOf(color, 'color');
  }

  /** Goes by the colour's channels, even if its `pixel` was set by hand. */
  setRgbFgColor(color: ColorLike): void {
    this.state.foreground = rgbPixelOf(color, 'color');
  }

  setRgbBgColor(color: ColorLike): void {
    this.state.background = rgbPixelOf(color, 'color');
  }

  setFont(font: Font | null): void {
    if (font !== null && !font?.stringWidth) refuse('font', 'a Font', font);
    this.state.font = font;
  }

  setFunction(name: GCFunction): void {
    this.state.truthTable = FUNCTIONS.indexOf(oneOf(name, 'function', FUNCTIONS));
  }

  setFill(fill: Fill): void {
    this.state.fill = oneOf(fill, 'fill', FILLS);
  }

  setTile(tile: Drawable | null): void {
    if (tile !== null) sourceOf(tile, 'tile', this.state.depth);
    this.state.tile = tile;
  }

  setStipple(stipple: Drawable | null): void {
    if (stipple !== null) surfaceOf(stipple, 'stipple', 1);
    this.state.stipple = stipple;
  }

  setTsOrigin(x: number, y: number): void {
    const column = whole(x, 'x');
    this.state.tsYOrigin = whole(y, 'y');
    this.state.tsXOrigin = column;
  }

  /** Clips to the bitmap's ones as they are now; drawing on it later does not move the clip. */
  setClipMask(clipMask: Drawable | null): void {
    this.state.clip = clipMask === null ? null : surfaceOf(clipMask, 'clipMask', 1).setBits();
    this.state.clipMask = clipMask;
  }

  /** Also puts the clip origin back at 0, 0, as GDK does. */
  setClipRectangle(rectangle: Rectangle | null): void {
    this.#clipTo(rectangle === null ? null : bandsOfRectangle(wholeRectangle(rectangle, 'rectangle')));
  }

  /** Also puts the clip origin back at 0, 0, as GDK does. */
  setClipRegion(region: Region | null): void {
    this.#clipTo(region === null ? null : bandsOf(region, 'region'));
  }

  setClipOrigin(x: number, y: number): void {
    const column = whole(x, 'x');
    this.state.clipYOrigin = whole(y, 'y');
    this.state.clipXOrigin = column;
  }

  /** For drawing on a drawable whose corner lies at `dx`, `dy`: moves the clip and the pattern back by that much. */
  offset(dx: number, dy: number): void {
    const { state } = this;
    const [across, down] = [whole(dx, 'dx'), whole(dy, 'dy')];
    this.setClipOrigin(state.clipXOrigin - across, state.clipYOrigin - down);
    this.setTsOrigin(state.tsXOrigin - across, state.tsYOrigin - down);
  }

  setLineAttributes(lineWidth: number, lineStyle: LineStyle, capStyle: CapStyle, joinStyle: JoinStyle): void {
    Object.assign(this.state, {
      lineWidth: within(lineWidth, 'lineWidth', 0, MAX_EXTENT),
      lineStyle: oneOf(lineStyle, 'lineStyle', LINE_STYLES),
      capStyle: oneOf(capStyle, 'capStyle', CAP_STYLES),
      joinStyle: oneOf(joinStyle, 'joinStyle', JOIN_STYLES),
    });
  }

  setDashes(offset: number, lengths: readonly number[]): void {
    const dashes = listOf(lengths, 'lengths', (length, name) => within(length, name, 1, 255));
    within(dashes.length, 'lengths.length', 1, MAX_EXTENT);
    this.state.dashOffset = within(offset, 'offset', 0, Number.MAX_SAFE_INTEGER);
    // The protocol reads a list of odd length as that list twice.
    this.state.dashes = dashes.length % 2 ? dashes.concat(dashes) : dashes;
  }

  /** When on, a copy onto a window exposes what its source could not fill. */
  setExposures(on: boolean): void {
    this.state.graphicsExposures = Boolean(on);
  }

  /** Kept and returned, with no effect: there are no child windows. */
  setSubwindow(subwindowMode: SubwindowMode): void {
    this.state.subwindowMode = oneOf(subwindowMode, 'subwindowMode', SUBWINDOW_MODES);
  }

  #clipTo(clip: Bands | null): void {
    const { state } = this;
    state.clip = clip;
    state.clipMask = null;
    state.clipXOrigin = state.clipYOrigin = 0;
  }
}
