import { refuse, within } from '../arguments.js';
import { pixelOfName } from './color-names.js';

/** A colour with 16-bit channels, as in `GdkColor`. */
export interface Color {
  /** The red channel, from 0 to 65535. */
  red: number;
  /** The green channel, from 0 to 65535. */
  green: number;
  /** The blue channel, from 0 to 65535. */
  blue: number;
  /** The colour as 0xRRGGBB. `Colormap.allocColor` sets it. */
  pixel?: number;
}

/**
 * Any form in which a colour can be given: a `Color`, an X11 name, a string from `#rgb` to `#rrrrggggbbbb`, or a
 * pixel value. A pixel value is 0xRRGGBB, or 0 or 1 on a bitmap.
 */
export type ColorLike = Color | string | number | { pixel: number };

/** The hidden property in which a colour remembers the pixel that it was allocated. All releases use this key. */
const ALLOCATED = /* @__PURE__ */ Symbol.for('gdk-elements.allocated');

export function colorOfPixel(pixel: number): Color {
  return { red: ((pixel >> 16) & 255) * 257, green: ((pixel >> 8) & 255) * 257, blue: (pixel & 255) * 257 };
}

/** Parses `#rgb` to `#rrrrggggbbbb` or an X11 name. It returns undefined if the text is neither. */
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

/**
 * Parses a colour, as `gdk_color_parse` does.
 * @param spec `#rgb` to `#rrrrggggbbbb`, or an X11 colour name in any case and with any spaces.
 * @throws RangeError if the text is not a known colour.
 */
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

/** Returns 0xRRGGBB for the red, green and blue bytes at `start`. */
export function pixelOfBytes(bytes: ArrayLike<number>, start: number): number {
  return (bytes[start] << 16) | (bytes[start + 1] << 8) | bytes[start + 2];
}

/**
 * Checks a colour and returns it as 0xRRGGBB. If its pixel and its channels disagree, the channels are used, unless
 * the program has changed only the pixel. In that case the channels are all 0, or are still the allocated ones.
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
    const channelsPixel = pixelOfChannels(color as Color, name);
    if (pixel === undefined || channelsPixel !== Reflect.get(color, ALLOCATED)) return channelsPixel;
  }
  return within(pixel, `${name}.pixel`, -(2 ** 31), 2 ** 32 - 1) & 0xffffff;
}

/** Like `pixelOf`, but always uses the channels of a colour that has them. */
export function rgbPixelOf(color: ColorLike, name: string): number {
  return (color as Color)?.red === undefined ? pixelOf(color, name) : pixelOfChannels(color as Color, name);
}

/** A true-colour colormap, for ports of programs that allocate their colours. Drawing does not require it. */
export class Colormap {
  /**
   * Sets `color.pixel` from the colour's channels. The two flags are ignored, because they only matter on a display
   * with a palette.
   * @returns Always true.
   */
  allocColor(color: Color, writeable?: boolean, bestMatch?: boolean): boolean;
  allocColor(color: Color): boolean {
    color.pixel = pixelOfChannels(color, 'color');
    Reflect.defineProperty(color, ALLOCATED, { value: color.pixel, writable: true });
    return true;
  }
}
