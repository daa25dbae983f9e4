/** A piece of a header, and where it starts. */
export interface Piece {
  text: string;
  offset: number;
}

export interface CArray {
  name: string;
  /** What stands before its opening brace. */
  declaration: string;
  /** Just after that brace. */
  offset: number;
}

/** Numbers with separators, comments, strings, characters, casts, what `#if 0` hides, other directives, and line joins. */
const NOISE =
  /\b\d\w*'[\w']+|\/\*[^]*?(?:\*\/|$)|\/\/.*|"[^"\n]*"|'(\\\w+|\\?.)'|\((?:(?:un)?signed )?(?:char|byte|short|u?int\d*(?:_t)?)\)|#[ \t]*if 0\b[^]*?(?:#[ \t]*e(?:lse|ndif)|$)|#[ \t]*(?:if|endif)[^\n/]*|\\\n/g;
const CONSTANT = /(?:#[ \t]*define[ \t]+(\S+)[ \t]|\b(\w+) *=)[ \t(]*(-?\w+)[ \t)]*([-+*/<>|]?)/g;

/** The code of the character between C's single quotes. */
function codeOf(literal: string): number {
  if (/^\\[x\d]/.test(literal)) return parseInt(literal.replace(/\\x?/, ''), literal[1] === 'x' ? 16 : 8);
  const control = literal[1] ? 'abtnvfr'.indexOf(literal[1]) : -1;
  return control < 0 ? literal.charCodeAt(literal.length - 1) : 7 + control;
}

/** The whole numbers and the arrays that C source declares. Expressions are not worked out. */
export class CHeader {
  readonly constants: (Piece & { name: string })[] = [];
  readonly arrays: CArray[] = [];
  readonly #values = new Map<string, number>();
  readonly #code: string;

  constructor(source: string) {
    const bare = source.replace(NOISE, (text, character?: string) => {
      if (character) return `${codeOf(character)}`;
      return /^\d/.test(text) ? text.replaceAll("'", '') : text[0] === '"' ? '""' : text.replace(/.+/g, ' ');
    });
    // Converters also give the numbers alone.
    const code = (this.#code = /^\s*(\d|B[01])[^{]*$/.test(bare) ? `{${bare}}` : bare);
    for (const { 1: macro, 2: variable, 3: text, 4: operator, index } of code.matchAll(CONSTANT)) {
      if (operator) continue;
      this.constants.push({ name: macro ?? variable, text, offset: index });
      this.#values.set(macro ?? variable, this.numberOf(text));
    }
    for (const { 0: statement, index } of code.matchAll(/[^;{}]*[;{}]?/g)) {
      const declaration = statement.slice(0, -1).trim().slice(-400);
      // C++ may leave out the `=`.
      const isArray = /(=|\]( *\w+)?|array *<.*> *\w+)$/.test(declaration) || (!index && !declaration);
      if (!statement.endsWith('{') || !isArray) continue;
      const name =
        (/([^\s*[]+)\s*(PROGMEM\s*)?\[/.exec(declaration) ?? /> *(\w+)[\w =]*$/.exec(declaration))?.[1] ?? '';
      this.arrays.push({ name, declaration, offset: index + statement.length });
    }
  }

  /** By default, the last line that has anything on it. */
  lineAt(offset = this.#code.trimEnd().length): number {
    return this.#code.slice(0, offset).split('\n').length;
  }

  /** A literal in any base, Arduino's `B0101` or a constant's name; else NaN. */
  numberOf(text: string): number {
    const [, sign, body] = /^([-+~]?)(.*)/.exec(text) ?? [];
    const digits = /^(0x[\da-f]+|0?b[01]+|(?:0o)?\d+)[ul]*$/i.exec(body)?.[1];
    const value = digits
      ? Number(digits.replace(/^b/i, '0b').replace(/^0(?=\d)/, '0o'))
      : (this.#values.get(body) ?? NaN);
    return sign === '-' ? -value : sign === '~' ? -value - 1 : value;
  }

  /** Visits the items, also those in inner braces. Returns where the array closes, if it does. */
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
