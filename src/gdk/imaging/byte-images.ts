// Draws images that are given as rows of bytes: RGB, RGB with an unused fourth byte, grey, and indexed.
import { bytesOf, listOf, MAX_EXTENT, refuse, whole, within, type Bytes } from '../arguments.js';
import { pixelOf, pixelOfBytes, type ColorLike } from '../color/color.js';
import type { Rectangle } from '../geometry.js';
import type { GCState } from '../pixels/gc-state.js';
import type { Painter } from '../pixels/painter.js';
import { Surface } from '../pixels/surface.js';
import { wordOf } from '../pixels/words.js';

/** The argument's name for errors, the bytes in a pixel, and a function that reads the pixel at `start` as 0xRRGGBB. */
export type ByteFormat = [name: string, size: number, pixelAt: (bytes: Uint8Array, start: number) => number];

export const RGB: ByteFormat = ['rgb', 3, pixelOfBytes];
export const RGB_32: ByteFormat = ['bytes', 4, pixelOfBytes];
export const GRAY: ByteFormat = ['bytes', 1, (bytes, start) => bytes[start] * 0x010101];

export function indexed(colors: ArrayLike<ColorLike>): ByteFormat {
  // C programs keep a palette in 32-bit words, and GDK ignores their top byte.
  const pixels = listOf(
    ArrayBuffer.isView(colors) ? Array.from(colors) : (colors as ColorLike[]),
    'colors',
    (color, name) => pixelOf(typeof color === 'number' ? { pixel: color } : color, name),
  );
  return [
    'bytes',
    1,
    (bytes, start) =>
      pixels[bytes[start]] ??
      refuse(`bytes[${start}]`, `below colors.length, ${pixels.length}`, bytes[start], RangeError),
  ];
}

export function paintBytes(
  painter: Painter,
  state: GCState,
  [name, size, pixelAt]: ByteFormat,
  area: Rectangle,
  given: Bytes,
  rowstride?: number,
): void {
  const x = whole(area.x, 'x');
  const y = whole(area.y, 'y');
  const width = within(area.width, 'width', 0, MAX_EXTENT);
  const height = within(area.height, 'height', 0, MAX_EXTENT);
  const stride = within(rowstride ?? width * size, 'rowstride', 0, 2 ** 31);
  const bytes = bytesOf(given, name, width && height && (height - 1) * stride + width * size);
  const left = Math.max(x, 0);
  const top = Math.max(y, 0);
  const right = Math.min(x + width, painter.right);
  const bottom = Math.min(y + height, painter.bottom);
  if (left >= right || top >= bottom) return;
  // Every pixel is read before any is painted, so that a bad index draws nothing.
  const image = new Surface(right - left, bottom - top, 24);
  const { words } = image;
  for (let row = top, at = 0; row < bottom; row++)
    for (
      let column = left, start = (row - y) * stride + (left - x) * size;
      column < right;
      column++, start += size
    )
      words[at++] = wordOf(pixelAt(bytes, start), 24);
  painter.beginImage(state, image, left, top).box(left, top, right, bottom);
  painter.end();
}
