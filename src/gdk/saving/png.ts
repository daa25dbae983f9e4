import { optionsOf } from '../arguments.js';
import type { Drawable } from '../drawable.js';
import { crc32 } from '../formats/compression/checksums.js';
import { bytesOfAscii, PNG_SIGNATURE } from '../formats/images/png-chunks.js';
import type { ImageSource, Rgba } from '../formats/images/rgba.js';
import { pictureOf } from './picture.js';

/** PNG's colour types, by the number of channels. */
const COLOR_TYPES: Record<number, number> = { 1: 0, 3: 2, 4: 6 };

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function chunk(type: string, content: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(content.length + 12);
  bytes.set([...bigEndian(content.length), ...bytesOfAscii(type)]);
  bytes.set(content, 8);
  bytes.set(bigEndian(crc32(bytes.subarray(4, -4))), bytes.length - 4);
  return bytes;
}

/**
 * One channel means one bit for each pixel. Each row starts with a 0, which means "no filter",
 * because flat colours and patterns compress well without one.
 */
function scanlinesOf({ width, height, data }: Rgba, channels: number): Uint8Array<ArrayBuffer> {
  const stride = 1 + (channels === 1 ? Math.ceil(width / 8) : width * channels);
  const lines = new Uint8Array(stride * height);
  for (let y = 0, from = 0; y < height; y++) {
    const start = y * stride + 1;
    for (let x = 0; x < width; x++, from += 4) {
      if (channels === 1) lines[start + (x >> 3)] |= (data[from] & 128) >> (x & 7);
      else for (let i = 0; i < channels; i++) lines[start + x * channels + i] = data[from + i];
    }
  }
  return lines;
}

/**
 * Writes a picture as a PNG file. The pixels are copied at once, so later drawing does not affect the file.
 * The file has alpha only if some pixel needs it. Otherwise a bitmap is written with one bit for each pixel,
 * and its set bits are white.
 *
 * @param source A drawable, a `Pixbuf` or an `ImageData`.
 * @param options `mask` is a bitmap of the same size. Where it is 0, the picture is transparent.
 * @example
 * const file = new Blob([await toPng(pixmap)], { type: 'image/png' });
 */
export async function toPng(
  source: Drawable | ImageSource,
  options?: { mask?: Drawable | null },
): Promise<Uint8Array<ArrayBuffer>> {
  const picture = pictureOf(source, optionsOf(options, ['mask']).mask);
  const hasAlpha = picture.data.some((byte, i) => i % 4 === 3 && byte < 255);
  const channels = hasAlpha ? 4 : 'getImage' in source && source.depth === 1 ? 1 : 3;
  const stream = new Blob([scanlinesOf(picture, channels)]).stream();
  const packed = await new Response(stream.pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const size = [picture.width, picture.height].flatMap(bigEndian);
  const file = new Blob([
    bytesOfAscii(PNG_SIGNATURE),
    chunk('IHDR', [...size, channels === 1 ? 1 : 8, COLOR_TYPES[channels], 0, 0, 0]),
    chunk('IDAT', new Uint8Array(packed)),
    chunk('IEND', []),
  ]);
  return new Uint8Array(await file.arrayBuffer());
}
