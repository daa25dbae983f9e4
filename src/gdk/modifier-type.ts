/**
 * The bits of an input event's `state`, with the names and values of `GdkModifierType`.
 *
 * @example
 * area.addEventListener('motion-notify', ({ detail }) => {
 *   if (detail.state & ModifierType.BUTTON1_MASK) area.window.drawPoint(area.blackGc, detail.x, detail.y);
 * });
 */
export const ModifierType = {
  /** A Shift key is down. */
  SHIFT_MASK: 1,
  /** Caps Lock is on. */
  LOCK_MASK: 2,
  /** A Control key is down. */
  CONTROL_MASK: 4,
  /** An Alt key is down. */
  MOD1_MASK: 8,
  /** Num Lock is on. */
  MOD2_MASK: 16,
  /** No key sets this bit. */
  MOD3_MASK: 32,
  /** A Super key is down. That is the Windows key, or Command on a Mac. */
  MOD4_MASK: 64,
  /** AltGr is down. */
  MOD5_MASK: 128,
  /** The left button, a pen or a finger is down. */
  BUTTON1_MASK: 256,
  /** The middle button is down. */
  BUTTON2_MASK: 512,
  /** The right button is down. */
  BUTTON3_MASK: 1024,
  /** No event sets this bit. Listen for `scroll-notify` to follow the wheel. */
  BUTTON4_MASK: 2048,
  /** No event sets this bit. Listen for `scroll-notify` to follow the wheel. */
  BUTTON5_MASK: 4096,
  /** No event sets this bit. Test `MOD4_MASK` for the Super key. */
  SUPER_MASK: 0x4000000,
  /** No event sets this bit. */
  HYPER_MASK: 0x8000000,
  /** No event sets this bit. Test `MOD1_MASK` for the Alt key. */
  META_MASK: 0x10000000,
  /** No event sets this bit. GTK uses it in the definitions of shortcuts. */
  RELEASE_MASK: 0x40000000,
  /** All of the other bits together. */
  MODIFIER_MASK: 0x5c001fff,
} as const;
