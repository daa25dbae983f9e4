// PNG as its specification defines it: every colour type and depth, interlaced or not. Gamma and profiles are not applied.
import { checkSize, FormatError } from '../format-error.js';
import type { Rgba } from './rgba.js';

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
const PALETTE = 3;
/** For each colour type, the samples in a pixel and then the depths that they can have. */
const TYPES: Record<number, number[] | undefined> = {
  0: [1, 1, 2, 4, 8, 16],
  2: [3, 8, 16],
  3: [1, 1, 2, 4, 8],
  4: [2, 8, 16],
  6: [4, 8, 16],
};
/** Each pass's first column and row, and its steps across and down. */
const WHOLE = [[0, 0, 1, 1]];
const INTERLACED = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

type Chunk = Uint8Array<ArrayBuffer>;

function fail(cause: string): never {
  throw new FormatError('PNG', cause);
}

const numberAt = (bytes: Uint8Array, at: number): number =>
  bytes[at] * 2 ** 24 + ((bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]);

export function isPng(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, i) => bytes[i] === byte);
}

/** The contents of the chunks, by their type. */
function chunksOf(file: Chunk): Map<string, Chunk[]> {
  const chunks = new Map<string, Chunk[]>();
  for (let at = SIGNATURE.length; at + 8 <= file.length && !chunks.has('IEND');) {
    const type = String.fromCharCode(...file.subarray(at + 4, at + 8));
    const end = at + 8 + numberAt(file, at);
    if (end > file.length) fail('the file is cut off');
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)?.push(file.subarray(at + 8, end));
    at = end + 4;
  }
  return chunks;
}

/** Stops once there is more than `length`, so that a small file cannot fill the memory. */
async function inflate(parts: Chunk[], length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(length);
  const reader = new Blob(parts).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  let filled = 0;
  while (filled <= length) {
    const { value } = await reader.read().catch(() => fail('its pixels are damaged or cut off'));
    if (!value) break;
    bytes.set(value.subarray(0, length - filled), filled);
    filled += value.length;
  }
  if (filled > length) await reader.cancel().catch(() => {});
  return filled < length ? fail('it has too few pixels') : bytes;
}

/** Whichever neighbour is nearest to left + above - corner. */
function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  return fromLeft <= fromAbove && fromLeft <= fromCorner ? left : fromAbove <= fromCorner ? above : corner;
}

/** Adds back what the filter predicted from the bytes `step` to the left and those above. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter > 4) fail(`there is no filter ${filter}`);
  for (let i = 0; filter && i < row.length; i++) {
    const left = i < step ? 0 : row[i - step];
    if (filter === 1) row[i] += left;
    else if (filter === 2) row[i] += above[i];
    else if (filter === 3) row[i] += (left + above[i]) >> 1;
    else row[i] += paeth(left, above[i], i < step ? 0 : above[i - step]);
  }
}

/** Gives the word, with alpha on top, of a row's pixel number `x`. */
function pixelReader(
  type: number,
  samples: number,
  depth: number,
  chunks: Map<string, Chunk[]>,
): (row: Uint8Array, x: number) => number {
  const [clear] = chunks.get('tRNS') ?? [];
  const sampleAt = (row: Uint8Array, i: number): number =>
    depth === 16
      ? (row[2 * i] << 8) | row[2 * i + 1]
      : (row[(i * depth) >> 3] >> (8 - depth - ((i * depth) & 7))) & ((1 << depth) - 1);
  if (type === PALETTE) {
    const [palette] = chunks.get('PLTE') ?? fail('it has no palette');
    return (row, x) => {
      const i = sampleAt(row, x);
      return (
        palette[3 * i] | (palette[3 * i + 1] << 8) | (palette[3 * i + 2] << 16) | ((clear?.[i] ?? 255) << 24)
      );
    };
  }
  const byteAt = (row: Uint8Array, i: number): number =>
    depth >= 8 ? row[(i * depth) >> 3] : (sampleAt(row, i) * 255) / ((1 << depth) - 1);
  const isClear = (row: Uint8Array, first: number): boolean => {
    for (let i = 0; i < samples; i++)
      if (sampleAt(row, first + i) !== ((clear[2 * i] << 8) | clear[2 * i + 1])) return false;
    return true;
  };
  return (row, x) => {
    const first = x * samples;
    const red = byteAt(row, first);
    const color =
      samples < 3 ? red * 0x010101 : red | (byteAt(row, first + 1) << 8) | (byteAt(row, first + 2) << 16);
    const alpha = samples % 2 ? (clear && isClear(row, first) ? 0 : 255) : byteAt(row, first + samples - 1);
    return color | (alpha << 24);
  };
}

export async function readPng(file: Chunk): Promise<Rgba> {
  const chunks = chunksOf(file);
  const [header] = chunks.get('IHDR') ?? fail('it has no header');
  const [width, height] = [numberAt(header, 0), numberAt(header, 4)];
  checkSize('PNG', undefined, width, height);
  const [depth, type, , , interlace] = header.subarray(8);
  const [samples, ...depths] = TYPES[type] ?? [];
  if (!depths.includes(depth)) fail(`there is no colour type ${type} with a depth of ${depth}`);
  const wordAt = pixelReader(type, samples, depth, chunks);

  const passes = (interlace ? INTERLACED : WHOLE)
    .filter(([left, top]) => left < width && top < height)
    .map(([left, top, across, down]) => {
      const columns = Math.ceil((width - left) / across);
      return { left, top, across, down, columns, stride: Math.ceil((columns * samples * depth) / 8) };
    });
  const length = passes.reduce(
    (sum, { top, down, stride }) => sum + Math.ceil((height - top) / down) * (stride + 1),
    0,
  );
  const bytes = await inflate(chunks.get('IDAT') ?? fail('it has no pixels'), length);

  const words = new Int32Array(width * height);
  let at = 0;
  for (const { left, top, across, down, columns, stride } of passes) {
    let above: Uint8Array = new Uint8Array(stride);
    for (let y = top; y < height; y += down, at += stride + 1) {
      const row = bytes.subarray(at + 1, at + 1 + stride);
      unfilter(bytes[at], row, above, Math.ceil((samples * depth) / 8));
      for (let x = 0; x < columns; x++) words[y * width + left + x * across] = wordAt(row, x);
      above = row;
    }
  }
  return { width, height, data: new Uint8Array(words.buffer) };
}
