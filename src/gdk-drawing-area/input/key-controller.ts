import type { ReactiveController, ReactiveElement } from 'lit';
import type { FocusDetail } from '../events.js';
import { learnLayout } from './dead-keys.js';
import { keysymOf } from './keysyms.js';
import { bitOfKey, LOCKS, modifiersOf } from './modifiers.js';
import { announce, relay } from './relay.js';

/** Repeats the host's key and focus events as GDK's. */
export class KeyController implements ReactiveController {
  /** Set once a program listens for keys; until then the browser is not asked for its layout. */
  isWanted = false;
  readonly #host: ReactiveElement;
  readonly #onModifiers: (state: number) => void;
  /** The modifier bit of each key that is down, by its code. */
  readonly #held = new Map<string, number>();
  /** The locks after the last key, if one came since the focus did. */
  #locks: number | null = null;
  #hasFocus = false;

  constructor(host: ReactiveElement, onModifiers: (state: number) => void) {
    this.#host = host;
    this.#onModifiers = onModifiers;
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
    if (hasFocus === this.#hasFocus) return;
    this.#hasFocus = hasFocus;
    this.#held.clear();
    this.#locks = null;
    if (hasFocus && this.isWanted) learnLayout();
    announce<FocusDetail>(this.#host, 'focus-change', { in: hasFocus });
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const isPress = event.type === 'keydown';
    const own = bitOfKey(event);
    const now = modifiersOf(event);
    this.#held.delete(event.code);
    // The key's own bit, but for this key: a lock as it stands, or the same modifier under the other hand.
    const isLock = own & LOCKS;
    const standing = own & (isLock ? (this.#locks ?? now) : [...this.#held.values()].includes(own) ? own : 0);
    if (isPress) this.#held.set(event.code, own);
    // X reports the state before the event, so the own bit shows on a release. Browsers differ on that.
    const state = (now & ~own) | (isPress ? standing : own);
    const after = (now & ~own) | (isPress ? (isLock ? standing ^ own : own) : standing);
    this.#locks = after & LOCKS;
    this.#onModifiers(after);
    relay(this.#host, event, isPress ? 'key-press' : 'key-release', {
      ...keysymOf(event),
      state,
      repeat: event.repeat,
    });
  };
}
