import { Font, GC, Layout, Pixbuf, Pixmap, Region, Style } from 'gdk-elements/gdk';
import type { Drawable, LayoutOptions, StateType, StyleColor } from 'gdk-elements/gdk';
import * as layoutPlots from './layout-plots.js';

/**
 * A method call on the object named `target`. If the method is one of `FACTORIES`, the call creates an object with
 * that name instead. In the arguments, `{ ref }` names an earlier object and `{ bytes }` stands for a `Uint8Array`.
 */
export type Call = [target: string, method: string, ...args: unknown[]];

/** Calls that both real GDK and the package can make. They start with `blank()`, and draw on `out`. */
export interface Scene {
  name: string;
  calls: Call[];
}

export interface Picture {
  width: number;
  height: number;
  rgb: Uint8Array;
}

interface Ref {
  ref: string;
  field?: string;
}

export const ref = (name: string, field?: string): Ref => ({ ref: name, ...(field && { field }) });
export const gc = ref('gc');

/** Creates the drawable `out` and its context `gc`, and fills the drawable with one colour. */
export const blank = (width: number, height: number, color: string): Call[] => [
  ['out', 'pixmap', width, height, 24],
  ['gc', 'gc', ref('out')],
  ['gc', 'setForeground', color],
  ['out', 'drawRectangle', gc, true, 0, 0, width, height],
];

/** The colour that `blank()` gave the scene, 0xRRGGBB. */
export const backgroundOf = (scene: Scene): number => parseInt((scene.calls[2][2] as string).slice(1), 16);

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Pixbuf methods that return a new pixbuf. In a scene, their first argument is the source pixbuf. */
const PIXBUF_FACTORIES = ['scaleSimple', 'flip', 'rotateSimple', 'newSubpixbuf', 'addAlpha'];

const FACTORIES = {
  ...Object.fromEntries(
    PIXBUF_FACTORIES.map((name) => [name, (pixbuf: Methods, ...args: unknown[]) => pixbuf[name](...args)]),
  ),
  pixbuf: (data: Uint8Array, width: number, height: number) => Pixbuf.fromImage({ width, height, data }),
  pixbufOf: (drawable: Drawable) => Pixbuf.fromDrawable(drawable),
  style: (drawable: Drawable) => new Style(drawable),
  styleGc: (style: Style, color: StyleColor, state: StateType) => style.gc(color, state),
  layout: (name: string, text: string, options: LayoutOptions) =>
    new Layout(Font.load(name) as Font, text, options),
  systemLayout: (description: string, text: string, options: LayoutOptions) =>
    new Layout(Font.fromDescription(description), text, options),
  pixmap: (...args: ConstructorParameters<typeof Pixmap>) => new Pixmap(...args),
  bitmapData: Pixmap.fromBitmapData,
  xpm: Pixmap.fromXpm,
  gc: (drawable: Drawable) => new GC(drawable),
  gcCopy: (original: GC) => original.copy(),
  font: Font.load,
  regionRectangle: Region.rectangle,
  regionPolygon: Region.polygon,
} as unknown as Methods;

/** Draws a font's metrics as points, one in each row, so that they can be compared like any drawing. */
function plotMetrics(drawable: Drawable, font: Font, context: GC, text: string): void {
  const { lbearing, rbearing, width, ascent, descent } = font.stringExtents(text);
  const values = [
    font.ascent,
    font.descent,
    font.stringWidth(text),
    lbearing,
    rbearing,
    width,
    ascent,
    descent,
  ];
  values.forEach((value, row) => drawable.drawPoint(context, 16 + value, row));
}

/** Draws each value as a point in its own row, in the right half of the scene. */
function plot(drawable: Drawable, context: GC, values: number[]): void {
  values.forEach((value, row) => drawable.drawPoint(context, 48 + (((value % 48) + 48) % 48), row));
}

function plotLayout(drawable: Drawable, context: GC, layout: Layout): void {
  const size = layout.getPixelSize();
  const { x, y, width, height } = layout.getPixelExtents().logical;
  plot(drawable, context, [size.width, size.height, layout.getLineCount(), x, y, width, height]);
}

/** Draws the pixbuf on the left, with or without blending, and its alpha channel in grey on the right. */
function showPixbuf(drawable: Drawable, context: GC, pixbuf: Pixbuf, blended: boolean): void {
  const { width, height, data } = pixbuf;
  if (blended) drawable.drawPixbuf(context, pixbuf, 0, 0, 0, 0, width, height);
  else drawable.drawRgb32Image(context, 0, 0, width, height, data);
  drawable.drawGrayImage(
    context,
    48,
    0,
    width,
    height,
    data.filter((_, i) => i % 4 === 3),
  );
}

/** Calls that turn other results into pixels. */
const PLOTTERS = { plotMetrics, plotLayout, showPixbuf, ...layoutPlots } as unknown as Methods;

export function pictureOf(drawable: Drawable): Picture {
  const { width, height, data } = drawable.getImage(0, 0, drawable.width, drawable.height);
  const rgb = new Uint8Array(width * height * 3);
  for (let i = 0, j = 0; i < data.length; i++) if (i % 4 !== 3) rgb[j++] = data[i];
  return { width, height, rgb };
}

export function drawWithPackage(scene: Scene): Picture {
  const objects: Record<string, unknown> = {};
  const resolve = (argument: unknown): unknown => {
    const { bytes, ref: name, field } = (argument ?? {}) as Partial<Ref> & { bytes?: number[] };
    if (bytes) return Uint8Array.from(bytes);
    if (!name) return argument;
    return field ? (objects[name] as Record<string, unknown>)[field] : objects[name];
  };
  for (const [target, method, ...given] of scene.calls) {
    const args = given.map(resolve);
    if (method in FACTORIES) objects[target] = FACTORIES[method](...args);
    else if (method in PLOTTERS) PLOTTERS[method](objects[target], ...args);
    else (objects[target] as Methods)[method](...args);
  }
  return pictureOf(objects.out as Drawable);
}

/** Returns the 32-bit FNV-1a hash of the pixels. */
export function hashOf({ rgb }: Picture): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < rgb.length; i++) hash = Math.imul(hash ^ rgb[i], 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
