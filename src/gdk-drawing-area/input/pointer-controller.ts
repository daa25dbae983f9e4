import type { ReactiveController, ReactiveElement } from 'lit';
import type { Point } from '../../gdk/geometry.js';
import type { PointerState } from '../events.js';
import { modifiersOf } from './modifiers.js';
import { announce, relay } from './relay.js';
import { Wheel } from './wheel.js';

/** By the browser's button number, its bit in `buttons`. The last is a pen's eraser, which is X's button 1. */
const BITS = [1, 4, 2, 8, 16, 1];
const X_BUTTONS = [1, 2, 3, 8, 9];
const RIGHT = 2;
const DOUBLE_CLICK_MS = 400;
/** How far a second click may land from the first, in CSS pixels. */
const CLICK_REACH = { mouse: 5, other: 20 };

const buttonsOf = ({ buttons }: MouseEvent): number => (buttons & 31) | ((buttons >> 5) & 1);
/** X has bits for the left, middle and right buttons, in that order. */
const stateOf = (buttons: number): number =>
  ((buttons & 1) << 8) | ((buttons & 4) << 7) | ((buttons & 2) << 9);

export interface PointerHost extends ReactiveElement {
  pointOf(event: MouseEvent): Point;
}

/** Repeats the host's pointer and wheel events as GDK's. Each press gets one release, and no release comes alone. */
export class PointerController implements ReactiveController {
  readonly #host: PointerHost;
  readonly #window: { width: number; height: number };
  readonly #wheel = new Wheel();
  #point: Point = { x: -1, y: -1 };
  #modifiers = 0;
  #buttons = 0;
  /** The buttons whose press was sent and whose release was not. While there are any, their pointer has the grab. */
  #pressed = 0;
  #lastPress: PointerEvent | null = null;
  #clicks = 0;
  #isInside = false;
  #isJustReleased = false;
  /** The last press was cancelled, and so should not scroll, open a menu or leave the page either. */
  #isPressTaken = false;
  #isScrollTaken = false;
  #wantsWheel = false;

  constructor(host: PointerHost, window: { width: number; height: number }) {
    this.#host = host;
    this.#window = window;
    host.addController(this);
  }

  /** Where the pointer was last seen, and the state since then. */
  get seen(): PointerState {
    return { ...this.#point, state: this.#modifiers | stateOf(this.#buttons) };
  }

  /** A key changed them. A menu that opens next is the keyboard's. */
  setModifiers(state: number): void {
    this.#modifiers = state;
    if (!this.#pressed) this.#isPressTaken = false;
  }

  /** A wheel listener that may cancel makes the page's scrolling wait for scripts, so it comes only on demand. */
  wantWheel(): void {
    this.#wantsWheel = true;
    this.#host.removeEventListener('wheel', this.#onWheel);
    this.hostConnected();
  }

  hostConnected(): void {
    const host = this.#host;
    for (const name of ['enter', 'leave', 'down', 'move', 'up', 'cancel'] as const)
      host.addEventListener(`pointer${name}`, this.#onPointer);
    host.addEventListener('lostpointercapture', this.#onLostCapture);
    host.addEventListener('contextmenu', this.#onMenu);
    host.addEventListener('touchstart', this.#followPress, { passive: false });
    host.addEventListener('wheel', this.#onWheel, { passive: !this.#wantsWheel });
  }

  hostDisconnected(): void {
    this.#release(new Event(''));
    this.#cross(false);
  }

  readonly #onPointer = (event: PointerEvent): void => {
    const { type, isTrusted } = event;
    // X has one pointer, so a second finger is not reported.
    if (event.pointerType === 'touch' && isTrusted && !event.isPrimary) return;
    if (this.#pressed && event.pointerId !== this.#lastPress?.pointerId) return;
    // After a release, WebKit tells of a leave though the mouse is still there.
    const isFalseLeave = type === 'pointerleave' && this.#isJustReleased && this.#isUnder(event);
    this.#isJustReleased = type === 'pointerup' && event.pointerType === 'mouse';
    if (isFalseLeave) return;
    // A cancelled pointer has no position of its own.
    if (type === 'pointercancel') return this.#release(event);
    if (type !== 'pointerleave' || event.pointerType !== 'touch') this.#see(event);
    const bit = BITS[event.button] ?? 0;
    const buttons = buttonsOf(event);
    const wasPressed = this.#pressed;
    if (type === 'pointerleave') {
      this.#cross(false);
    } else if (type === 'pointerenter') {
      // A drag that began elsewhere is that place's until it ends. A finger or pen may arrive already down.
      if (!buttons || event.pointerType !== 'mouse') {
        this.#buttons = 0;
        this.#cross(true);
      }
    } else if (type === 'pointerdown') {
      this.#release(event, ~buttons | bit);
      this.#press(event, bit);
    } else if (wasPressed) {
      // Under capture the browser tells of no crossing. A second button going down or up arrives as a move.
      const { x, y } = this.#point;
      this.#cross(x >= 0 && y >= 0 && x < this.#window.width && y < this.#window.height);
      // A script's move often names no buttons at all.
      if (type === 'pointermove' && !event.button && !buttons) return this.#move(event);
      const lifted = type === 'pointerup' ? ~buttons | bit : ~buttons;
      if (this.#isPressTaken && lifted & wasPressed & ~7) event.preventDefault();
      this.#release(event, lifted);
      if (type === 'pointerup') return;
      if (bit & buttons & ~wasPressed && this.#pressed) this.#press(event, bit);
      else if (!(bit & wasPressed & lifted)) this.#move(event);
    } else if (!buttons || !isTrusted) {
      if (isTrusted) this.#cross(true);
      if (type === 'pointermove') this.#move(event);
    }
  };

  #isUnder({ clientX, clientY }: MouseEvent): boolean {
    return (this.#host.getRootNode() as Document).elementFromPoint?.(clientX, clientY) === this.#host;
  }

  #see(event: MouseEvent): void {
    this.#point = this.#host.pointOf(event);
    this.#modifiers = modifiersOf(event);
    this.#buttons = buttonsOf(event);
  }

  #move(event: Event): void {
    relay(this.#host, event, 'motion-notify', { ...this.seen, button: 0 });
  }

  #cross(isInside: boolean): void {
    if (isInside === this.#isInside) return;
    this.#isInside = isInside;
    announce(this.#host, isInside ? 'enter-notify' : 'leave-notify', this.seen);
  }

  #press(event: PointerEvent, bit: number): void {
    if (!bit) return;
    const host = this.#host;
    const last = this.#lastPress;
    const reach = CLICK_REACH[event.pointerType === 'mouse' ? 'mouse' : 'other'];
    const isAgain =
      last?.button === event.button &&
      Math.abs(event.timeStamp - last.timeStamp) < DOUBLE_CLICK_MS &&
      Math.max(Math.abs(event.clientX - last.clientX), Math.abs(event.clientY - last.clientY)) <= reach;
    const count = (this.#clicks = isAgain ? (this.#clicks % 3) + 1 : 1);
    this.#lastPress = event;
    // As under X's implicit grab, a drag is followed outside the window.
    if (event.isTrusted) host.setPointerCapture(event.pointerId);
    this.#pressed |= bit;
    this.#buttons |= bit;
    this.#isPressTaken = this.#sendButton(event, 'button-press', bit, this.#buttons & ~bit, { count });
    if (this.#isPressTaken) host.focus({ preventScroll: true });
  }

  /** Releases those of `buttons` that were pressed; by default, all. */
  #release(event: Event, buttons = -1): void {
    for (const bit of BITS) {
      if (!(bit & buttons & this.#pressed)) continue;
      const before = this.#buttons | this.#pressed;
      this.#pressed &= ~bit;
      this.#buttons &= ~bit;
      this.#sendButton(event, 'button-release', bit, before);
    }
  }

  #sendButton(event: Event, type: string, bit: number, before: number, more?: object): boolean {
    const [button, state] = [X_BUTTONS[BITS.indexOf(bit)], this.#modifiers | stateOf(before)];
    return relay(this.#host, event, type, { ...this.#point, button, state, ...more });
  }

  readonly #onLostCapture = (event: PointerEvent): void => {
    const { pointerId } = event;
    if (pointerId === this.#lastPress?.pointerId && !this.#host.hasPointerCapture(pointerId))
      this.#release(event);
  };

  readonly #followPress = (event: Event): void => {
    if (this.#isPressTaken && event.cancelable) event.preventDefault();
  };

  /** Windows opens the menu after the right button's release, and other systems while it is down. */
  readonly #onMenu = (event: Event): void => {
    const press = this.#lastPress;
    if (this.#pressed || press?.button === RIGHT) this.#followPress(event);
    this.#isPressTaken &&= !!this.#pressed && press?.button !== RIGHT;
    // An open menu swallows the releases. Whether it opens is known once the page's listeners have run.
    setTimeout(() => {
      if (!event.defaultPrevented && press === this.#lastPress && press?.pointerType !== 'touch')
        this.#release(event);
    });
  };

  readonly #onWheel = (event: WheelEvent): void => {
    this.#see(event);
    // WebKit's wheel events name no buttons.
    this.#buttons |= this.#pressed;
    const notches = this.#wheel.notchesOf(event);
    // Between two notches, a gesture goes the way of the last.
    if (notches.length) this.#isScrollTaken = false;
    else if (this.#isScrollTaken) event.preventDefault();
    for (const direction of notches)
      if (relay(this.#host, event, 'scroll-notify', { ...this.seen, direction })) this.#isScrollTaken = true;
  };
}
