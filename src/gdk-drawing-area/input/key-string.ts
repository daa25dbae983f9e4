import { CONTROL_BIT } from './modifiers.js';

/** With Control, these keys give the control characters that a terminal has on them. */
const TERMINAL_KEYS = '2345678/';
const TERMINAL_CHARACTERS = '\0\x1b\x1c\x1d\x1e\x1f\x7f\x1f';

/** The `string` of a GDK key event. As in GTK 2.24, it is empty for Tab, BackSpace and Delete. */
export function keyStringOf(key: string, state: number): string {
  if (key === 'Enter') return '\r';
  if (key === 'Escape') return '\x1b';
  if (!/^.$/u.test(key)) return '';
  if (!(state & CONTROL_BIT)) return key;
  // Control keeps the low five bits of a letter. Where that leaves 0, GDK's string is empty.
  if (/[ @-~]/.test(key)) return String.fromCharCode(key.charCodeAt(0) & 31).replace('\0', '');
  return TERMINAL_CHARACTERS[TERMINAL_KEYS.indexOf(key)] ?? key;
}
