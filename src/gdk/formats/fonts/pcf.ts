import { charsetOf, type FontData, type Glyph } from './font-data.js';
import { FormatError } from '../format-error.js';

// Kinds of table.
const PROPERTIES = 1;
const ACCELERATORS = 2;
const METRICS = 4;
const BITMAPS = 8;
const ENCODINGS = 32;
const BDF_ACCELERATORS = 256;

// Bits of a table's format. Bits 0 and 1 give the padding of rows, and bits 4 and 5 the size of a word.
const BIG_ENDIAN = 4;
const HIGH_BIT_FIRST = 8;
const COMPRESSED_METRICS = 256;

/** The index that the encodings give for a code without a glyph. */
const NO_GLYPH = 0xffff;

function fail(cause: string): never {
  throw new FormatError('PCF', cause);
}

/** Reads a table's numbers in turn, and never past the end of the file. */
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

  /** Passes over `count` records, and gives a way to read one of them later. A large font has too many to keep. */
  records<T>(count: number, size: number, read: () => T): (index: number) => T | undefined {
    const start = this.offset;
    this.bytes(Math.max(count, 0) * size);
    return (index) => {
      this.offset = start + index * size;
      return index >= 0 && index < count ? read() : undefined;
    };
  }

  /** Grows as it is read, so a false count meets the end of the file before it costs memory. */
  list<T>(count: number, read: () => T): T[] {
    const items: T[] = [];
    while (items.length < count) items.push(read());
    return items;
  }
}

/** Gives the text of a property, by its name. */
function readProperties(table: Table): (name: string) => string | undefined {
  const properties = table.list(table.unsigned(4), () => [4, 1, 4].map((size) => table.unsigned(size)));
  table.bytes(-properties.length & 3);
  const strings = new TextDecoder('latin1').decode(table.bytes(table.unsigned(4)));
  return (name) => {
    const found = properties.find(([key, isText]) => isText && strings.startsWith(`${name}\0`, key));
    return found && strings.slice(found[2]).split('\0', 1)[0];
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
  // Where bytes and bits run opposite ways, the bytes of each word are swapped.
  const swap = !(format & BIG_ENDIAN) === !(format & HIGH_BIT_FIRST) ? 0 : (1 << ((format >> 4) & 3)) - 1;
  const bitFlip = format & HIGH_BIT_FIRST ? 7 : 0;

  const measuresOf = compressed
    ? metrics.records(count, 5, () => metrics.list(5, () => metrics.unsigned(1) - 128))
    : metrics.records(count, 12, () => metrics.list(5, () => metrics.signed(2)));

  const glyphAt = (index: number): Glyph | undefined => {
    const [start = 0, measures] = [startOf(index), measuresOf(index)];
    if (!measures) return undefined;
    const [left, right, advance, ascent, descent] = measures;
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
  // A damaged glyph is an error now, and not when it is drawn.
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
  return { name, ascent, descent, defaultCode, charset: charsetOf(name, property), glyph };
}
