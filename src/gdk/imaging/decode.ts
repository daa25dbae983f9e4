// Finds out what kind of image a file is, and has it read.
import { bytesOf, kindOf, type Bytes } from '../arguments.js';
import { FormatError } from '../formats/format-error.js';
import { isPng, readPng } from '../formats/images/png-reader.js';
import { rgbaOf, type Rgba } from '../formats/images/rgba.js';
import { readXpm, TRANSPARENT } from '../formats/images/xpm.js';
import { textOf } from '../formats/text.js';
import { wordOf } from '../pixels/words.js';

/** A `Blob` or `File`. It is not named here, so that a program for Node compiles without the DOM's types. */
export interface BlobLike {
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** A binary format has a control character near its start, or does not start in ASCII. */
const NOT_TEXT = /^[^\s!-~]|[^\P{Cc}\s\u0080-\u009f]/u;
/** XPM has its name in a comment, or strings, or starts with its numbers. */
const LIKE_XPM = /XPM|"|^\s*[/!\d]/;

export function rgbaOfXpm(source: Parameters<typeof readXpm>[0]): Rgba {
  const { width, height, pixels } = readXpm(source);
  const words = pixels.map((pixel) => (pixel === TRANSPARENT ? 0 : wordOf(pixel, 24)));
  return { width, height, data: new Uint8Array(words.buffer) };
}

/** Only an `<img>` takes SVG, and only by its type. */
async function loadSvg(bytes: Uint8Array<ArrayBuffer>): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([bytes], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  return image;
}

async function decodeInBrowser(bytes: Uint8Array<ArrayBuffer>, isSvg: boolean): Promise<Rgba> {
  if (typeof createImageBitmap === 'undefined')
    throw new FormatError('Image', 'it is not XPM or PNG, and other formats need a browser');
  const loading = isSvg
    ? loadSvg(bytes)
    : createImageBitmap(new Blob([bytes]), { colorSpaceConversion: 'none' });
  const image = await loading.catch(() => {
    throw new FormatError('Image', 'it is damaged, or is not XPM, PNG or a format that this browser decodes');
  });
  try {
    return rgbaOf(image, 'file');
  } finally {
    if ('close' in image) image.close();
  }
}

export async function decodeImage(file: Bytes | BlobLike): Promise<Rgba> {
  const isBlob = /^(Blob|File)$/.test(kindOf(file));
  const bytes = bytesOf(isBlob ? await (file as BlobLike).arrayBuffer() : (file as Bytes), 'file').slice();
  if (!bytes.length) throw new FormatError('Image', 'the file is empty');
  // A browser would give PNG back through a canvas, which rounds the colours of half-transparent pixels.
  if (isPng(bytes)) return readPng(bytes);
  const start = textOf(bytes.subarray(0, 1024), 'file');
  const isSvg = /^\s*</.test(start);
  const isXpm = !isSvg && !NOT_TEXT.test(start) && LIKE_XPM.test(start);
  return isXpm ? rgbaOfXpm(bytes) : decodeInBrowser(bytes, isSvg);
}
