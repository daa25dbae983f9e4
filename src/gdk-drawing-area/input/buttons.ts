// Translates the browser's description of buttons and devices into GDK's.
import type { InputSource } from '../events.js';

/**
 * The bit in `event.buttons` for each value of `event.button`: left, middle, right, back, forward and a pen's
 * eraser. X reports the eraser as the left button, so it has the left button's bit here.
 */
export const BUTTON_BITS = [1, 4, 2, 8, 16, 1];
/** The bits of the back and forward buttons. */
export const SIDE_BUTTONS = 8 | 16;
/** The value of `event.button` for the right button. */
export const RIGHT_BUTTON = 2;

const X_BUTTON_NUMBERS = [1, 2, 3, 8, 9];
const ERASER_BUTTON = 5;
const ERASER_BIT = 32;
/** The Pointer Events standard gives this pressure to a device that is down but cannot measure pressure. */
const DEFAULT_PRESSURE = 0.5;

/** The bit of the button that this event presses or releases, or 0 if there is none. */
export const changedButtonOf = ({ button }: MouseEvent): number => BUTTON_BITS[button] ?? 0;

/** The bits of the buttons that are down after this event. */
export const heldButtonsOf = ({ buttons }: MouseEvent): number => (buttons & 31) | ((buttons >> 5) & 1);

/** X's number for the button with this bit. */
export const buttonNumberOf = (bit: number): number => X_BUTTON_NUMBERS[BUTTON_BITS.indexOf(bit)];

/** The bits of X's `state` for these buttons. X has them in the order left, middle, right. */
export const buttonStateOf = (buttons: number): number =>
  ((buttons & 1) << 8) | ((buttons & 4) << 7) | ((buttons & 2) << 9);

export function sourceOf({ pointerType, button, buttons }: PointerEvent): InputSource {
  if (pointerType === 'pen') return buttons & ERASER_BIT || button === ERASER_BUTTON ? 'eraser' : 'pen';
  return pointerType === 'touch' ? 'touch' : 'mouse';
}

/**
 * Returns a pressure from 0 to 1. WebKit reports 0 for a mouse or finger that is down, and some touch screens
 * report more than 1.
 */
export const pressureOf = ({ pointerType, buttons }: PointerEvent, measured: number): number =>
  Math.min(1, measured || (buttons && pointerType !== 'pen' ? DEFAULT_PRESSURE : 0));
