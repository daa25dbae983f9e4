import { optionsOf } from '../arguments.js';
import type { Drawable } from '../drawable.js';
import type { ImageSource, Rgba } from '../formats/images/rgba.js';
import { pictureOf } from './picture.js';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** PNG's colour types, by the number of channels. */
const COLOR_TYPES: Record<number, number> = { 3: 2, 4: 6 };
const CRC_POLYNOMIAL = 0xedb88320;

function crcOf(bytes: Uint8Array): number {
  const table = new Int32Array(256).map((_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? CRC_POLYNOMIAL : 0);
    return value;
  });
  return ~bytes.reduce((crc, byte) => table[(crc ^ byte) & 255] ^ (crc >>> 8), -1);
}

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function chunk(type: string, content: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(content.length + 12);
  bytes.set([...bigEndian(content.length), ...new TextEncoder().encode(type)]);
  bytes.set(content, 8);
  bytes.set(bigEndian(crcOf(bytes.subarray(4, -4))), bytes.length - 4);
  return bytes;
}

/** Each row starts with a 0, for no filter: flat colours and patterns pack well without one. */
function scanlinesOf({ width, height, data }: Rgba, channels: number): Uint8Array<ArrayBuffer> {
  const lines = new Uint8Array((width * channels + 1) * height);
  for (let y = 0, from = 0, to = 1; y < height; y++, to++)
    for (let x = 0; x < width; x++, from += 4)
      for (let i = 0; i < channels; i++) lines[to++] = data[from + i];
  return lines;
}

/** A PNG file of the pixels as they are at the call. It has alpha if any of them needs it. */
export async function toPng(
  source: Drawable | ImageSource,
  options?: { mask?: Drawable | null },
): Promise<Uint8Array<ArrayBuffer>> {
  const picture = pictureOf(source, optionsOf(options, ['mask']).mask);
  const channels = picture.data.some((byte, i) => i % 4 === 3 && byte < 255) ? 4 : 3;
  const stream = new Blob([scanlinesOf(picture, channels)]).stream();
  const packed = await new Response(stream.pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const size = [picture.width, picture.height].flatMap(bigEndian);
  const file = new Blob([
    new Uint8Array(SIGNATURE),
    chunk('IHDR', [...size, 8, COLOR_TYPES[channels], 0, 0, 0]),
    chunk('IDAT', new Uint8Array(packed)),
    chunk('IEND', []),
  ]);
  return new Uint8Array(await file.arrayBuffer());
}
