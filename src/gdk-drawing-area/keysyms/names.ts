// X's names for the characters past Latin-1, such as `Cyrillic_ef`.
import { smallOf, spell } from './characters.js';
import { NAME_TABLE } from './name-table.js';

/**
 * An entry is the step from the code point before, left out if it is 1, and a name. A prefix such as `Greek_` holds
 * until the next, and a lone `_` ends it. A `+` is a further `_`. No name stands for the spelled one.
 */
export function readNames(table: string): Map<number, string> {
  let [code, prefix] = [0, ''];
  return new Map(
    table.split(/\s/).map((entry) => {
      const [, step, newPrefix, name] = /(\d*)(.*_)?(.*)/.exec(entry) as string[];
      code += Number(step || 1);
      if (newPrefix) prefix = newPrefix === '_' ? '' : newPrefix;
      return [code, prefix + (name.replaceAll('+', '_') || spell(String.fromCodePoint(code)))];
    }),
  );
}

/** A capital is named for its small letter: `Cyrillic_GHE_bar`, `Greek_ALPHAaccent`, `Lstroke`. */
export function nameIn(character: string, table: Map<number, string>): string | undefined {
  return (
    table.get(character.codePointAt(0) ?? 0) ??
    table.get(smallOf(character))?.replace(/_.+?(?=_|accent|dieresis|$)|^[a-z]/, (part) => part.toUpperCase())
  );
}

let names: Map<number, string> | undefined;

export const nameOf = (character: string): string | undefined =>
  nameIn(character, (names ??= readNames(NAME_TABLE)));
