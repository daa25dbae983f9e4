// Splits a PNG file into its chunks, and applies the specification's rules for their checksums and their order.
import { crc32 } from '../compression/checksums.js';
import { FormatError, quote } from '../format-error.js';

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
/** The colour type of an image with a palette. */
export const INDEXED = 3;

/** The chunks that decide the pixels. */
export interface PngChunks {
  header: Uint8Array;
  palette?: Uint8Array;
  transparency?: Uint8Array;
  /** The contents of all IDAT chunks, joined. */
  pixels: Uint8Array;
}

const NAMES: Record<string, string | undefined> = {
  IHDR: 'header',
  PLTE: 'palette',
  tRNS: 'transparency',
  IDAT: 'pixel data',
};

export function fail(cause: string): never {
  throw new FormatError('PNG', cause);
}

/** Reads four bytes, the highest first. Past the end of `bytes` it gives NaN. */
export const uint32At = (bytes: Uint8Array, at: number): number =>
  bytes[at] * 2 ** 24 + bytes[at + 1] * 2 ** 16 + bytes[at + 2] * 256 + bytes[at + 3];

export const bytesOfAscii = (text: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(text, (character) => character.charCodeAt(0));

const asciiAt = (bytes: Uint8Array, start: number, end: number): string =>
  String.fromCharCode(...bytes.subarray(start, end));

/** Also true if the rest of the signature is damaged, so that the error can say so. */
export const isPng = (bytes: Uint8Array): boolean => /^(\t|[\x80-\xff]{1,3})PNG/.test(asciiAt(bytes, 0, 6));

export function readChunks(file: Uint8Array): PngChunks {
  if (!PNG_SIGNATURE.startsWith(asciiAt(file, 0, 8)))
    fail('its signature is damaged, as happens when a file is read or sent as text');
  let header: Uint8Array | undefined;
  let palette: Uint8Array | undefined;
  let transparency: Uint8Array | undefined;
  const pixels = new Uint8Array(file.length);
  let pixelBytes = 0;

  // The file may stop anywhere after its pixels, because those have a second checksum of their own.
  for (let at = 8, end; at + 8 <= file.length; at = end + 4) {
    const type = asciiAt(file, at + 4, at + 8);
    if (type === 'IEND') break;
    end = at + 8 + uint32At(file, at);
    if (end > file.length) fail(`the file is cut off, or the length of its ${quote(type)} chunk is damaged`);
    const content = file.subarray(at + 8, end);
    const hasChecksumOf = (name: string): boolean =>
      end + 4 > file.length || uint32At(file, end) === crc32(content, crc32(bytesOfAscii(name)));
    const isIndexed = header?.[9] === INDEXED;

    // A small first letter marks a chunk that a decoder may skip. Only an indexed image needs its palette.
    const isOptional = type === 'PLTE' ? header && !isIndexed : file[at + 4] & 32 && type !== 'tRNS';
    // The damage may be in the name of a tRNS chunk, and skipping that would make the picture opaque.
    if (isOptional && (end + 4 > file.length || !hasChecksumOf('tRNS'))) continue;
    if (!hasChecksumOf(type))
      fail(`the file is damaged: the checksum of its ${NAMES[type] ?? 'chunk'} (${quote(type)}) is wrong`);
    if (!NAMES[type]) fail(`it needs the unknown chunk ${quote(type)} to be understood`);
    if (!header && type !== 'IHDR') fail('it has no header (IHDR) at its start');

    if (type === 'IDAT') {
      if (isIndexed && !palette) fail('it has no palette before its pixels');
      pixels.set(content, pixelBytes);
      pixelBytes += content.length;
    } else if (type === 'tRNS') {
      // As in GDK, a tRNS chunk that is repeated or out of place has no effect.
      if (!pixelBytes && (palette || !isIndexed)) transparency ??= content;
    } else if (type === 'IHDR' ? header : palette) fail(`it has more than one ${NAMES[type]}`);
    else if (type === 'IHDR') header = content;
    else palette = content;
  }
  if (!header || !pixelBytes) fail(`it has no ${header ? 'pixels' : 'header'}, or is cut off`);
  return { header, palette, transparency, pixels: pixels.subarray(0, pixelBytes) };
}
