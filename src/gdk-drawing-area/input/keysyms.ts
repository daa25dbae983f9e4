export interface Keysym {
  keyval: number;
  name: string;
}

/** By the browser's name for the key: the keysym, and X's name where it differs. */
const NAMED_KEYS: Partial<Record<string, [number, string?]>> = {
  Backspace: [0xff08, 'BackSpace'],
  Tab: [0xff09],
  Clear: [0xff0b],
  Enter: [0xff0d, 'Return'],
  Pause: [0xff13],
  ScrollLock: [0xff14, 'Scroll_Lock'],
  Escape: [0xff1b],
  Home: [0xff50],
  ArrowLeft: [0xff51, 'Left'],
  ArrowUp: [0xff52, 'Up'],
  ArrowRight: [0xff53, 'Right'],
  ArrowDown: [0xff54, 'Down'],
  PageUp: [0xff55, 'Page_Up'],
  PageDown: [0xff56, 'Page_Down'],
  End: [0xff57],
  PrintScreen: [0xff61, 'Print'],
  Insert: [0xff63],
  ContextMenu: [0xff67, 'Menu'],
  NumLock: [0xff7f, 'Num_Lock'],
  CapsLock: [0xffe5, 'Caps_Lock'],
  AltGraph: [0xfe03, 'ISO_Level3_Shift'],
  Delete: [0xffff],
};

/** The left-hand key; its twin on the right has the next keysym. */
const PAIRED_KEYS: Partial<Record<string, [number, string?]>> = {
  Shift: [0xffe1],
  Control: [0xffe3],
  Alt: [0xffe9],
  Meta: [0xffeb, 'Super'],
};

/** The keypad's keys that move a cursor have keysyms from 0xff95, in this order. */
const KEYPAD_MOVES = 'Home Left Up Right Down Page_Up Page_Down End Clear Insert Delete';
/** The keypad's `*+,-./`. */
const KEYPAD_SIGNS = 'Multiply Add Separator Subtract Decimal Divide';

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
const ACCENTS = '\u0300\u0301\u0302\u0303\u0308\u030a\u0327';
const ACCENT_NAMES = 'grave acute circumflex tilde diaeresis ring cedilla';

const LOCATION_RIGHT = 2;
const LOCATION_KEYPAD = 3;

const nth = (names: string, index: number): string | undefined => names.split(' ')[index];

/** A Latin-1 character is its own keysym; any other is its code point plus 0x1000000. */
function characterKeysym(character: string, code: number): Keysym {
  if (code > 0xff)
    return { keyval: 0x1000000 + code, name: `U${code.toString(16).toUpperCase().padStart(4, '0')}` };
  const [letter, accent] = character.normalize('NFD');
  const spelled = letter + (nth(ACCENT_NAMES, ACCENTS.indexOf(accent)) ?? '');
  return { keyval: code, name: nth(SIGN_NAMES, SIGNS.indexOf(character)) ?? spelled };
}

function keypadKeysym({ keyval, name }: Keysym): Keysym {
  const move = KEYPAD_MOVES.split(' ').indexOf(name);
  if (move >= 0) return { keyval: 0xff95 + move, name: `KP_${name === 'Clear' ? 'Begin' : name}` };
  if (name === 'Return') return { keyval: 0xff8d, name: 'KP_Enter' };
  // Signs and digits are their ASCII code plus 0xff80.
  if (keyval < 42 || keyval > 57) return { keyval, name };
  return { keyval: 0xff80 + keyval, name: `KP_${nth(KEYPAD_SIGNS, keyval - 42) ?? name}` };
}

function mainKeysym({ key, location, shiftKey }: KeyboardEvent): Keysym {
  if (key === 'Tab' && shiftKey) return { keyval: 0xfe20, name: 'ISO_Left_Tab' };
  const named = NAMED_KEYS[key];
  if (named) return { keyval: named[0], name: named[1] ?? key };
  const paired = PAIRED_KEYS[key];
  const isRight = location === LOCATION_RIGHT;
  if (paired)
    return { keyval: paired[0] + Number(isRight), name: `${paired[1] ?? key}_${isRight ? 'R' : 'L'}` };
  if (/^F\d+$/.test(key)) return { keyval: 0xffbd + Number(key.slice(1)), name: key };
  if (/^.$/u.test(key)) return characterKeysym(key, key.codePointAt(0) ?? 0);
  return { keyval: 0xffffff, name: 'VoidSymbol' };
}

export function keysymOf(event: KeyboardEvent): Keysym {
  const keysym = mainKeysym(event);
  return event.location === LOCATION_KEYPAD ? keypadKeysym(keysym) : keysym;
}
