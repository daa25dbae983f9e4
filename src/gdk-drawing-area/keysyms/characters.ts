import { KEYVAL_TABLE } from './keyval-table.js';

export interface Keysym {
  keyval: number;
  name: string;
}

/** The Latin-1 characters other than digits and plain or accented letters. `SIGN_NAMES` has their names in order. */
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
/** The names of `ACCENTS`, in order. X's dead keysyms start in the same order. */
export const ACCENT_NAMES =
  'grave acute circumflex tilde macron breve abovedot diaeresis ring doubleacute caron cedilla ogonek hook horn belowdot';

export const wordAt = (names: string, index: number): string | undefined => names.split(' ')[index];

/** Returns X's name for a letter with its accents, such as `ecircumflexacute`. */
export function accentedName(character: string): string {
  return character
    .normalize('NFD')
    .replace(/\p{M}/gu, (mark) => wordAt(ACCENT_NAMES, ACCENTS.indexOf(mark)) ?? '');
}

/**
 * For an upper-case letter, returns the code point of the lower-case one, and otherwise 0. X has no keysyms for
 * upper-case Georgian.
 */
export function lowerCaseCodeOf(character: string): number {
  const lower = character.toLowerCase();
  return lower.toUpperCase() === character && !/[\u1c90-\u1cbf]/.test(character) ? lower.charCodeAt(0) : 0;
}

/**
 * Parses the table from code points to keyvals. Each entry is `code,keyval`, both as differences from the previous
 * entry. A difference of 1 is left out.
 */
export function readKeyvals(table: string): Map<number, number> {
  let [code, keyval] = [0, 0];
  return new Map(
    table.split(/\s/).map((entry) => {
      const [codeStep, keyvalStep] = entry.split(',');
      return [(code += Number(codeStep || 1)), (keyval += Number(keyvalStep || 1))];
    }),
  );
}

/**
 * A character that is not in X's older character sets has its code point as its keyval. Outside Latin-1, 0x1000000 is
 * added.
 */
export function keyvalOf(character: string, table: Map<number, number>): number {
  const code = character.codePointAt(0) ?? 0;
  const lower = table.get(lowerCaseCodeOf(character));
  // An upper-case keyval is 32 away from the lower-case one, or 16 away if its low byte is below 0xc0.
  const upper = lower && lower ^ (lower & 64 ? 32 : 16);
  return code < 0x100 ? code : (table.get(code) ?? upper ?? 0x1000000 + code);
}

/** Returns the generic name that X accepts for any character, such as `U0444`. */
export function unicodeName(code: number): string {
  const digits = code.toString(16).toUpperCase();
  return `U${digits.padStart(code > 0xffff ? 8 : 4, '0')}`;
}

let keyvals: Map<number, number> | undefined;
let nameBeyondLatin1: ((character: string) => string | undefined) | undefined;

/** Sets the function that names characters outside Latin-1. Until then, they get their `unicodeName`. */
export function setNameLookup(nameOf: typeof nameBeyondLatin1): void {
  nameBeyondLatin1 = nameOf;
}

export function characterKeysym(character: string): Keysym {
  const code = character.codePointAt(0) ?? 0;
  return {
    keyval: keyvalOf(character, (keyvals ??= readKeyvals(KEYVAL_TABLE))),
    name:
      code < 0x100
        ? (wordAt(SIGN_NAMES, SIGNS.indexOf(character)) ?? accentedName(character))
        : (nameBeyondLatin1?.(character) ?? unicodeName(code)),
  };
}
