import { refuse, within } from '../arguments.js';
import { pixelOfName } from './color-names.js';

/** Each channel runs from 0 to 65535. `pixel` is 0xRRGGBB, once the colour is allocated. */
export interface Color {
  red: number;
  green: number;
  blue: number;
  pixel?: number;
}

export type ColorLike = Color | string | { pixel: number };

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

/** 0xRRGGBB. C code leaves the channels at 0 when it sets a pixel by hand, so then the pixel counts. */
export function pixelOf(color: ColorLike, name: string): number {
  if (typeof color === 'string') return pixelOfChannels(namedColor(color, name), name);
  if (typeof color !== 'object' || !color) refuse(name, 'a colour', color);
  const { red, green, blue, pixel } = color as Color;
  if (pixel === undefined || red || green || blue) return pixelOfChannels(color as Color, name);
  return within(pixel, `${name}.pixel`, -(2 ** 31), 2 ** 32 - 1) & 0xffffff;
}

/** A true-colour map: every colour is there already. */
export class Colormap {
  /** Sets `color.pixel`, and always succeeds. The two flags matter only on palette displays. */
  allocColor(color: Color, writeable?: boolean, bestMatch?: boolean): boolean;
  allocColor(color: Color): boolean {
    color.pixel = pixelOfChannels(color, 'color');
    return true;
  }
}
