import { MAX_SIDE, optionsOf, stringOf, within, type Bytes } from '../../arguments.js';
import { checkSize, FormatError, quote } from '../format-error.js';
import { textOf } from '../text.js';
import { bitOrderOf, packingOf, type BitOrder, type Packing } from './bit-order.js';
import { CHeader, type CArray } from './c-header.js';

export interface XbmOptions {
  /** Picks one of several arrays: `logo_bits`, or just `logo`. */
  name?: string;
  /** These win over any size in the file. */
  width?: number;
  height?: number;
  order?: BitOrder;
}

export interface Xbm {
  width: number;
  height: number;
  bytes: number[];
  packing: Packing;
  warnings: string[];
}

/** A width or a height in the file. Its stem is the rest of its name. */
interface Side {
  stem: string;
  value: number;
  offset: number;
}

/** Bounds the time that it takes to match sizes with arrays. */
const MAX_ARRAYS = 4096;

/** `logoWidth` and `LOGO_WIDTH` both give `_logo_width_`. */
function wordsOf(name: string): string {
  return `_${name.replace(/([a-z\d])([A-Z])/g, '$1_$2')}_`.toLowerCase().replace(/[\W_]+/g, '_');
}

function sidesIn(header: CHeader, ending: RegExp): Side[] {
  return header.constants
    .flatMap(({ name, text, offset }) => {
      const words = wordsOf(name);
      const [stem, value] = [words.replace(ending, '_').replace('__', '_'), header.numberOf(text)];
      return stem === words || Number.isNaN(value) ? [] : { stem, value, offset };
    })
    .slice(0, MAX_ARRAYS);
}

/** Reads X11's bitmaps of bytes, X10's of 16-bit words, and other C arrays of bits. */
export function readXbm(source: string | Bytes, options?: XbmOptions): Xbm {
  const given = optionsOf(options, ['name', 'width', 'height', 'order']);
  const file = textOf(source, 'source');
  // `toXbm` notes the order if it is not XBM's own.
  const order = bitOrderOf(given.order ?? (/Bit order: (msb-first|pages)/.exec(file)?.[1] as BitOrder));
  const [givenWidth, givenHeight] = (['width', 'height'] as const).map((key) =>
    given[key] === undefined ? undefined : within(given[key], key, 1, MAX_SIDE),
  );
  const header = new CHeader(file);
  const fail = (offset: number | undefined, cause: string): never => {
    throw new FormatError('XBM', cause, header.lineAt(offset));
  };

  const widths = sidesIn(header, /(width|_w)_$/);
  const heights = sidesIn(header, /(height|_h)_$/);
  const arrays = header.arrays.slice(0, MAX_ARRAYS).map((each) => ({ ...each, words: wordsOf(each.name) }));
  const owns = ({ words }: { words: string }, { stem }: Side): boolean =>
    stem !== '_' && words.includes(stem);
  if (!arrays.length) fail(undefined, 'the file ends before its array of bits');
  const names = quote(arrays.flatMap(({ name }) => name || []).join(', '), 200);
  const wanted = given.name === undefined ? undefined : stringOf(given.name, 'name');
  const isCalled = (name: string) => (each: CArray) => each.name === name;
  const array =
    wanted === undefined
      ? (arrays.find((each) => widths.some((side) => owns(each, side))) ??
        arrays.find(({ name }) => name) ??
        arrays[0])
      : (arrays.find(isCalled(wanted)) ??
        arrays.find(isCalled(`${wanted}_bits`)) ??
        arrays.find(({ words }) => words.includes(wordsOf(wanted))) ??
        fail(arrays[0].offset, `no array is named ${quote(wanted)}; the file has ${names}`));

  const type = /\b(short|uint16_t)\b[^#]*$/.exec(array.declaration)?.[1];
  const bits = type ? 16 : 8;
  const items: number[] = [];
  const end = header.readItems(array, ({ text, offset }) => {
    const value = header.numberOf(text);
    if (!(value >= -(2 ** bits) && value < 2 ** bits))
      fail(offset, `expected a number of ${bits} bits, not ${quote(text)}`);
    items.push(value & (2 ** bits - 1));
  });
  // Only X10's `short` always means words; people also keep bytes in a wider type.
  const itemSize = type === 'short' || items.some((item) => item > 255) ? 2 : 1;
  const bytes = itemSize === 1 ? items : items.flatMap((item) => [item & 255, item >> 8]);

  // The size with the longest stem that is in the array's name; else one that fits exactly; else the only free one.
  const heightFor = ({ stem }: Side): Side => heights.find((side) => side.stem === stem) ?? heights[0];
  const fits = (side: Side): boolean =>
    packingOf(order, side.value, givenHeight ?? heightFor(side)?.value, itemSize).length === bytes.length;
  const rank = (side: Side): number => (owns(array, side) ? 2 * side.stem.length : 0) + Number(fits(side));
  const ranks = widths.map(rank);
  const free = (sides: Side[]): Side | undefined => {
    const left = sides.filter((side) => owns(array, side) || !arrays.some((each) => owns(each, side)));
    return left.length === 1 ? left[0] : undefined;
  };
  const widthSide = widths[ranks.indexOf(Math.max(1, ...ranks))] ?? free(widths);
  const heightSide = widthSide ? heightFor(widthSide) : free(heights);
  const advice = 'pass { width, height }';
  const missing = (side: string): never => fail(array.offset, `no #define gives the ${side}; ${advice}`);
  const width = givenWidth ?? widthSide?.value ?? missing('width');
  const height = givenHeight ?? heightSide?.value ?? missing('height');
  checkSize('XBM', header.lineAt(widthSide?.offset), width, 1);
  checkSize('XBM', header.lineAt(heightSide?.offset), width, height);

  const packing = packingOf(order, width, height, itemSize);
  const needs = `${width} by ${height} pixels take ${packing.length} bytes, not ${bytes.length}`;
  // Without the brace, even the last number may be cut short.
  if (!end) fail(end, `the file ends inside its array, after ${bytes.length} of ${packing.length} bytes`);
  if (bytes.length < packing.length) fail(end, `${needs}; if that is not its size, ${advice}`);
  const warnings: string[] = [];
  if (bytes.length > packing.length) {
    if (itemSize === 2 && items.length === width * height)
      fail(end, 'the array has 16 bits for each pixel, and a bitmap has one');
    warnings.push(`XBM line ${header.lineAt(end)}: ${needs}; the rest are dropped`);
  }
  if (wanted === undefined && arrays.length > 1)
    warnings.push(`XBM: read ${quote(array.name)} of ${names}; pass { name } for another`);
  return { width, height, bytes, packing, warnings };
}
