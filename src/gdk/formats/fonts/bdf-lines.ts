import { FormatError } from '../format-error.js';
import { LINE_END, type Token } from '../text.js';
import { MAX_MEASURE } from './font-data.js';

/** The values of a section's lines, by their keywords. */
export type Fields = Map<string, Token>;

/** Reads a BDF file line by line, and skips comments. It does not store the lines, because a large font has millions. */
export class BdfLines {
  /** The current line, trimmed, and its first word. Both are empty at the end of the file. */
  text = '';
  keyword = '';
  /** The number of the current line. At the end of the file it is that of the last line. */
  line = 1;
  /** The offset in the source at which the current line starts. */
  start = 0;
  readonly #source: string;
  #nextStart: number;
  #linesRead = 0;
  readonly #warnings = new Map<string, { line: number; count: number }>();

  constructor(source: string, start = 0) {
    this.#source = source;
    this.#nextStart = start;
    this.next();
  }

  /** One warning for each kind of problem, with the first line that has it. */
  get warnings(): string[] {
    return Array.from(
      this.#warnings,
      ([cause, { line, count }]) => `BDF line ${line}: ${cause}${count > 1 ? ` (${count} times)` : ''}`,
    );
  }

  next(): void {
    const source = this.#source;
    while (this.#nextStart < source.length) {
      this.start = this.#nextStart;
      LINE_END.lastIndex = this.start;
      this.#nextStart = LINE_END.test(source) ? LINE_END.lastIndex : source.length;
      this.#linesRead++;
      const text = source.slice(this.start, this.#nextStart).trim();
      if (!text || text[0] === '#' || text.startsWith('COMMENT')) continue;
      const gap = text.search(/[\s:]/);
      this.text = text;
      this.keyword = gap < 0 ? text : text.slice(0, gap);
      this.line = this.#linesRead;
      return;
    }
    this.text = this.keyword = '';
  }

  fail(cause: string, line = this.line): never {
    throw new FormatError('BDF', cause, line);
  }

  warn(cause: string, line = this.line): void {
    const known = this.#warnings.get(cause);
    if (known) known.count++;
    else this.#warnings.set(cause, { line, count: 1 });
  }

  /** Collects the `wanted` fields until a keyword matches `ends`. If a field is repeated, the first one counts. */
  fields(wanted: RegExp, ends: RegExp, expected: string, fields: Fields = new Map()): Fields {
    for (; !ends.test(this.keyword); this.next()) {
      const { keyword, text, line } = this;
      if (!text) this.fail(`the file ends before ${expected}`);
      if (!wanted.test(keyword) || fields.has(keyword)) continue;
      const value = text.slice(keyword.length).trim();
      fields.set(keyword, { text: value[0] === '"' ? value.replace(/^"(.*)"$/, '$1') : value, line });
    }
    return fields;
  }

  field(fields: Fields, keyword: string): Token {
    return fields.get(keyword) ?? this.fail(`${keyword} is missing`);
  }

  /** Reads `count` numbers from a field, if it has them. A bounding box may leave out its two offsets. */
  measures(fields: Fields, keyword: string, count = 1): number[] | undefined {
    const field = fields.get(keyword);
    if (!field) return undefined;
    const { text, line } = field;
    const values = text.split(/[\s,;]+/, count).map(Number);
    if (!text || values.length < count / 2 || !values.every((value) => Math.abs(value) <= MAX_MEASURE)) {
      this.warn(`${keyword} cannot be read, and is passed over`, line);
      return undefined;
    }
    if (values.length < count) this.warn(`${keyword} lacks an offset, which is taken as 0`, line);
    if (!values.every(Number.isInteger)) this.warn(`${keyword} has a fraction, which is dropped`, line);
    while (values.length < count) values.push(0);
    return values.map((value) => value | 0);
  }
}
