/** X's bits, by the browser's names. */
const BITS: Partial<Record<string, number>> = {
  Shift: 1,
  CapsLock: 2,
  Control: 4,
  Alt: 8,
  NumLock: 16,
  Meta: 64,
  AltGraph: 128,
};

export const LOCKS = 2 | 16;
export const BUTTONS = 256 | 512 | 1024;
const CONTROL_ALT_ALTGR = 4 | 8 | 128;

/** The bit that a key sets. With Shift, an Alt key is called Meta, and is still Alt's bit. */
export function bitOfKey({ key, code }: KeyboardEvent): number {
  return BITS[key === 'Meta' && code.startsWith('Alt') ? 'Alt' : key] ?? 0;
}

export function modifiersOf(event: KeyboardEvent | MouseEvent): number {
  let state = 0;
  for (const [key, bit = 0] of Object.entries(BITS)) if (event.getModifierState(key)) state |= bit;
  // Windows may report AltGr as Control and Alt too.
  return (state & CONTROL_ALT_ALTGR) === CONTROL_ALT_ALTGR ? state & ~(4 | 8) : state;
}
