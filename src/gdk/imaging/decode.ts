// Recognises the format of an image file by its content, and passes it to the right reader.
import { bytesOf, kindOf, type Bytes } from '../arguments.js';
import { gunzip, isGzip } from '../formats/compression/gzip.js';
import { FormatError } from '../formats/format-error.js';
import { isPng } from '../formats/images/png-chunks.js';
import { readPng } from '../formats/images/png-reader.js';
import type { Rgba } from '../formats/images/rgba.js';
import { readXpm, TRANSPARENT } from '../formats/images/xpm.js';
import { textOf } from '../formats/text.js';
import { wordOf } from '../pixels/words.js';
import { decodeRaster, decodeSvg } from './decode-in-browser.js';
import type { DecodeOptions } from './fit.js';

/** A `Blob` or `File`. Those types are not named here, so that a program for Node compiles without the DOM's types. */
export interface BlobLike {
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** A binary format has a control character near its start, or does not start with ASCII. */
const NOT_TEXT = /^[^\s!-~]|[^\P{Cc}\s\u0080-\u009f]/u;
/** An XPM file has its name in a comment, has C strings, or starts with its numbers. */
const LIKE_XPM = /XPM|"|^\s*[/!\d]/;
const LIKE_XBM = /_bits *\[/;
const LIKE_XML = /^\s*</;

function fail(cause: string): never {
  throw new FormatError('Image', cause);
}

const startOf = (bytes: Uint8Array): string => textOf(bytes.subarray(0, 1024), 'file');

export function rgbaOfXpm(source: Parameters<typeof readXpm>[0]): Rgba {
  const { width, height, pixels } = readXpm(source);
  const words = pixels.map((pixel) => (pixel === TRANSPARENT ? 0 : wordOf(pixel, 24)));
  return { width, height, data: new Uint8Array(words.buffer) };
}

/** The picture at its own size, or at the size that fits `bounds` if the browser can draw it at that directly. */
export async function decodeImage(file: Bytes | BlobLike, bounds: Required<DecodeOptions>): Promise<Rgba> {
  const content = /^(Blob|File)$/.test(kindOf(file))
    ? await (file as BlobLike).arrayBuffer().catch((error) => fail(`the file cannot be read: ${error}`))
    : (file as Bytes);
  const bytes = bytesOf(content, 'file').slice();
  if (!bytes.length) fail('the file is empty');
  // The browser could decode PNG too, but its canvas rounds the colours of half-transparent pixels.
  if (isPng(bytes)) return readPng(bytes);
  if (isGzip(bytes)) {
    const unpacked = gunzip(bytes);
    if (!LIKE_XML.test(startOf(unpacked))) fail('the file is gzipped and is not SVG; unpack it first');
    return decodeSvg(unpacked, bounds);
  }
  const start = startOf(bytes);
  if (LIKE_XML.test(start)) return decodeSvg(bytes, bounds);
  if (!NOT_TEXT.test(start)) {
    if (LIKE_XBM.test(start) && !start.includes('XPM')) fail('it is XBM; read it with Pixmap.fromXbm');
    if (LIKE_XPM.test(start)) return rgbaOfXpm(bytes);
  }
  return decodeRaster(bytes, bounds);
}
