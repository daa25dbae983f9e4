import { characterKeysym, wordAt, type Keysym } from './characters.js';
import { deadKeysym } from './dead-keys.js';

/** The keysym for each of the browser's key names, followed by X's name if that is different. */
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
  Help: [0xff6a],
  Compose: [0xff20, 'Multi_key'],
  ContextMenu: [0xff67, 'Menu'],
  NumLock: [0xff7f, 'Num_Lock'],
  CapsLock: [0xffe5, 'Caps_Lock'],
  AltGraph: [0xfe03, 'ISO_Level3_Shift'],
  Delete: [0xffff],
};

/** The keysyms of the left modifier keys. The matching right key has the next keysym. */
const PAIRED_KEYS: Partial<Record<string, [number, string?]>> = {
  Shift: [0xffe1],
  Control: [0xffe3],
  Alt: [0xffe9],
  Meta: [0xffeb, 'Super'],
};
const META: [number, string] = [0xffe7, 'Meta'];

/** The keypad's navigation keys have consecutive keysyms from 0xff95, in this order. */
const KEYPAD_MOVES = 'Home Left Up Right Down Page_Up Page_Down End Clear Insert Delete';
/** The names of the keypad's `*+,-./`, in ASCII order. */
const KEYPAD_SIGNS = 'Multiply Add Separator Subtract Decimal Divide';

const LOCATION_RIGHT = 2;
const LOCATION_KEYPAD = 3;

function keypadKeysym({ keyval, name }: Keysym): Keysym {
  const move = KEYPAD_MOVES.split(' ').indexOf(name);
  if (move >= 0) return { keyval: 0xff95 + move, name: `KP_${name === 'Clear' ? 'Begin' : name}` };
  if (name === 'Return') return { keyval: 0xff8d, name: 'KP_Enter' };
  if (name === 'equal') return { keyval: 0xffbd, name: 'KP_Equal' };
  // The keysym of a sign or digit on the keypad is its ASCII code plus 0xff80.
  if (keyval < 42 || keyval > 57) return { keyval, name };
  return { keyval: 0xff80 + keyval, name: `KP_${wordAt(KEYPAD_SIGNS, keyval - 42) ?? name}` };
}

function mainKeysym(event: KeyboardEvent): Keysym {
  const { key, code, location, shiftKey } = event;
  if (key === 'Dead') return deadKeysym(event);
  if (key === 'Tab' && shiftKey) return { keyval: 0xfe20, name: 'ISO_Left_Tab' };
  const named = NAMED_KEYS[key];
  if (named) return { keyval: named[0], name: named[1] ?? key };
  // With Shift held, X calls the Alt keys Meta. The key that browsers call Meta is X's Super.
  const isMeta = key === 'Alt' ? shiftKey : key === 'Meta' && code.startsWith('Alt');
  const paired = isMeta ? META : PAIRED_KEYS[key];
  const isRight = location === LOCATION_RIGHT;
  if (paired)
    return { keyval: paired[0] + Number(isRight), name: `${paired[1] ?? key}_${isRight ? 'R' : 'L'}` };
  if (/^F\d+$/.test(key)) return { keyval: 0xffbd + Number(key.slice(1)), name: key };
  if (/^.$/u.test(key)) return characterKeysym(key);
  return { keyval: 0xffffff, name: 'VoidSymbol' };
}

export function keysymOf(event: KeyboardEvent): Keysym {
  const keysym = mainKeysym(event);
  return event.location === LOCATION_KEYPAD ? keypadKeysym(keysym) : keysym;
}
