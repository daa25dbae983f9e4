import type { ReactiveController, ReactiveElement } from 'lit';
import type { FocusDetail } from '../events.js';
import { loadKeyboardLayout } from '../keysyms/dead-keys.js';
import { keysymOf } from '../keysyms/keysyms.js';
import { dispatch, dispatchInput } from './dispatch.js';
import { keyStringOf } from './key-string.js';
import { BUTTON_STATE_BITS, LOCK_BITS, modifierBitOf, modifiersOf } from './modifiers.js';
import type { PointerController } from './pointer-controller.js';

/** Translates the host's key and focus events into GDK's. */
export class KeyController implements ReactiveController {
  /** The browser is only asked for the keyboard layout after a program has started to listen for keys. */
  hasListener = false;
  readonly #host: ReactiveElement;
  readonly #pointer: PointerController;
  /** The `keydown` event of each key that is down, by the key's code. */
  readonly #held = new Map<string, KeyboardEvent>();
  /** The modifiers after the last key event. Null if there has been none since the focus changed. */
  #modifiers: number | null = null;
  #hasFocus = false;

  constructor(host: ReactiveElement, pointer: PointerController) {
    this.#host = host;
    this.#pointer = pointer;
    host.addController(this);
  }

  hostConnected(): void {
    for (const type of ['keydown', 'keyup'] as const) this.#host.addEventListener(type, this.#onKey);
    for (const type of ['focus', 'blur']) this.#host.addEventListener(type, this.#onFocusChange);
  }

  /** Not every browser sends `blur` to an element that is removed. */
  hostDisconnected(): void {
    this.#onFocusChange();
  }

  readonly #onFocusChange = (event?: Event): void => {
    const hasFocus = event?.type === 'focus';
    this.#held.clear();
    this.#modifiers = null;
    if (hasFocus === this.#hasFocus) return;
    this.#hasFocus = hasFocus;
    if (hasFocus && this.hasListener) loadKeyboardLayout();
    dispatch<FocusDetail>(this.#host, 'focus-change', { in: hasFocus });
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const isPress = event.type === 'keydown';
    const modifiers = modifiersOf(event);
    // While a dead key waits for its letter, the browser may send no `keyup`. Make up for the missed ones.
    if (isPress && !event.repeat && [...this.#held.values()].some(({ key }) => key === 'Dead'))
      for (const press of this.#held.values())
        if (press.key === 'Dead' || modifierBitOf(press) & ~modifiers)
          this.#dispatchKey(press, false, this.#modifiers ?? modifiers, event);
    this.#dispatchKey(event, isPress, modifiers, event);
  };

  /**
   * X reports the state from just before the event, so a modifier key's own bit is set in its release but not in
   * its press. Browsers disagree about that bit, so it is worked out here.
   */
  #dispatchKey(key: KeyboardEvent, isPress: boolean, modifiers: number, cause: Event): void {
    const held = this.#held;
    const ownBit = modifierBitOf(key);
    const lockBit = ownBit & LOCK_BITS;
    held.delete(key.code);
    // The bit is set even while this key is up if its lock is on, or if the matching left or right key is down.
    const ownBitWhileUp = lockBit
      ? lockBit & (this.#modifiers ?? modifiers)
      : ownBit & [...held.values()].reduce((bits, press) => bits | modifierBitOf(press), 0);
    if (isPress) held.set(key.code, key);
    const whileDown = modifiers | ownBit;
    const whileUp = (modifiers & ~ownBit) | ownBitWhileUp;
    const state = (isPress ? whileUp : whileDown) | (this.#pointer.current.state & BUTTON_STATE_BITS);
    // Pressing a lock key whose lock is on turns the lock off.
    this.#modifiers = isPress ? whileDown ^ (ownBitWhileUp & lockBit) : whileUp;
    this.#pointer.setModifiers(this.#modifiers);
    dispatchInput(this.#host, cause, isPress ? 'key-press' : 'key-release', {
      ...keysymOf(key),
      string: keyStringOf(key.key, state),
      state,
      repeat: isPress && key.repeat,
    });
  }
}
