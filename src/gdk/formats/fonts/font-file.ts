import { fileOf, type Bytes } from '../../arguments.js';
import { readBdf } from './bdf.js';
import type { FontData } from './font-data.js';
import { FormatError } from '../format-error.js';
import { readPcf } from './pcf.js';
import { rawTextOf } from '../text.js';

/** Several times the largest fonts there are, which cover all of Unicode. */
const MAX_MEGABYTES = 64;

function joined(chunks: Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  const reader = new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= MAX_MEGABYTES * 2 ** 20;) {
    const { value } = await reader.read().catch(() => {
      throw new FormatError('gzip', 'the file is cut off or damaged');
    });
    if (!value) return joined(chunks, size);
    chunks.push(value);
    size += value.length;
  }
  reader.cancel().catch(() => {});
  throw new FormatError('gzip', `the file unpacks to more than ${MAX_MEGABYTES} MB`);
}

const startsWith = (bytes: Uint8Array, magic: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, magic.length)) === magic;

/** Reads BDF or PCF, gzipped or not. */
export async function readFontFile(given: Bytes | string): Promise<FontData> {
  let file = fileOf(given, 'file');
  if (file.length > MAX_MEGABYTES * 2 ** 20)
    throw new FormatError('font', `the file is more than ${MAX_MEGABYTES} MB`);
  if (typeof file !== 'string') {
    if (startsWith(file, '\x1f\x8b')) file = await gunzip(file);
    // A copy, since a PCF font's glyphs are read from its bytes when they are first drawn.
    if (startsWith(file, '\x01fcp')) return readPcf(new Uint8Array(file));
  }
  return readBdf(rawTextOf(file, 'file'));
}
