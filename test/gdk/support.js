import { expect } from 'chai';
import { FormatError, GC, Pixmap } from 'gdk-elements/gdk';

export const OWN_FONT_FILE = '/test/conformance/font/blocks.bdf';

export async function fetchBytes(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

export async function pipe(bytes, stream) {
  return new Uint8Array(await new Response(new Blob([bytes]).stream().pipeThrough(stream)).arrayBuffer());
}

/** An image's pixels as 0xRRGGBB, row by row. */
export function packed({ data }) {
  const pixels = new Uint32Array(data.length / 4);
  for (let i = 0; i < pixels.length; i++)
    pixels[i] = (data[4 * i] << 16) | (data[4 * i + 1] << 8) | data[4 * i + 2];
  return pixels;
}

export const pixelsOf = (drawable) => [...packed(drawable.getImage(0, 0, drawable.width, drawable.height))];

/** A pixbuf's pixels as 0xRRGGBBAA, in rows. */
export const rowsOf = (pixbuf) =>
  Array.from({ length: pixbuf.height }, (_, y) =>
    Array.from({ length: pixbuf.width }, (_, x) => pixbuf.getPixel(x, y)),
  );

/** Rows of `.` for black and `#` for any other colour. */
export function sketchOf(drawable) {
  const text = pixelsOf(drawable)
    .map((pixel) => (pixel ? '#' : '.'))
    .join('');
  return text.match(new RegExp(`.{${drawable.width}}`, 'g'));
}

/** A black pixmap, and a context that draws on it in white. */
export function canvas(width, height, values) {
  const pixmap = new Pixmap(width, height);
  return { pixmap, gc: new GC(pixmap, { foreground: 'white', ...values }) };
}

function utf16(text, littleEndian) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

const utf8 = (text) => new TextEncoder().encode(text);

/** The ways in which editors save one text. */
export const SAVED_AS = {
  'UTF-8': utf8,
  'UTF-8 with a byte-order mark': (text) => utf8(`\ufeff${text}`),
  'a string with a byte-order mark': (text) => `\ufeff${text}`,
  'Latin-1': (text) => Uint8Array.from(text, (character) => character.charCodeAt(0)),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`, true),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`, false),
  'UTF-16LE without a mark': (text) => utf16(text, true),
  'UTF-16BE without a mark': (text) => utf16(text, false),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
};

export async function expectFormatError(read, line, cause) {
  const error = await Promise.resolve()
    .then(read)
    .then(
      () => 'no error',
      (thrown) => thrown,
    );
  expect(error).to.be.instanceOf(FormatError);
  expect(error.message).to.contain(cause);
  expect(error.line).to.equal(line);
  if (line) expect(error.message).to.contain(`line ${line}:`);
}
