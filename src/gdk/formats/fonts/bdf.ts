import type { FontData, Glyph } from './font-data.js';
import { FormatError, quote } from '../format-error.js';
import { numbered, type Token } from '../text.js';

/** X keeps a glyph's measures in 16 bits. */
const MAX_MEASURE = 32_767;

/** A section's lines by their keyword, which is taken off. */
type Fields = Map<string, Token>;

function fail(line: number, cause: string): never {
  throw new FormatError('BDF', cause, line);
}

/** Reads Adobe's Glyph Bitmap Distribution Format. */
export function readBdf(source: string): FontData {
  const lines = numbered(source.split('\n').map((text) => text.trim())).filter(
    ({ text }) => text && !text.startsWith('COMMENT'),
  );
  let index = 0;
  const failHere = (cause: string): never => fail(lines[index - 1]?.line ?? 1, cause);
  const next = (expected: string): Token =>
    lines[index++] ?? fail(lines.at(-1)?.line ?? 1, `the file ends before ${expected}`);
  const expect = (keyword: string): void => {
    const { text } = next(keyword);
    if (!text.startsWith(keyword)) failHere(`expected ${keyword}, not ${quote(text)}`);
  };
  const fieldsUpTo = (last: string): Fields => {
    const fields: Fields = new Map();
    while (!fields.has(last)) {
      const { text, line } = next(last);
      const [keyword] = text.split(/\s/, 1);
      if (/^(START|END)CHAR$/.test(keyword)) failHere(`expected ${last} before ${keyword}`);
      // A property may be called FONT too; the first one counts.
      if (!fields.has(keyword)) fields.set(keyword, { text: text.slice(keyword.length).trim(), line });
    }
    return fields;
  };
  const field = (fields: Fields, keyword: string): Token =>
    fields.get(keyword) ?? failHere(`${keyword} is missing`);
  const numbers = (fields: Fields, keyword: string, count = 1, most = MAX_MEASURE): number[] => {
    const { text, line } = field(fields, keyword);
    const values = (text.match(/\S+/g) ?? []).slice(0, count).map(Number);
    if (
      values.length < count ||
      !values.every((value) => Number.isInteger(value) && Math.abs(value) <= most)
    ) {
      fail(line, `${keyword} needs ${count} whole number(s) up to ${most}, not ${quote(text)}`);
    }
    return values;
  };

  expect('STARTFONT');
  const header = fieldsUpTo('CHARS');
  const property = (keyword: string, most?: number): number | undefined =>
    header.has(keyword) ? numbers(header, keyword, 1, most)[0] : undefined;
  const name = field(header, 'FONT').text;
  const [, boxHeight, , boxBottom] = numbers(header, 'FONTBOUNDINGBOX', 4);

  const glyphs = new Map<number, Glyph>();
  for (let [count] = numbers(header, 'CHARS', 1, 2 ** 31); count > 0; count--) {
    expect('STARTCHAR');
    const fields = fieldsUpTo('BITMAP');
    const [code] = numbers(fields, 'ENCODING', 1, 2 ** 31);
    const [advance] = numbers(fields.has('DWIDTH') ? fields : header, 'DWIDTH');
    const [width, height, left, bottom] = numbers(fields, 'BBX', 4);
    if (width < 0 || height < 0) fail(field(fields, 'BBX').line, 'BBX has a negative size');
    const rows = Array.from({ length: width && height }, () => {
      const { text } = next('the end of a bitmap');
      if (text.length * 4 < width || /[^\da-f]/i.test(text)) {
        failHere(`expected a row of ${width} bits in hex, not ${quote(text)}`);
      }
      return text;
    });
    // Some fonts give a glyph of no width its rows all the same.
    while (!width && /^0+$/.test(lines[index]?.text)) index++;
    expect('ENDCHAR');
    const isSet = (x: number, y: number): number => parseInt(rows[y][x >> 2], 16) & (8 >> (x & 3));
    glyphs.set(code, { advance, left, ascent: bottom + height, width, height, isSet });
  }
  expect('ENDFONT');

  return {
    name,
    ascent: property('FONT_ASCENT') ?? boxHeight + boxBottom,
    descent: property('FONT_DESCENT') ?? 0 - boxBottom,
    defaultCode: property('DEFAULT_CHAR', 2 ** 32),
    glyph: (code) => glyphs.get(code),
  };
}
