import { bytesOf } from '../../arguments.js';
import { readBdf } from './bdf.js';
import type { FontData } from './font-data.js';
import { FormatError } from '../format-error.js';
import { readPcf } from './pcf.js';
import { textOf } from '../text.js';

/** Several times the largest fonts there are, which cover all of Unicode. */
const MAX_MEGABYTES = 64;

async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  const reader = new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= MAX_MEGABYTES * 2 ** 20;) {
    const { value } = await reader.read().catch(() => {
      throw new FormatError('gzip', 'the file is cut off or damaged');
    });
    if (!value) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(value);
    size += value.length;
  }
  reader.cancel().catch(() => {});
  throw new FormatError('gzip', `the file unpacks to more than ${MAX_MEGABYTES} MB`);
}

const startsWith = (bytes: Uint8Array, magic: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, magic.length)) === magic;

/** Reads BDF or PCF, gzipped or not. */
export async function readFontFile(file: Uint8Array | string): Promise<FontData> {
  if (typeof file !== 'string') {
    // A copy, since a PCF font's glyphs are read from its bytes when they are first drawn.
    file = new Uint8Array(bytesOf(file, 'file'));
    if (startsWith(file, '\x1f\x8b')) file = await gunzip(file);
    if (startsWith(file, '\x01fcp')) return readPcf(file);
  }
  return readBdf(textOf(file, 'file'));
}
