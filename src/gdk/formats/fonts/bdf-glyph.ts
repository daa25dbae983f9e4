import { quote } from '../format-error.js';
import type { BdfLines, Fields } from './bdf-lines.js';
import { MAX_MEASURE, type Glyph } from './font-data.js';

/** ENCODING also starts a glyph, because some converters write no STARTCHAR. */
export const STARTS_GLYPH = /^(STARTCHAR|ENCODING)$/;

/** The glyph's code, which is negative if it has none. `ENCODING -1 n` gives a code outside the standard encoding. */
function codeOf(lines: BdfLines, fields: Fields): { code: number; isStandard: boolean } {
  const { text } = lines.field(fields, 'ENCODING');
  const [first, second] = text
    .split(/[\s,;]+/, 2)
    .map((word) => Number(word.replace(/^U\+/i, '0x') || NaN))
    .map((code) => (Number.isInteger(code) ? code : -1));
  return { code: first < 0 ? (second ?? -1) : first, isStandard: first >= 0 };
}

/** The width, height, left and bottom of the glyph's bitmap. A glyph without a bitmap needs no BBX line. */
function boxOf(lines: BdfLines, fields: Fields): number[] {
  if (!fields.has('BBX') && lines.keyword === 'ENDCHAR') return [0, 0, 0, 0];
  const { text, line } = lines.field(fields, 'BBX');
  const box =
    lines.measures(fields, 'BBX', 4) ??
    lines.fail(`BBX needs 4 whole numbers up to ${MAX_MEASURE}, not ${quote(text)}`, line);
  return box[0] < 0 || box[1] < 0 ? lines.fail('BBX has a negative size', line) : box;
}

/** Reads up to `height` rows of hexadecimal digits. Each row should have `bits` bits. */
function readRows(lines: BdfLines, bits: number, height: number): string[] {
  const rows: string[] = [];
  for (; !lines.keyword.startsWith('END') && !STARTS_GLYPH.test(lines.keyword); lines.next()) {
    let row = lines.text || lines.fail('the file ends before the end of a bitmap');
    if (/[^\da-f]/i.test(row)) {
      lines.warn('a row is not plain hex, and is read as far as it is');
      row = row.replace(/0x|[\s,]/gi, '').replace(/[^\da-f].*/is, '');
    }
    if (bits && rows.length < height) {
      if (row.length * 4 < bits) lines.warn('a row is short; the rest is blank');
      else if (/[^0]/.test(row.slice(2 * Math.ceil(bits / 8))))
        lines.warn('a row is long; the rest is dropped');
      rows.push(row);
    } else if (bits || /[^0]/.test(row)) {
      lines.warn('a spare row is dropped');
    }
  }
  if (bits && rows.length < height) lines.warn('a glyph lacks rows, which are left blank');
  return rows;
}

/** Reads one glyph, and stops on the line after it. In a grey font, a pixel is set if it has at least half the ink. */
export function readGlyph(
  lines: BdfLines,
  header: Fields,
  depth: number,
): { code: number; isStandard: boolean; glyph: Glyph } {
  if (lines.keyword === 'STARTCHAR') lines.next();
  else lines.warn('STARTCHAR is missing');
  const fields = lines.fields(/^(ENCODING|DWIDTH|BBX)$/, /^(BITMAP$|STARTCHAR$|END)/, 'BITMAP');
  const { code, isStandard } = codeOf(lines, fields);
  const [width, height, left, bottom] = boxOf(lines, fields);
  const spacing = lines.measures(fields, 'DWIDTH') ?? lines.measures(header, 'DWIDTH');
  if (!spacing) lines.warn("DWIDTH is missing; the glyph's width stands for it");
  const [advance] = spacing ?? [width];

  if (lines.keyword === 'BITMAP') lines.next();
  else lines.warn('BITMAP is missing');
  const rows = readRows(lines, width * depth, height);
  if (lines.keyword !== 'ENDCHAR') lines.warn('ENDCHAR is missing');
  // A shortened keyword such as END is accepted only if more lines follow. Otherwise the file was cut off.
  if (/^END(?!F)/.test(lines.keyword)) {
    const isWhole = lines.keyword.startsWith('ENDCHAR');
    lines.next();
    if (!isWhole && !lines.text) lines.fail('the file ends before ENDCHAR');
  }

  const isSet = (x: number, y: number): number =>
    parseInt(rows[y][(x * depth) >> 2], 16) & (8 >> ((x * depth) & 3));
  const rowWidth = (y: number): number => Math.min(width, Math.floor(((rows[y]?.length ?? 0) * 4) / depth));
  return {
    code,
    isStandard,
    glyph: { advance, left, ascent: bottom + height, width, height, isSet, rowWidth },
  };
}
