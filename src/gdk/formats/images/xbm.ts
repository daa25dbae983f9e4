import { MAX_SIDE, optionsOf, stringOf, within, type Bytes } from '../../arguments.js';
import { checkSize, FormatError, quote } from '../format-error.js';
import { textOf } from '../text.js';
import { bitOrderOf, packingOf, type BitOrder, type Packing } from './bit-order.js';
import { CHeader, type CArray } from './c-header.js';
import { MAX_NAMES, SizeFinder, wordsOf, type Candidate } from './xbm-size.js';

/** The options of `Pixmap.fromXbm`. */
export interface XbmOptions {
  /** Chooses one of several arrays, by its whole name (`logo_bits`) or a part of it (`logo`). */
  name?: string;
  /** The width in pixels. It overrides the width in the file. */
  width?: number;
  /** The height in pixels. It overrides the height in the file. */
  height?: number;
  /** How the pixels are packed into bytes. The default is `lsb-first`, as in XBM. */
  order?: BitOrder;
}

export interface Xbm {
  width: number;
  height: number;
  bytes: number[];
  packing: Packing;
  warnings: string[];
}

const ASK_FOR_SIZE = 'pass { width, height }';

function fail(header: CHeader, offset: number | undefined, cause: string): never {
  throw new FormatError('XBM', cause, header.lineAt(offset));
}

function findArray(arrays: CArray[], wanted: string): CArray | undefined {
  return (
    arrays.find(({ name }) => name === wanted) ??
    arrays.find(({ name }) => name === `${wanted}_bits`) ??
    arrays.find(({ name }) => wordsOf(name).includes(wordsOf(wanted)))
  );
}

/** Reads an array's numbers. `itemSize` is 2 if they are 16-bit words, and `end` is the offset of its closing brace. */
function readBytes(header: CHeader, array: CArray): { bytes: number[]; itemSize: number; end?: number } {
  const type = /\b(short|uint16_t)\b[^#]*$/.exec(array.declaration)?.[1];
  const bits = type ? 16 : 8;
  const items: number[] = [];
  const end = header.readItems(array, ({ text, offset }) => {
    const value = header.numberOf(text);
    if (!(value >= -(2 ** bits) && value < 2 ** bits))
      fail(header, offset, `expected a number of ${bits} bits, not ${quote(text)}`);
    items.push(value & (2 ** bits - 1));
  });
  // `short` always means the words of X10. People also store plain bytes in a `uint16_t`.
  const itemSize = type === 'short' || items.some((item) => item > 255) ? 2 : 1;
  return { bytes: itemSize === 1 ? items : items.flatMap((item) => [item & 255, item >> 8]), itemSize, end };
}

/** Reads X11 bitmaps (bytes), X10 bitmaps (16-bit words), and other C arrays of packed pixels. */
export function readXbm(source: string | Bytes, options?: XbmOptions): Xbm {
  const given = optionsOf(options, ['name', 'width', 'height', 'order']);
  const file = textOf(source, 'source');
  // `toXbm` writes this comment when the order is not that of XBM.
  const order = bitOrderOf(given.order ?? (/Bit order: (msb-first|pages)/.exec(file)?.[1] as BitOrder));
  const [givenWidth, givenHeight] = (['width', 'height'] as const).map((key) =>
    given[key] === undefined ? undefined : within(given[key], key, 1, MAX_SIDE),
  );
  const header = new CHeader(file);
  const sizes = new SizeFinder(header);

  const arrays = header.arrays.slice(0, MAX_NAMES);
  if (!arrays.length) fail(header, undefined, 'the file ends before its array of bits');
  const names = quote(arrays.flatMap(({ name }) => name || []).join(', '), 200);
  const wanted = given.name === undefined ? undefined : stringOf(given.name, 'name');
  const array =
    wanted === undefined
      ? (arrays.find((each) => sizes.hasOwnSize(each)) ?? arrays.find(({ name }) => name) ?? arrays[0])
      : (findArray(arrays, wanted) ??
        fail(header, arrays[0].offset, `no array is named ${quote(wanted)}; the file has ${names}`));

  const { bytes, itemSize, end } = readBytes(header, array);
  const lengthOf = (width: number, height: number): number =>
    packingOf(order, width, height, itemSize).length;
  const candidates: Candidate[] =
    givenWidth && givenHeight
      ? [{ width: givenWidth, height: givenHeight, offset: array.offset }]
      : sizes.find(array, { width: givenWidth, height: givenHeight }, bytes.length, lengthOf);
  // Without the closing brace, even the last number may be incomplete.
  if (!end) {
    const expected = candidates
      .map(({ width, height }) => lengthOf(width, height))
      .find((n) => n > bytes.length);
    fail(
      header,
      end,
      `the file ends inside its array, after ${bytes.length}${expected ? ` of ${expected}` : ''} bytes`,
    );
  }
  if (candidates.length !== 1) {
    const choices = candidates.slice(0, 4).map(({ width, height }) => `${width} by ${height}`);
    const cause = choices.length
      ? `the size is ambiguous: it could be ${choices.join(' or ')}`
      : `no #define or comment gives a size that fits the array's ${bytes.length} bytes`;
    fail(header, array.offset, `${cause}; ${ASK_FOR_SIZE}`);
  }
  const [{ width, height, offset, heightOffset = offset, doubt }] = candidates;
  checkSize('XBM', header.lineAt(offset), width, 1);
  checkSize('XBM', header.lineAt(heightOffset), width, height);

  const packing = packingOf(order, width, height, itemSize);
  const warnings: string[] = [];
  const warn = (at: number, cause: string): unknown =>
    warnings.push(`XBM line ${header.lineAt(at)}: ${cause}`);
  const mismatch = `${width} by ${height} pixels take ${packing.length} bytes, not ${bytes.length}`;
  if (bytes.length < packing.length)
    fail(header, end, `${mismatch}; if that is not its size, ${ASK_FOR_SIZE}`);
  if (bytes.length > packing.length) {
    if (itemSize === 2 && bytes.length === 2 * width * height)
      fail(header, end, 'the array has 16 bits for each pixel, and a bitmap has one');
    warn(end, `${mismatch}; the rest are dropped`);
  }
  if (doubt && !givenWidth)
    warn(
      offset,
      `the size, ${width} by ${height}, is a guess from ${doubt}; if it is wrong, ${ASK_FOR_SIZE}`,
    );
  if (wanted === undefined && arrays.length > 1)
    warnings.push(`XBM: read ${quote(array.name)} of ${names}; pass { name } for another`);
  return { width, height, bytes, packing, warnings };
}
