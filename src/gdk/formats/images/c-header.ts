/** A piece of a header's code, and the offset at which it starts. */
export interface Piece {
  text: string;
  offset: number;
}

/** A size such as `128x64` in a comment. */
export interface CommentSize {
  width: number;
  height: number;
  offset: number;
  /** Whether it has the form that converters such as image2cpp write: `'logo', 128x64px`. */
  isLabelled: boolean;
}

export interface CArray {
  name: string;
  /** The code before its opening brace. */
  declaration: string;
  /** The offset just after that brace, and that of the first item. */
  offset: number;
  itemOffset: number;
  /** The `itemOffset` of the array before this one, or -1. */
  previousOffset: number;
  /** The size in a converter's comment on this array. */
  labelledSize?: CommentSize;
  /** The sizes in other comments above the array. `isBeside` means that no directive comes between. */
  otherSizes: (CommentSize & { isBeside: boolean })[];
}

/**
 * What is removed or simplified before parsing: numbers with digit separators, comments, strings, character literals,
 * casts, code under `#if 0`, other `#if` and `#endif` lines, and backslashes that join lines.
 */
const NOISE =
  /\b\d\w*'[\w']+|\/\*[^]*?(?:\*\/|$)|\/\/.*|"[^"\n]*"|'(\\\w+|\\?.)'|\((?:(?:un)?signed )?(?:char|byte|short|u?int\d*(?:_t)?)\)|#[ \t]*if 0\b[^]*?(?:#[ \t]*e(?:lse|ndif)|$)|#[ \t]*(?:if|endif)[^\n/]*|\\\n/g;
const CONSTANT = /(?:#[ \t]*define[ \t]+(\S+)[ \t]|\b(\w+) *=)[ \t(]*(-?\w+)[ \t)]*([-+*/<>|]?)/g;
const SIZE_IN_COMMENT = /(['"],? *)?\b([1-9]\d{0,4}) ?[x×] ?([1-9]\d{0,4})(?: ?(px)|\b)/gi;
/** Only this many sizes from the comments nearest to an array are considered. */
const MAX_COMMENTS = 16;

/** The code of the character between C's single quotes. */
function codeOf(literal: string): number {
  if (/^\\[x\d]/.test(literal)) return parseInt(literal.replace(/\\x?/, ''), literal[1] === 'x' ? 16 : 8);
  const control = literal[1] ? 'abtnvfr'.indexOf(literal[1]) : -1;
  return control < 0 ? literal.charCodeAt(literal.length - 1) : 7 + control;
}

/** Removes the noise from C source, but keeps its line ends. It also collects the sizes in the comments. */
function simplify(source: string): { bare: string; sizes: CommentSize[] } {
  const sizes: CommentSize[] = [];
  let removed = 0;
  const bare = source.replace(NOISE, (text, character: string | undefined, index: number) => {
    let simple = text[0] === '"' ? '""' : text.replace(/.+/g, ' ');
    if (character) simple = `${codeOf(character)}`;
    else if (/^\d/.test(text)) simple = text.replaceAll("'", '');
    else if (text[0] === '/')
      for (const [, label, width, height, unit] of text.matchAll(SIZE_IN_COMMENT))
        sizes.push({
          width: +width,
          height: +height,
          offset: index - removed,
          isLabelled: !!(label && unit),
        });
    removed += text.length - simple.length;
    return simple;
  });
  return { bare, sizes };
}

/** The whole numbers and the arrays that C source declares. Expressions are not evaluated. */
export class CHeader {
  readonly constants: (Piece & { name: string })[] = [];
  readonly arrays: CArray[] = [];
  readonly #values = new Map<string, number>();
  readonly #code: string;

  constructor(source: string) {
    const { bare, sizes } = simplify(source);
    // Converters can also write the numbers alone, with no array around them.
    const code = (this.#code = /^\s*(\d|B[01])[^{]*$/.test(bare) ? `{${bare}}` : bare);
    for (const { 1: macro, 2: variable, 3: text, 4: operator, index } of code.matchAll(CONSTANT)) {
      if (operator) continue;
      this.constants.push({ name: macro ?? variable, text, offset: index });
      this.#values.set(macro ?? variable, this.numberOf(text));
    }
    let nextSize = 0;
    for (const { 0: statement, index } of code.matchAll(/[^;{}]*[;{}]?/g)) {
      const declaration = statement.slice(0, -1).trim().slice(-400);
      // C++ may leave out the `=`.
      const isArray = /(=|\]( *\w+)?|array *<.*> *\w+)$/.test(declaration) || (!index && !declaration);
      if (!statement.endsWith('{') || !isArray) continue;
      const name =
        (/([^\s*[]+)\s*(PROGMEM\s*)?\[/.exec(declaration) ?? /> *(\w+)[\w =]*$/.exec(declaration))?.[1] ?? '';
      // Converters add a list of pointers to their pictures, which is not a picture itself.
      if (/\*[\w ]*\[[^\n]*$/.test(declaration)) continue;
      const opening = index + statement.length;
      // Comments between the brace and the first item are still about the whole array.
      const itemOffset = opening + code.slice(opening).search(/\S|$/);

      // A comment on the line where the statement before ends belongs to that statement.
      const start = index && index + statement.indexOf('\n');
      const comments: CommentSize[] = [];
      for (; sizes[nextSize]?.offset < itemOffset; nextSize++)
        if (sizes[nextSize].offset >= start) comments.push(sizes[nextSize]);
      const lastDirective = index + statement.lastIndexOf('#');
      this.arrays.push({
        name,
        declaration,
        offset: opening,
        itemOffset,
        previousOffset: this.arrays.at(-1)?.itemOffset ?? -1,
        labelledSize: comments.findLast(({ isLabelled }) => isLabelled),
        otherSizes: comments
          .filter(({ isLabelled }) => !isLabelled)
          .slice(-MAX_COMMENTS)
          .map((size) => ({ ...size, isBeside: size.offset > lastDirective })),
      });
    }
  }

  /** The number of the line at `offset`. The default is the last line that is not empty. */
  lineAt(offset = this.#code.trimEnd().length): number {
    return this.#code.slice(0, offset).split('\n').length;
  }

  /** The value of a literal in any base, of Arduino's `B0101`, or of a named constant. Anything else gives NaN. */
  numberOf(text: string): number {
    const [, sign, body] = /^([-+~]?)(.*)/.exec(text) ?? [];
    const digits = /^(0x[\da-f]+|0?b[01]+|(?:0o)?\d+)[ul]*$/i.exec(body)?.[1];
    const value = digits
      ? Number(digits.replace(/^b/i, '0b').replace(/^0(?=\d)/, '0o'))
      : (this.#values.get(body) ?? NaN);
    return sign === '-' ? -value : sign === '~' ? -value - 1 : value;
  }

  /** Visits every item, including those in inner braces. It returns the offset of the closing brace, if there is one. */
  readItems({ offset }: CArray, visit: (item: Piece) => void): number | undefined {
    let depth = 1;
    for (const { 0: text, index } of this.#code.slice(offset).matchAll(/[{}]|[^\s,{}()]+/g)) {
      if (text === '{') depth++;
      else if (text !== '}') visit({ text, offset: offset + index });
      else if (!--depth) return offset + index;
    }
    return undefined;
  }
}
