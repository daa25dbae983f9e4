import type { ReactiveElement } from 'lit';
import type { Point } from '../../gdk/geometry.js';
import type { KeyDetail, PointerDetail } from '../events.js';
import { keysymOf } from './keysyms.js';

const MODIFIER_BITS = { Shift: 1, CapsLock: 2, Control: 4, Alt: 8, Meta: 64 };
/** By the browser's button number: X's number, and the bit in `buttons`. */
const BUTTONS = [
  [1, 1],
  [2, 4],
  [3, 2],
  [8, 8],
  [9, 16],
];

const buttonBit = (button: number): number => (button >= 1 && button <= 3 ? 128 << button : 0);

function modifiersOf(event: KeyboardEvent | PointerEvent): number {
  return Object.entries(MODIFIER_BITS).reduce(
    (state, [key, bit]) => state | (event.getModifierState(key) ? bit : 0),
    0,
  );
}

/** Repeats the host's own key and pointer events as GDK's. The listeners go when the host does. */
export function relayInput(host: ReactiveElement, pointOf: (event: MouseEvent) => Point): void {
  /** Whether the last press was cancelled, and so should not scroll or open a menu either. */
  let pressTaken = false;
  /** A cancelled pointer has no position of its own. */
  let lastPoint: Point = { x: 0, y: 0 };

  const relay = (source: Event, type: string, detail: KeyDetail | PointerDetail): boolean => {
    const taken = !host.dispatchEvent(new CustomEvent(type, { detail, cancelable: true }));
    if (taken) source.preventDefault();
    return taken;
  };

  const onKey = (event: KeyboardEvent): void => {
    const isPress = event.type === 'keydown';
    // X reports the state before the event, so a modifier's own bit shows on its release.
    const own = MODIFIER_BITS[event.key as keyof typeof MODIFIER_BITS] & ~MODIFIER_BITS.CapsLock;
    const state = isPress ? modifiersOf(event) & ~own : modifiersOf(event) | own;
    relay(event, isPress ? 'key-press' : 'key-release', { ...keysymOf(event), state, repeat: event.repeat });
  };

  const onPointer = (event: PointerEvent): void => {
    const { type, buttons } = event;
    // X has one pointer, so a second finger is not reported.
    if (event.pointerType === 'touch' && event.isTrusted && !event.isPrimary) return;
    if (type !== 'pointercancel') lastPoint = pointOf(event);
    const held = BUTTONS.reduce((state, [number, bit]) => state | (buttons & bit ? buttonBit(number) : 0), 0);
    const state = modifiersOf(event) | held;
    const [button, bit] = BUTTONS[event.button] ?? BUTTONS[0];
    // A second button going down or up while one is held arrives as a move.
    const isChord = type === 'pointermove' && event.isTrusted && event.button >= 0 && (buttons & ~bit) !== 0;
    if (type === 'pointermove' && !isChord) {
      relay(event, 'motion-notify', { ...lastPoint, button: 0, state });
    } else if (type === 'pointerdown' || (isChord && buttons & bit)) {
      // As under X's implicit grab, a drag is followed outside the window.
      if (event.isTrusted) host.setPointerCapture(event.pointerId);
      pressTaken = relay(event, 'button-press', { ...lastPoint, button, state: state & ~buttonBit(button) });
      if (pressTaken) host.focus({ preventScroll: true });
    } else {
      relay(event, 'button-release', { ...lastPoint, button, state: state | buttonBit(button) });
    }
  };

  const followPress = (event: Event): void => {
    if (pressTaken && event.cancelable) event.preventDefault();
  };

  host.addController({ hostConnected: listen });
  function listen(): void {
    for (const type of ['keydown', 'keyup'] as const) host.addEventListener(type, onKey);
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
      host.addEventListener(type, onPointer);
    }
    for (const type of ['touchstart', 'contextmenu'])
      host.addEventListener(type, followPress, { passive: false });
  }
}
