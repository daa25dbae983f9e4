import { FormatError } from '../format-error.js';
import { decodeLatin1 } from '../text.js';
import { charsetOf, MAX_MEASURE, MAX_NAME_LENGTH, type FontData, type Glyph } from './font-data.js';

// The types of table.
const PROPERTIES = 1;
const ACCELERATORS = 2;
const METRICS = 4;
const BITMAPS = 8;
const ENCODINGS = 32;
const BDF_ACCELERATORS = 256;

// Flags in a table's format. Besides these, bits 0 and 1 give the padding of rows, and bits 4 and 5 the word size.
const BIG_ENDIAN = 4;
const HIGH_BIT_FIRST = 8;
const COMPRESSED_METRICS = 256;

/** The index that the encodings give for a code without a glyph. */
const NO_GLYPH = 0xffff;

/** Real fonts have about 9 tables and 30 properties. A small gzipped file could hold millions, and fill the memory. */
const MAX_LIST_LENGTH = 10_000;

function fail(cause: string): never {
  throw new FormatError('PCF', cause);
}

/** Reads a table's numbers one after another, and throws before it would pass the end of the file. */
class Table {
  readonly format: number = 0;

  constructor(
    readonly file: Uint8Array,
    readonly name: string,
    public offset: number,
  ) {
    if (offset) this.format = this.unsigned(4);
  }

  bytes(length: number): Uint8Array {
    const end = this.offset + length;
    if (end > this.file.length)
      fail(`the file ends at byte ${this.file.length}, before the end of its ${this.name}`);
    return this.file.subarray(this.offset, (this.offset = end));
  }

  unsigned(size: number): number {
    const append = (value: number, byte: number): number => value * 256 + byte;
    const bytes = this.bytes(size);
    return this.format & BIG_ENDIAN ? bytes.reduce(append) : bytes.reduceRight(append);
  }

  signed(size: number): number {
    const spare = 32 - 8 * size;
    return (this.unsigned(size) << spare) >> spare;
  }

  /** Skips `count` records, and returns a function that reads one of them. A large font has too many to keep. */
  records<T>(count: number, size: number, read: () => T): (index: number) => T | undefined {
    const start = this.offset;
    this.bytes(Math.max(count, 0) * size);
    return (index) => {
      this.offset = start + index * size;
      return index >= 0 && index < count ? read() : undefined;
    };
  }

  list<T>(count: number, read: () => T): T[] {
    if (count > MAX_LIST_LENGTH) fail(`the count of ${count} entries in its ${this.name} cannot be right`);
    return Array.from({ length: count }, read);
  }
}

/** Returns a function that finds the text of a property by its name. */
function readProperties(table: Table): (name: string) => string | undefined {
  const properties = table.list(table.unsigned(4), () => [4, 1, 4].map((size) => table.unsigned(size)));
  table.bytes(-properties.length & 3);
  const strings = table.bytes(table.unsigned(4));
  const stringAt = (start: number, maxLength: number): string =>
    decodeLatin1(strings.subarray(start, start + maxLength)).split('\0', 1)[0];
  return (name) => {
    const found = properties.find(([key, isText]) => isText && stringAt(key, name.length + 1) === name);
    return found && stringAt(found[2], MAX_NAME_LENGTH + 1);
  };
}

function readGlyphs(metrics: Table, bitmaps: Table): (index: number) => Glyph | undefined {
  const compressed = metrics.format & COMPRESSED_METRICS;
  const count = metrics.unsigned(compressed ? 2 : 4);
  if (bitmaps.unsigned(4) !== count) fail('its metrics and bitmaps differ in number');
  const startOf = bitmaps.records(count, 4, () => bitmaps.unsigned(4));
  const { format } = bitmaps;
  const data = bitmaps.bytes(bitmaps.list(4, () => bitmaps.unsigned(4))[format & 3]);
  const padding = 1 << (format & 3);
  // If the byte order and the bit order differ, the bytes of each word are swapped.
  const swap = !(format & BIG_ENDIAN) === !(format & HIGH_BIT_FIRST) ? 0 : (1 << ((format >> 4) & 3)) - 1;
  const bitFlip = format & HIGH_BIT_FIRST ? 7 : 0;

  const metricsOf = compressed
    ? metrics.records(count, 5, () => metrics.list(5, () => metrics.unsigned(1) - 128))
    : metrics.records(count, 12, () => metrics.list(5, () => metrics.signed(2)));

  const glyphAt = (index: number): Glyph | undefined => {
    const [start = 0, glyphMetrics] = [startOf(index), metricsOf(index)];
    if (!glyphMetrics) return undefined;
    const [left, right, advance, ascent, descent] = glyphMetrics;
    const width = right - left;
    const height = ascent + descent;
    const stride = Math.ceil(width / 8 / padding) * padding;
    if (width < 0 || height < 0 || start + stride * height > data.length) {
      fail(`glyph ${index} does not fit its bitmap`);
    }
    const isSet = (x: number, y: number): number =>
      (data[(start + y * stride + (x >> 3)) ^ swap] >> ((x & 7) ^ bitFlip)) & 1;
    return { advance, left, ascent, width, height, isSet };
  };
  // Every glyph is checked now, so that drawing text never throws.
  for (let index = 0; index < Math.min(count, NO_GLYPH); index++) glyphAt(index);
  return (index) => (index < NO_GLYPH ? glyphAt(index) : undefined);
}

/** Reads X11's Portable Compiled Format. */
export function readPcf(file: Uint8Array): FontData {
  const contents = new Table(file, 'table of contents', 0);
  contents.bytes(4);
  const entries = contents.list(contents.unsigned(4), () => contents.list(4, () => contents.unsigned(4)));
  const offsets = new Map(entries.map(([kind, , , offset]) => [kind, offset]));
  const open = (kind: number, name: string): Table =>
    new Table(file, name, offsets.get(kind) || fail(`the font has no ${name}`));

  const property = readProperties(open(PROPERTIES, 'properties'));
  const name = property('FONT') ?? fail('the font has no name');
  if (name.length > MAX_NAME_LENGTH) fail(`its name is longer than ${MAX_NAME_LENGTH} characters`);
  const glyphAt = readGlyphs(open(METRICS, 'metrics'), open(BITMAPS, 'bitmaps'));

  const encodings = open(ENCODINGS, 'encodings');
  const [firstColumn, lastColumn, firstRow, lastRow, defaultCode] = encodings.list(5, () =>
    encodings.unsigned(2),
  );
  const columns = lastColumn - firstColumn + 1;
  const indexOf = encodings.records(columns * (lastRow - firstRow + 1), 2, () => encodings.unsigned(2));
  const glyph = (code: number): Glyph | undefined => {
    const column = (code & 255) - firstColumn;
    return column >= 0 && column < columns
      ? glyphAt(indexOf(((code >> 8) - firstRow) * columns + column) ?? NO_GLYPH)
      : undefined;
  };

  const accelerators = open(offsets.has(BDF_ACCELERATORS) ? BDF_ACCELERATORS : ACCELERATORS, 'accelerators');
  accelerators.bytes(8);
  const [ascent, descent] = accelerators.list(2, () => accelerators.signed(4));
  if (Math.max(Math.abs(ascent), Math.abs(descent)) > MAX_MEASURE)
    fail(`its ascent of ${ascent} and descent of ${descent} cannot be right`);
  return { name, ascent, descent, defaultCode, charset: charsetOf(name, property), glyph };
}
