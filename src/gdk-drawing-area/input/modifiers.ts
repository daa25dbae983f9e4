/** The bit in X's `state` for each modifier, by the browser's name for it. */
const MODIFIER_BITS: Partial<Record<string, number>> = {
  Shift: 1,
  CapsLock: 2,
  Control: 4,
  Alt: 8,
  NumLock: 16,
  Meta: 64,
  AltGraph: 128,
};

export const CONTROL_BIT = 4;
export const LOCK_BITS = 2 | 16;
export const BUTTON_STATE_BITS = 256 | 512 | 1024;
const CONTROL_ALT = 4 | 8;
const CONTROL_ALT_ALTGR = 4 | 8 | 128;

/** The modifier bit that a key sets, or 0. With Shift held, browsers call an Alt key Meta, but it still sets Alt. */
export function modifierBitOf({ key, code }: KeyboardEvent): number {
  return MODIFIER_BITS[key === 'Meta' && code.startsWith('Alt') ? 'Alt' : key] ?? 0;
}

export function modifiersOf(event: KeyboardEvent | MouseEvent): number {
  let state = 0;
  for (const [key, bit = 0] of Object.entries(MODIFIER_BITS)) if (event.getModifierState(key)) state |= bit;
  // Windows may report Control and Alt as well while only AltGr is down.
  return (state & CONTROL_ALT_ALTGR) === CONTROL_ALT_ALTGR ? state & ~CONTROL_ALT : state;
}
