import type { ReactiveController, ReactiveElement } from 'lit';
import type { FocusDetail } from '../events.js';
import { learnLayout } from '../keysyms/dead-keys.js';
import { keysymOf } from '../keysyms/keysyms.js';
import { bitOfKey, BUTTONS, LOCKS, modifiersOf } from './modifiers.js';
import type { PointerController } from './pointer-controller.js';
import { announce, relay } from './relay.js';

/** Repeats the host's key and focus events as GDK's. */
export class KeyController implements ReactiveController {
  /** Set once a program listens for keys; until then the browser is not asked for its layout. */
  isWanted = false;
  readonly #host: ReactiveElement;
  readonly #pointer: PointerController;
  /** The press of each key that is down, by its code. */
  readonly #held = new Map<string, KeyboardEvent>();
  /** The modifiers after the last key, if one came since the focus did. */
  #modifiers: number | null = null;
  #hasFocus = false;

  constructor(host: ReactiveElement, pointer: PointerController) {
    this.#host = host;
    this.#pointer = pointer;
    host.addController(this);
  }

  hostConnected(): void {
    for (const type of ['keydown', 'keyup'] as const) this.#host.addEventListener(type, this.#onKey);
    for (const type of ['focus', 'blur']) this.#host.addEventListener(type, this.#onFocus);
  }

  /** Not every browser blurs an element that is removed. */
  hostDisconnected(): void {
    this.#onFocus();
  }

  readonly #onFocus = (event?: Event): void => {
    const hasFocus = event?.type === 'focus';
    this.#held.clear();
    this.#modifiers = null;
    if (hasFocus === this.#hasFocus) return;
    this.#hasFocus = hasFocus;
    if (hasFocus && this.isWanted) learnLayout();
    announce<FocusDetail>(this.#host, 'focus-change', { in: hasFocus });
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const isPress = event.type === 'keydown';
    const now = modifiersOf(event);
    // While an accent waits for its letter, the browser may keep the releases to itself.
    if (isPress && !event.repeat && [...this.#held.values()].some(({ key }) => key === 'Dead'))
      for (const press of this.#held.values())
        if (press.key === 'Dead' || bitOfKey(press) & ~now)
          this.#send(press, false, this.#modifiers ?? now, event);
    this.#send(event, isPress, now, event);
  };

  #send(key: KeyboardEvent, isPress: boolean, now: number, source: Event): void {
    const held = this.#held;
    const own = bitOfKey(key);
    const lock = own & LOCKS;
    held.delete(key.code);
    // The key's own bit, but for this key: a lock as it stands, or the same modifier under the other hand.
    const standing = lock
      ? lock & (this.#modifiers ?? now)
      : own & [...held.values()].reduce((bits, press) => bits | bitOfKey(press), 0);
    if (isPress) held.set(key.code, key);
    // X reports the state before the event, so the own bit shows on a release. Browsers differ on that.
    const [pressed, released] = [now | own, (now & ~own) | standing];
    const state = (isPress ? released : pressed) | (this.#pointer.seen.state & BUTTONS);
    this.#pointer.setModifiers((this.#modifiers = isPress ? pressed ^ (standing & lock) : released));
    const detail = { ...keysymOf(key), state, repeat: isPress && key.repeat };
    relay(this.#host, source, isPress ? 'key-press' : 'key-release', detail);
  }
}
