// The keysyms of characters. Rules give most of them, and a table the rest.
export interface Keysym {
  keyval: number;
  name: string;
}

const ACCENTS =
  '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0309\u030a\u030b\u030c\u031b\u0323\u0327\u0328';
const ACCENT_NAMES =
  'grave acute circumflex tilde macron breve abovedot diaeresis hook ring doubleacute caron horn belowdot cedilla ogonek';

/** The name of an accent, by its place above. X's dead keys begin in the same order. */
export const accentName = (index: number): string => ACCENT_NAMES.split(' ')[index];

/** A letter and its accents, such as `ecircumflexacute`. */
export function spell(character: string): string {
  return character.normalize('NFD').replace(/\p{M}/gu, (accent) => accentName(ACCENTS.indexOf(accent)));
}

/** X's name for any character, such as `U0E01`. */
export const unicodeName = (code: number): string =>
  `U${code
    .toString(16)
    .toUpperCase()
    .padStart(code > 0xffff ? 8 : 4, '0')}`;

/**
 * An entry is `code,keyval` as steps from the entry before, and then a name. A step of 1 is left out, and with no
 * comma both steps are alike. A name's prefix, such as `Greek_`, holds until the next; a lone `_` ends it, and `U_`
 * gives Unicode names. No name stands for the spelled one.
 */
export function readTable(table: string): Map<number, Keysym> {
  const keysyms = new Map<number, Keysym>();
  let [code, keyval, prefix] = [0, 0, ''];
  for (const entry of table.split(/\s/)) {
    const [, codeStep, keyvalStep = codeStep, newPrefix, name] = /([-\d]*)(?:,(\d*))?(.*?_)?(.*)/.exec(
      entry,
    ) as string[];
    code += Number(codeStep || 1);
    keyval += Number(keyvalStep || 1);
    if (newPrefix) prefix = newPrefix === '_' ? '' : newPrefix;
    keysyms.set(code, {
      keyval,
      name: prefix === 'U_' ? unicodeName(code) : prefix + (name || spell(String.fromCodePoint(code))),
    });
  }
  return keysyms;
}

/** In X's 8-bit sets a capital lies 32 from its small letter, or 16 in the rows before 0xc0. */
function capitalOf({ keyval, name }: Keysym, code: number): Keysym {
  return {
    keyval: keyval > 0xffffff ? 0x1000000 + code : keyval ^ ((keyval & 0xc0) === 0x80 ? 16 : 32),
    // `Cyrillic_GHE_bar`, `Greek_ALPHAaccent`, `Lstroke`.
    name: name.replace(/_.+?(?=_|accent|dieresis|$)|^[a-z]/, (part) => part.toUpperCase()),
  };
}

/** A character that X has no keysym for is its code point plus 0x1000000. */
export function characterKeysym(character: string, table: Map<number, Keysym>): Keysym {
  const code = character.codePointAt(0) ?? 0;
  const lower = character.toLowerCase();
  const small = lower.toUpperCase() === character && table.get(lower.charCodeAt(0));
  const listed = table.get(code) ?? (small && capitalOf(small, code));
  if (listed) return listed;
  return code < 0x100
    ? { keyval: code, name: spell(character) }
    : { keyval: 0x1000000 + code, name: unicodeName(code) };
}
