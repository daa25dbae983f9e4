// Decompresses the deflate format of RFC 1951. `DecompressionStream` is not used, because engines disagree about
// bytes that follow the stream, about how much output comes before an error, and about gzip files of several parts.

const END_OF_BLOCK = 256;
/** The order in which a block lists the code lengths of the code that its other code lengths are written in. */
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
/** Codes up to this length are found with one look-up. A larger table would take too long to build for each block. */
const TABLE_BITS = 9;

interface HuffmanCode {
  /** For the next `TABLE_BITS` bits of input: 16 times the symbol plus the code's length, or 0 for a longer code. */
  table: Uint16Array;
  /** For each length, the symbols in the order of their codes, and the first of those codes. */
  levels: { symbols: number[]; first: number }[];
}

/** Builds the code in which each symbol has the given length. It returns null if there is no such code. */
function huffmanCode(lengths: number[]): HuffmanCode | null {
  const table = new Uint16Array(1 << TABLE_BITS);
  const levels: HuffmanCode['levels'] = Array.from({ length: 16 }, () => ({ symbols: [], first: 0 }));
  lengths.forEach((length, symbol) => length && levels[length].symbols.push(symbol));
  for (let length = 1, code = 0; length < 16; length++, code *= 2) {
    levels[length].first = code;
    for (const symbol of levels[length].symbols) {
      if (code >> length) return null;
      // Codes are packed with their highest bit first, unlike everything else.
      let index = 0;
      for (let bit = 0; bit < length; bit++) index = (index << 1) | ((code >> bit) & 1);
      for (; length <= TABLE_BITS && index < table.length; index += 1 << length)
        table[index] = symbol * 16 + length;
      code++;
    }
  }
  return { table, levels };
}

let fixedCodes: HuffmanCode[] | undefined;

/** Collects the output of one or more deflate streams. */
export class Inflater {
  #output = new Uint8Array(0);
  #length = 0;
  /** The position in the input, in bits. */
  #position = 0;
  readonly #input: Uint8Array;
  readonly #maxLength: number;
  readonly #fail: (problem: 'cut off' | 'damaged') => never;

  /** Decompression stops as soon as there are more than `maxLength` bytes, so a small file cannot fill the memory. */
  constructor(input: Uint8Array, maxLength: number, fail: (problem: 'cut off' | 'damaged') => never) {
    this.#input = input;
    this.#maxLength = maxLength;
    this.#fail = fail;
  }

  get output(): Uint8Array<ArrayBuffer> {
    return this.#output.subarray(0, this.#length);
  }

  get isOverfull(): boolean {
    return this.#length > this.#maxLength;
  }

  /** Reads the stream that begins at byte `start`, and returns the offset of the first byte after it. */
  inflate(start: number): number {
    const firstByte = this.#length;
    this.#position = 8 * start;
    for (let isLast = 0; !isLast && !this.isOverfull;) {
      isLast = this.#bits(1);
      const type = this.#bits(2);
      if (type === 3) this.#fail('damaged');
      if (type) this.#readCompressedBlock(type === 1 ? this.#fixedCodes() : this.#readCodes(), firstByte);
      else this.#readStoredBlock();
    }
    return Math.ceil(this.#position / 8);
  }

  /** The next 17 bits or more, with zeros past the end of the input. */
  #peek(): number {
    const input = this.#input;
    const at = Math.floor(this.#position / 8);
    return (input[at] | (input[at + 1] << 8) | (input[at + 2] << 16)) >> (this.#position & 7);
  }

  #skip(count: number): void {
    if ((this.#position += count) > 8 * this.#input.length) this.#fail('cut off');
  }

  #bits(count: number): number {
    const value = this.#peek() & ((1 << count) - 1);
    this.#skip(count);
    return value;
  }

  #symbol({ table, levels }: HuffmanCode): number {
    const entry = table[this.#peek() & ((1 << TABLE_BITS) - 1)];
    if (entry) {
      this.#skip(entry & 15);
      return entry >> 4;
    }
    for (let length = 1, code = 0, bits = this.#peek(); length < 16; length++, bits >>= 1) {
      code = 2 * code + (bits & 1);
      const { symbols, first } = levels[length];
      if (code - first < symbols.length) {
        this.#skip(length);
        return symbols[code - first];
      }
    }
    return this.#fail('damaged');
  }

  /** Makes room for `count` more bytes, and returns where they go. */
  #append(count: number): number {
    const start = this.#length;
    if ((this.#length += count) > this.#output.length) {
      const old = this.#output;
      this.#output = new Uint8Array(Math.max(this.#length, Math.min(4 * this.#length, this.#maxLength)));
      this.#output.set(old);
    }
    return start;
  }

  #code(lengths: number[]): HuffmanCode {
    return huffmanCode(lengths) ?? this.#fail('damaged');
  }

  #fixedCodes(): HuffmanCode[] {
    return (fixedCodes ??= [
      this.#code(Array<number>(288).fill(8).fill(9, 144, 256).fill(7, 256, 280)),
      this.#code(Array<number>(32).fill(5)),
    ]);
  }

  /** Reads a block's own two codes: one for bytes and lengths, and one for distances. */
  #readCodes(): HuffmanCode[] {
    const literalCount = 257 + this.#bits(5);
    const total = literalCount + 1 + this.#bits(5);
    const listed: number[] = [];
    for (const symbol of CODE_LENGTH_ORDER.slice(0, 4 + this.#bits(4))) listed[symbol] = this.#bits(3);
    const code = this.#code(listed);
    const lengths: number[] = [];
    while (lengths.length < total) {
      // Symbol 16 repeats the last length, and 17 and 18 stand for runs of zeros.
      const symbol = this.#symbol(code);
      const length = symbol < 16 ? symbol : symbol > 16 ? 0 : (lengths.at(-1) ?? this.#fail('damaged'));
      let count = symbol < 16 ? 1 : symbol < 18 ? 3 + this.#bits(symbol - 14) : 11 + this.#bits(7);
      while (count--) lengths.push(length);
    }
    if (lengths.length > total) this.#fail('damaged');
    return [this.#code(lengths.slice(0, literalCount)), this.#code(lengths.slice(literalCount))];
  }

  #readStoredBlock(): void {
    this.#skip(-this.#position & 7);
    const length = this.#bits(16);
    if (length + this.#bits(16) !== 0xffff) this.#fail('damaged');
    const start = this.#position / 8;
    this.#skip(8 * length);
    const at = this.#append(length);
    this.#output.set(this.#input.subarray(start, start + length), at);
  }

  /** Reads the extra bits of a length or distance. After the first two groups of symbols, each group has one more. */
  #rangeValue(index: number, groupSize: number): number {
    const extra = Math.floor(index / groupSize) - 1;
    return extra < 1 ? index : ((groupSize + (index % groupSize)) << extra) + this.#bits(extra);
  }

  #readCompressedBlock([literals, distances]: HuffmanCode[], firstByte: number): void {
    for (let symbol; !this.isOverfull && (symbol = this.#symbol(literals)) !== END_OF_BLOCK;) {
      if (symbol < END_OF_BLOCK) {
        const at = this.#append(1);
        this.#output[at] = symbol;
        continue;
      }
      const length = symbol === 285 ? 258 : 3 + this.#rangeValue(symbol - 257, 4);
      const distanceSymbol = this.#symbol(distances);
      const distance = 1 + this.#rangeValue(distanceSymbol, 2);
      if (symbol > 285 || distanceSymbol > 29 || distance > this.#length - firstByte) this.#fail('damaged');
      const start = this.#append(length);
      const output = this.#output;
      // The copy may overlap what it writes, which is how runs are stored.
      for (let at = start; at < start + length; at++) output[at] = output[at - distance];
    }
  }
}
