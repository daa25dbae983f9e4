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

/** The values of a graphics context, as in `GdkGCValues`. */
export interface GCValues<C extends ColorLike = ColorLike> {
  /** The colour to draw with. The default is pixel 0, which is black. */
  foreground: C;
  /** The colour of the gaps in a `double-dash` line and in an `opaque-stippled` fill. The default is pixel 1. */
  background: C;
  /** The font that `drawString` uses when it is given none. The default is null. */
  font: Font | null;
  /** How the bits of a new pixel are combined with those of the old one. The default, `copy`, replaces them. */
  function: GCFunction;
  /** Whether shapes, lines and text are painted with a colour, the tile or the stipple. The default is `solid`. */
  fill: Fill;
  /** The picture that a `tiled` fill repeats. It must have the context's depth. The default is null. */
  tile: Drawable | null;
  /** The bitmap that a `stippled` or `opaque-stippled` fill repeats. The default is null. */
  stipple: Drawable | null;
  /** A bitmap that limits drawing to its set bits. Later changes to it have no effect. The default is null. */
  clipMask: Drawable | null;
  /** This value is stored but has no effect, since there are no child windows. The default is `clip-by-children`. */
  subwindowMode: SubwindowMode;
  /** The x position of the top left corner of the tile or stipple. The default is 0. */
  tsXOrigin: number;
  /** The y position of the top left corner of the tile or stipple. The default is 0. */
  tsYOrigin: number;
  /** How far the clip mask, rectangle or region is moved to the right. The default is 0. */
  clipXOrigin: number;
  /** How far the clip mask, rectangle or region is moved down. The default is 0. */
  clipYOrigin: number;
  /** Whether a copy onto a window causes an `expose` for the part outside its source. The default is false. */
  graphicsExposures: boolean;
  /** The width of lines, up to 65,535. The default, 0, is X's thin line, whose pixels differ from those of width 1. */
  lineWidth: number;
  /** Whether lines are solid or dashed. `setDashes` sets the pattern. The default is `solid`. */
  lineStyle: LineStyle;
  /** How the ends of lines are drawn. The default is `butt`. */
  capStyle: CapStyle;
  /** How the corners of wide lines are drawn. The default is `miter`. */
  joinStyle: JoinStyle;
}

const FILLS: Fill[] = ['solid', 'tiled', 'stippled', 'opaque-stippled'];
const SUBWINDOW_MODES: SubwindowMode[] = ['clip-by-children', 'include-inferiors'];
const LINE_STYLES: LineStyle[] = ['solid', 'on-off-dash', 'double-dash'];
const CAP_STYLES: CapStyle[] = ['not-last', 'butt', 'round', 'projecting'];
const JOIN_STYLES: JoinStyle[] = ['miter', 'round', 'bevel'];

/** The colour is allocated, so that the caller can change either its pixel or its channels and set it again. */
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
 * A graphics context, which holds the settings that a drawable's methods draw with. Each of its {@link GCValues} is
 * also a property, as in PyGTK. A setter that throws leaves the context unchanged.
 *
 * @example
 * const gc = new GC(pixmap, { foreground: 'tomato', lineWidth: 3 });
 * gc.capStyle = 'round';
 * pixmap.drawLine(gc, 10, 10, 90, 40);
 */
export class GC implements GraphicsContext {
  /** The font that `drawString` uses when it is given none. */
  declare font: Font | null;
  /** How the bits of a new pixel are combined with those of the old one. The default, `copy`, replaces them. */
  declare function: GCFunction;
  /** Whether shapes, lines and text are painted with a colour, the tile or the stipple. */
  declare fill: Fill;
  /** The picture that a `tiled` fill repeats. It must have the context's depth. */
  declare tile: Drawable | null;
  /** The bitmap that a `stippled` or `opaque-stippled` fill repeats. */
  declare stipple: Drawable | null;
  /** A bitmap that limits drawing to its set bits. Later changes to it have no effect. */
  declare clipMask: Drawable | null;
  /** This value is stored but has no effect, since there are no child windows. */
  declare subwindowMode: SubwindowMode;
  /** The x position of the top left corner of the tile or stipple. */
  declare tsXOrigin: number;
  /** The y position of the top left corner of the tile or stipple. */
  declare tsYOrigin: number;
  /** How far the clip mask, rectangle or region is moved to the right. */
  declare clipXOrigin: number;
  /** How far the clip mask, rectangle or region is moved down. */
  declare clipYOrigin: number;
  /** Whether a copy onto a window causes an `expose` for the part outside its source. */
  declare graphicsExposures: boolean;
  /** The width of lines, up to 65,535. The default, 0, is X's thin line, whose pixels differ from those of width 1. */
  declare lineWidth: number;
  /** Whether lines are solid or dashed. `setDashes` sets the pattern. */
  declare lineStyle: LineStyle;
  /** How the ends of lines are drawn. */
  declare capStyle: CapStyle;
  /** How the corners of wide lines are drawn. */
  declare joinStyle: JoinStyle;

  // Defines the properties that are declared above.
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

  /**
   * @param drawable Gives the context its depth. The context can be used on any drawable of that depth.
   * @param values Values that replace the defaults.
   */
  constructor(drawable: Drawable, values?: Partial<GCValues>) {
    this.state = defaultState(surfaceOf(drawable, 'drawable').depth);
    this.#drawable = drawable;
    if (values) this.setValues(values);
  }

  /** The colour to draw with. The returned colour is a frozen copy, so assign a new colour to change it. */
  get foreground(): Readonly<Required<Color>> {
    return Object.freeze(this.getValues().foreground);
  }

  set foreground(foreground: ColorLike) {
    this.state.foreground = pixelOf(foreground, 'foreground');
  }

  /**
   * The colour of the gaps in `double-dash` lines and `opaque-stippled` fills. The returned colour is a frozen copy.
   */
  get background(): Readonly<Required<Color>> {
    return Object.freeze(this.getValues().background);
  }

  set background(background: ColorLike) {
    this.state.background = pixelOf(background, 'background');
  }

  /** Returns a copy of the context's values. They do not include the dashes, or a clip rectangle or region. */
  getValues(): GCValues<Required<Color>> {
    return valuesOf(this.state);
  }

  /**
   * Sets several values at once, and keeps the others.
   * @throws TypeError or RangeError if a key is unknown or a value is invalid. No value is changed then.
   */
  setValues(values: Partial<GCValues>): void {
    if (Object(values) !== values) refuse('values', 'an object', values);
    const next: GCValues = this.getValues();
    for (const [key, value] of Object.entries(values)) {
      oneOf(key, 'a key of values', Object.keys(next));
      if (value !== undefined) Object.assign(next, { [key]: value });
    }
    // The values are set on a copy first, so that an invalid one leaves this context unchanged.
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

  /** Sets the colour to draw with. */
  setForeground(color: ColorLike): void {
    this.state.foreground = pixelOf(color, 'color');
  }

  /** Sets the colour of the gaps in `double-dash` lines and `opaque-stippled` fills. */
  setBackground(color: ColorLike): void {
    this.state.background = pixelOf(color, 'color');
  }

  /** Sets the foreground from a colour's red, green and blue, even if its `pixel` has been changed. */
  setRgbFgColor(color: ColorLike): void {
    this.state.foreground = rgbPixelOf(color, 'color');
  }

  /** Sets the background from a colour's red, green and blue, even if its `pixel` has been changed. */
  setRgbBgColor(color: ColorLike): void {
    this.state.background = rgbPixelOf(color, 'color');
  }

  /** Sets the font that `drawString` uses when it is given none. */
  setFont(font: Font | null): void {
    if (font !== null && !font?.stringWidth) refuse('font', 'a Font', font);
    this.state.font = font;
  }

  /** Sets how the bits of a new pixel are combined with those of the old one, such as `copy` or `xor`. */
  setFunction(name: GCFunction): void {
    this.state.truthTable = FUNCTIONS.indexOf(oneOf(name, 'function', FUNCTIONS));
  }

  /** Sets whether shapes, lines and text are painted with a colour, the tile or the stipple. */
  setFill(fill: Fill): void {
    this.state.fill = oneOf(fill, 'fill', FILLS);
  }

  /**
   * Sets the picture that a `tiled` fill repeats.
   * @throws RangeError if the tile does not have the context's depth.
   */
  setTile(tile: Drawable | null): void {
    if (tile !== null) sourceOf(tile, 'tile', this.state.depth);
    this.state.tile = tile;
  }

  /**
   * Sets the bitmap that a `stippled` or `opaque-stippled` fill repeats.
   * @throws RangeError if the stipple does not have depth 1.
   */
  setStipple(stipple: Drawable | null): void {
    if (stipple !== null) surfaceOf(stipple, 'stipple', 1);
    this.state.stipple = stipple;
  }

  /** Sets the position of the top left corner of the tile or stipple. */
  setTsOrigin(x: number, y: number): void {
    const column = whole(x, 'x');
    this.state.tsYOrigin = whole(y, 'y');
    this.state.tsXOrigin = column;
  }

  /**
   * Limits drawing to the set bits of a bitmap. Drawing on the bitmap later does not change the clip.
   * @param clipMask A pixmap of depth 1, or null to remove the clip.
   */
  setClipMask(clipMask: Drawable | null): void {
    this.state.clip = clipMask === null ? null : surfaceOf(clipMask, 'clipMask', 1).setBits();
    this.state.clipMask = clipMask;
  }

  /** Limits drawing to a rectangle, or removes the clip for null. As in GDK, this resets the clip origin to 0, 0. */
  setClipRectangle(rectangle: Rectangle | null): void {
    this.#clipTo(rectangle === null ? null : bandsOfRectangle(wholeRectangle(rectangle, 'rectangle')));
  }

  /** Limits drawing to a region, or removes the clip for null. As in GDK, this resets the clip origin to 0, 0. */
  setClipRegion(region: Region | null): void {
    this.#clipTo(region === null ? null : bandsOf(region, 'region'));
  }

  /** Sets the position of the clip's origin in the drawable, which moves the clip. */
  setClipOrigin(x: number, y: number): void {
    const column = whole(x, 'x');
    this.state.clipYOrigin = whole(y, 'y');
    this.state.clipXOrigin = column;
  }

  /**
   * Subtracts `dx` and `dy` from the origins of the clip and of the tile or stipple. Use it to draw on a pixmap that
   * stands for the part of a picture that starts at `dx`, `dy`.
   */
  offset(dx: number, dy: number): void {
    const { state } = this;
    const [offsetX, offsetY] = [whole(dx, 'dx'), whole(dy, 'dy')];
    this.setClipOrigin(state.clipXOrigin - offsetX, state.clipYOrigin - offsetY);
    this.setTsOrigin(state.tsXOrigin - offsetX, state.tsYOrigin - offsetY);
  }

  /**
   * Sets how lines, arcs and outlines are drawn.
   * @param lineWidth From 0 to 65,535. A width of 0 is X's thin line, whose pixels differ from those of width 1.
   */
  setLineAttributes(lineWidth: number, lineStyle: LineStyle, capStyle: CapStyle, joinStyle: JoinStyle): void {
    Object.assign(this.state, {
      lineWidth: within(lineWidth, 'lineWidth', 0, MAX_EXTENT),
      lineStyle: oneOf(lineStyle, 'lineStyle', LINE_STYLES),
      capStyle: oneOf(capStyle, 'capStyle', CAP_STYLES),
      joinStyle: oneOf(joinStyle, 'joinStyle', JOIN_STYLES),
    });
  }

  /**
   * Sets the pattern of dashed lines. The default is 4 pixels on and 4 off.
   * @param offset How many pixels into the pattern a line starts.
   * @param lengths The lengths of the dashes and gaps in turn, each from 1 to 255.
   */
  setDashes(offset: number, lengths: readonly number[]): void {
    const dashes = listOf(lengths, 'lengths', (length, name) => within(length, name, 1, 255));
    within(dashes.length, 'lengths.length', 1, MAX_EXTENT);
    this.state.dashOffset = within(offset, 'offset', 0, Number.MAX_SAFE_INTEGER);
    // The X protocol treats a list of odd length as that list twice.
    this.state.dashes = dashes.length % 2 ? dashes.concat(dashes) : dashes;
  }

  /** Sets whether a copy onto a window causes an `expose` event for the part that was outside its source. */
  setExposures(on: boolean): void {
    this.state.graphicsExposures = Boolean(on);
  }

  /** Stores the subwindow mode. It has no effect, since there are no child windows. */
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
