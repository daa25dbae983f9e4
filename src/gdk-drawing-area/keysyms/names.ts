// X's names for the characters outside Latin-1, such as `Cyrillic_ef`.
import { lowerCaseCodeOf, accentedName } from './characters.js';
import { NAME_TABLE } from './name-table.js';

/**
 * Parses the table from code points to names. Each entry is the difference from the previous code point, which is
 * left out if it is 1, followed by a name. A prefix such as `Greek_` applies until the next prefix, and a lone `_`
 * ends it. A `+` stands for an underscore inside a name. An empty name means the letter's `accentedName`.
 */
export function readNames(table: string): Map<number, string> {
  let [code, prefix] = [0, ''];
  return new Map(
    table.split(/\s/).map((entry) => {
      const [, step, newPrefix, name] = /(\d*)(.*_)?(.*)/.exec(entry) as string[];
      code += Number(step || 1);
      if (newPrefix) prefix = newPrefix === '_' ? '' : newPrefix;
      return [code, prefix + (name.replaceAll('+', '_') || accentedName(String.fromCodePoint(code)))];
    }),
  );
}

/**
 * The name of an upper-case letter is derived from the lower-case one: `Cyrillic_GHE_bar`, `Greek_ALPHAaccent`,
 * `Lstroke`.
 */
export function nameIn(character: string, table: Map<number, string>): string | undefined {
  return (
    table.get(character.codePointAt(0) ?? 0) ??
    table
      .get(lowerCaseCodeOf(character))
      ?.replace(/_.+?(?=_|accent|dieresis|$)|^[a-z]/, (part) => part.toUpperCase())
  );
}

let names: Map<number, string> | undefined;

export const nameOf = (character: string): string | undefined =>
  nameIn(character, (names ??= readNames(NAME_TABLE)));
