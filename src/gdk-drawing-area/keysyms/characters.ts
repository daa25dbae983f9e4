import { KEYVAL_TABLE } from './keyval-table.js';

export interface Keysym {
  keyval: number;
  name: string;
}

/** Latin-1's characters that are neither digits nor letters with at most an accent, and their names in order. */
const SIGNS = ' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~\u00a0¡¢£¤¥¦§¨©ª«¬\u00ad®¯°±²³´µ¶·¸¹º»¼½¾¿ÆÐ×ØÞßæð÷øþ';
const SIGN_NAMES =
  'space exclam quotedbl numbersign dollar percent ampersand apostrophe parenleft parenright asterisk plus comma ' +
  'minus period slash colon semicolon less equal greater question at bracketleft backslash bracketright ' +
  'asciicircum underscore grave braceleft bar braceright asciitilde nobreakspace exclamdown cent sterling ' +
  'currency yen brokenbar section diaeresis copyright ordfeminine guillemotleft notsign hyphen registered macron ' +
  'degree plusminus twosuperior threesuperior acute mu paragraph periodcentered cedilla onesuperior masculine ' +
  'guillemotright onequarter onehalf threequarters questiondown AE ETH multiply Oslash THORN ssharp ae eth ' +
  'division oslash thorn';
const ACCENTS =
  '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328\u0309\u031b\u0323';
/** X's dead keys begin in the same order. */
export const ACCENT_NAMES =
  'grave acute circumflex tilde macron breve abovedot diaeresis ring doubleacute caron cedilla ogonek hook horn belowdot';

export const nth = (names: string, index: number): string | undefined => names.split(' ')[index];

/** A letter and its accents, such as `ecircumflexacute`. */
export function spell(character: string): string {
  return character
    .normalize('NFD')
    .replace(/\p{M}/gu, (mark) => nth(ACCENT_NAMES, ACCENTS.indexOf(mark)) ?? '');
}

/** The code point of a capital's small letter, and otherwise 0. X knows no Georgian capitals. */
export function smallOf(character: string): number {
  const small = character.toLowerCase();
  return small.toUpperCase() === character && !/[\u1c90-\u1cbf]/.test(character) ? small.charCodeAt(0) : 0;
}

/** An entry is `code,keyval`, as steps from the entry before. A step of 1 is left out. */
export function readKeyvals(table: string): Map<number, number> {
  let [code, keyval] = [0, 0];
  return new Map(
    table.split(/\s/).map((entry) => {
      const [codeStep, keyvalStep] = entry.split(',');
      return [(code += Number(codeStep || 1)), (keyval += Number(keyvalStep || 1))];
    }),
  );
}

/** A character that X's older sets lack is its code point: in Latin-1 as it is, and otherwise plus 0x1000000. */
export function keyvalOf(character: string, table: Map<number, number>): number {
  const code = character.codePointAt(0) ?? 0;
  const small = table.get(smallOf(character));
  // A capital lies 32 from its small letter, or 16 in the rows before 0xc0.
  const capital = small && small ^ (small & 64 ? 32 : 16);
  return code < 0x100 ? code : (table.get(code) ?? capital ?? 0x1000000 + code);
}

/** The name that X takes for any character, such as `U0444`. */
export function unicodeName(code: number): string {
  const digits = code.toString(16).toUpperCase();
  return `U${digits.padStart(code > 0xffff ? 8 : 4, '0')}`;
}

let keyvals: Map<number, number> | undefined;
let nameBeyondLatin1: ((character: string) => string | undefined) | undefined;

/** Until this is called, a character past Latin-1 has its `unicodeName`. */
export function setNames(nameOf: typeof nameBeyondLatin1): void {
  nameBeyondLatin1 = nameOf;
}

export function characterKeysym(character: string): Keysym {
  const code = character.codePointAt(0) ?? 0;
  return {
    keyval: keyvalOf(character, (keyvals ??= readKeyvals(KEYVAL_TABLE))),
    name:
      code < 0x100
        ? (nth(SIGN_NAMES, SIGNS.indexOf(character)) ?? spell(character))
        : (nameBeyondLatin1?.(character) ?? unicodeName(code)),
  };
}
