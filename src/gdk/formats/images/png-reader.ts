// Reads PNG files of every colour type and depth, interlaced or not. Gamma and colour profiles are not applied.
import { adler32 } from '../compression/checksums.js';
import { Inflater } from '../compression/inflate.js';
import { checkSize } from '../format-error.js';
import { fail, INDEXED, readChunks, uint32At, type PngChunks } from './png-chunks.js';
import type { Rgba } from './rgba.js';

/** For each colour type: the number of samples in a pixel, followed by the bit depths that are allowed. */
const COLOR_TYPES: Record<number, number[] | undefined> = {
  0: [1, 1, 2, 4, 8, 16],
  2: [3, 8, 16],
  3: [1, 1, 2, 4, 8],
  4: [2, 8, 16],
  6: [4, 8, 16],
};
/** For each pass over the image: its first column and row, and its horizontal and vertical step. */
const SINGLE_PASS = [[0, 0, 1, 1]];
const INTERLACED_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Unpacks the first `length` bytes of a zlib stream. Spare bytes, inside the stream or after it, are ignored. */
function unpack(stream: Uint8Array, length: number): Uint8Array {
  const failAs = (problem: string): never => fail(`its pixels are ${problem}`);
  // The header must name deflate with a window of at most 32 kB and no dictionary, and be a multiple of 31.
  const header = (stream[0] << 8) | (stream[1] ?? failAs('cut off'));
  if ((header & 0x8f20) !== 0x800 || header % 31) failAs('damaged');
  const inflater = new Inflater(stream, length, failAs);
  const end = inflater.inflate(2);
  const { output, isOverfull } = inflater;
  if (!isOverfull && uint32At(stream, end) !== adler32(output))
    failAs(end + 4 > stream.length ? 'cut off' : 'damaged: their checksum is wrong');
  return output.length < length ? fail('it has too few pixels') : output;
}

/** The Paeth filter's prediction: the neighbour that is nearest to left + above - corner. */
function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  return fromLeft <= fromAbove && fromLeft <= fromCorner ? left : fromAbove <= fromCorner ? above : corner;
}

/** Undoes a row's filter in place. `step` is the number of bytes back to the pixel on the left. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter > 4) fail(`a row has the unknown filter ${filter}`);
  for (let i = 0; filter && i < row.length; i++) {
    const left = i < step ? 0 : row[i - step];
    if (filter === 1) row[i] += left;
    else if (filter === 2) row[i] += above[i];
    else if (filter === 3) row[i] += (left + above[i]) >> 1;
    else row[i] += paeth(left, above[i], i < step ? 0 : above[i - step]);
  }
}

/** Returns a function that reads pixel `x` of a row as a word with red in its lowest byte and alpha in its highest. */
function pixelReader(
  type: number,
  samples: number,
  depth: number,
  { palette, transparency }: PngChunks,
): (row: Uint8Array, x: number) => number {
  const maxSample = (1 << depth) - 1;
  const sampleAt = (row: Uint8Array, i: number): number =>
    depth === 16
      ? (row[2 * i] << 8) | row[2 * i + 1]
      : (row[(i * depth) >> 3] >> (8 - depth - ((i * depth) & 7))) & maxSample;

  // In both cases below, a tRNS chunk of the wrong length is ignored, as it is in GDK.
  if (type === INDEXED && palette) {
    const count = palette.length / 3;
    if (!Number.isInteger(count) || count < 1 || count > 256)
      fail(`its palette has ${palette.length} bytes, which is not 1 to 256 colours`);
    const alphas = transparency && transparency.length <= count ? transparency : [];
    // An index past the end of the palette is opaque black, as the specification requires.
    const words = new Int32Array(256).map(
      (_, i) =>
        palette[3 * i] | (palette[3 * i + 1] << 8) | (palette[3 * i + 2] << 16) | ((alphas[i] ?? 255) << 24),
    );
    return (row, x) => words[sampleAt(row, x)];
  }
  const key = transparency?.length === 2 * samples ? transparency : undefined;
  const isTransparent = (row: Uint8Array, first: number): boolean => {
    for (let i = 0; key && i < samples; i++)
      if (sampleAt(row, first + i) !== (((key[2 * i] << 8) | key[2 * i + 1]) & maxSample)) return false;
    return !!key;
  };
  const byteAt = (row: Uint8Array, i: number): number =>
    depth >= 8 ? row[(i * depth) >> 3] : (sampleAt(row, i) * 255) / maxSample;
  return (row, x) => {
    const first = x * samples;
    const red = byteAt(row, first);
    const color =
      samples < 3 ? red * 0x010101 : red | (byteAt(row, first + 1) << 8) | (byteAt(row, first + 2) << 16);
    const alpha = samples % 2 ? (isTransparent(row, first) ? 0 : 255) : byteAt(row, first + samples - 1);
    return color | (alpha << 24);
  };
}

export function readPng(file: Uint8Array): Rgba {
  const chunks = readChunks(file);
  const { header } = chunks;
  if (header.length !== 13) fail(`its header has ${header.length} bytes, not 13`);
  const [width, height] = [uint32At(header, 0), uint32At(header, 4)];
  checkSize('PNG', undefined, width, height);
  const [depth, type, compression, filter, interlace] = header.subarray(8);
  const [samples, ...depths] = COLOR_TYPES[type] ?? [];
  if (!depths.includes(depth)) fail(`there is no colour type ${type} with a depth of ${depth}`);
  if (compression) fail(`there is no compression method ${compression}`);
  if (filter) fail(`there is no filter method ${filter}`);
  if (interlace > 1) fail(`there is no interlace method ${interlace}`);
  const wordAt = pixelReader(type, samples, depth, chunks);

  const passes = (interlace ? INTERLACED_PASSES : SINGLE_PASS)
    .filter(([left, top]) => left < width && top < height)
    .map(([left, top, stepX, stepY]) => {
      const columns = Math.ceil((width - left) / stepX);
      return { left, top, stepX, stepY, columns, stride: Math.ceil((columns * samples * depth) / 8) };
    });
  // Each row starts with one more byte, which names its filter.
  const length = passes.reduce(
    (sum, { top, stepY, stride }) => sum + Math.ceil((height - top) / stepY) * (stride + 1),
    0,
  );
  const bytes = unpack(chunks.pixels, length);

  const words = new Int32Array(width * height);
  let at = 0;
  for (const { left, top, stepX, stepY, columns, stride } of passes) {
    let above: Uint8Array = new Uint8Array(stride);
    for (let y = top; y < height; y += stepY, at += stride + 1) {
      const row = bytes.subarray(at + 1, at + 1 + stride);
      unfilter(bytes[at], row, above, Math.ceil((samples * depth) / 8));
      for (let x = 0; x < columns; x++) words[y * width + left + x * stepX] = wordAt(row, x);
      above = row;
    }
  }
  return { width, height, data: new Uint8Array(words.buffer) };
}
