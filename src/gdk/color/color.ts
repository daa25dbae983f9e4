import { refuse, within } from '../arguments.js';
import { pixelOfName } from './color-names.js';

/** Each channel runs from 0 to 65535. `pixel` is 0xRRGGBB, once the colour is allocated. */
export interface Color {
  red: number;
  green: number;
  blue: number;
  pixel?: number;
}

/** A number is 0xRRGGBB, or a bitmap's bit. */
export type ColorLike = Color | string | number | { pixel: number };

/** The key under which a colour keeps, out of sight, the pixel that it was allocated. All releases share it. */
const ALLOCATED = /* @__PURE__ */ Symbol.for('gdk-elements.allocated');

export function colorOfPixel(pixel: number): Color {
  return { red: ((pixel >> 16) & 255) * 257, green: ((pixel >> 8) & 255) * 257, blue: (pixel & 255) * 257 };
}

/** The colour that `#rgb` to `#rrrrggggbbbb` or an X11 name stands for, if any. */
export function findColor(spec: string): Color | undefined {
  const text = spec.replace(/\s/g, '').toLowerCase();
  if (/^#([\da-f]{3}){1,4}$/.test(text)) {
    const digits = (text.length - 1) / 3;
    // A short channel repeats its digits to fill 16 bits, so that `f` is full intensity.
    const channel = (index: number): number =>
      parseInt(
        text
          .slice(1 + index * digits, 1 + (index + 1) * digits)
          .repeat(4)
          .slice(0, 4),
        16,
      );
    return { red: channel(0), green: channel(1), blue: channel(2) };
  }
  const pixel = pixelOfName(text);
  return pixel === undefined ? undefined : colorOfPixel(pixel);
}

function namedColor(spec: string, name: string): Color {
  const color = typeof spec === 'string' && findColor(spec);
  return color || refuse(name, '#rgb to #rrrrggggbbbb, or an X11 colour name', spec, RangeError);
}

/** Reads `#rgb` to `#rrrrggggbbbb`, or an X11 name in any case and spacing. */
export function parseColor(spec: string): Color {
  return namedColor(spec, 'spec');
}

export function pixelOfChannels({ red, green, blue }: Color, name: string): number {
  return (
    ((within(red, `${name}.red`, 0, 0xffff) >> 8) << 16) |
    (within(green, `${name}.green`, 0, 0xffff) & 0xff00) |
    (within(blue, `${name}.blue`, 0, 0xffff) >> 8)
  );
}

/** 0xRRGGBB from the red, green and blue bytes at `start`. */
export function pixelOfBytes(bytes: ArrayLike<number>, start: number): number {
  return (bytes[start] << 16) | (bytes[start + 1] << 8) | bytes[start + 2];
}

/**
 * 0xRRGGBB. Where a colour's pixel and channels disagree, the pixel counts only if it is what was set by hand:
 * the channels are then all 0, or still those that were allocated.
 */
export function pixelOf(color: ColorLike, name: string): number {
  if (typeof color === 'string') return pixelOfChannels(namedColor(color, name), name);
  if (typeof color === 'number')
    return color === (color & 0xffffff)
      ? color & 0xffffff
      : refuse(name, 'a whole number from 0 to 0xffffff', color, RangeError);
  const { red, green, blue, pixel } = (color ?? {}) as Color;
  if ((pixel ?? red ?? green ?? blue) === undefined)
    refuse(name, "a colour such as 'red', 0xff0000 or { red, green, blue }", color);
  if (pixel === undefined || red || green || blue) {
    const ofChannels = pixelOfChannels(color as Color, name);
    if (pixel === undefined || ofChannels !== Reflect.get(color, ALLOCATED)) return ofChannels;
  }
  return within(pixel, `${name}.pixel`, -(2 ** 31), 2 ** 32 - 1) & 0xffffff;
}

/** 0xRRGGBB from a colour's channels, whatever its pixel is. */
export function rgbPixelOf(color: ColorLike, name: string): number {
  return (color as Color)?.red === undefined ? pixelOf(color, name) : pixelOfChannels(color as Color, name);
}

/** A true-colour map: every colour is there already. */
export class Colormap {
  /** Sets `color.pixel`, and always succeeds. The two flags matter only on palette displays. */
  allocColor(color: Color, writeable?: boolean, bestMatch?: boolean): boolean;
  allocColor(color: Color): boolean {
    color.pixel = pixelOfChannels(color, 'color');
    Reflect.defineProperty(color, ALLOCATED, { value: color.pixel, writable: true });
    return true;
  }
}
