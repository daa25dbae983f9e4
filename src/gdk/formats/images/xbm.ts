import { checkSize, FormatError, quote } from '../format-error.js';
import { textOf, tokensOfC } from '../text.js';

export interface Xbm {
  width: number;
  height: number;
  /** Rows of `stride` bytes; a byte's lowest bit is its leftmost pixel. */
  bytes: number[];
  stride: number;
}

function fail(line: number, cause: string): never {
  throw new FormatError('XBM', cause, line);
}

/** A C integer in hex, octal or decimal, or NaN. */
function numberOf(text = ''): number {
  return /^(0x[\da-f]+|\d+)$/i.test(text) ? Number(text.replace(/^0(?=\d)/, '0o')) : NaN;
}

/** Reads X11's bitmaps of bytes, and X10's of 16-bit words. */
export function readXbm(source: string | Uint8Array): Xbm {
  const tokens = tokensOfC(textOf(source, 'source'));
  const lastLine = tokens.at(-1)?.line ?? 1;
  const start = tokens.findIndex(({ text }) => text === '{');
  if (start < 0) fail(lastLine, 'the file ends before its array of bits');
  const header = tokens.slice(0, start);
  const define = (name: string): { value: number; line: number } => {
    const index = header.findIndex(
      ({ text }, i) => header[i - 1]?.text === 'define' && text.toLowerCase().endsWith(name),
    );
    if (index < 0) fail(tokens[start].line, `no #define gives the ${name}`);
    return { value: numberOf(header[index + 1]?.text), line: header[index].line };
  };
  const [{ value: width, line: widthLine }, { value: height, line: heightLine }] = ['width', 'height'].map(
    define,
  );
  checkSize('XBM', widthLine, width, 1);
  checkSize('XBM', heightLine, width, height);

  const itemSize = header.some(({ text }) => text === 'short') ? 2 : 1;
  const stride = Math.ceil(width / 8 / itemSize) * itemSize;
  const needed = stride * height;
  const bytes: number[] = [];
  for (const { text, line } of tokens.slice(start + 1)) {
    if (text === '}') {
      if (bytes.length === needed) return { width, height, bytes, stride };
      fail(line, `${width} by ${height} pixels take ${needed} bytes, not ${bytes.length}`);
    }
    const value = numberOf(text);
    if (!(value < 256 ** itemSize))
      fail(line, `expected a number of ${8 * itemSize} bits, not ${quote(text)}`);
    bytes.push(value & 255);
    if (itemSize === 2) bytes.push(value >> 8);
  }
  // Without the brace, even the last number may be cut short.
  return fail(lastLine, `the file ends inside its array, after ${bytes.length} of ${needed} bytes`);
}
