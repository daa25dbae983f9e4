import type { ReactiveController, ReactiveElement } from 'lit';
import type { Point } from '../../gdk/geometry.js';
import type { InputSource, PointerState } from '../events.js';
import { BUTTON_BITS, buttonNumberOf, buttonStateOf, changedButtonOf, heldButtonsOf } from './buttons.js';
import { pressureOf, RIGHT_BUTTON, SIDE_BUTTONS, sourceOf } from './buttons.js';
import { cancel, dispatch, dispatchInput } from './dispatch.js';
import { isRepeatedClick } from './double-click.js';
import { modifiersOf } from './modifiers.js';
import { Wheel } from './wheel.js';

export interface PointerHost extends ReactiveElement {
  pointOf(event: MouseEvent): Point;
}

/**
 * Translates the host's pointer and wheel events into GDK's. Every press gets exactly one release.
 *
 * X has only one pointer. So from a press until its release, the device that pressed has the "grab": its drag is
 * followed outside the element, and other devices are ignored.
 */
export class PointerController implements ReactiveController {
  readonly #host: PointerHost;
  readonly #window: { width: number; height: number };
  readonly #wheel = new Wheel();
  #point: Point = { x: -1, y: -1 };
  #source: InputSource = 'mouse';
  #pressure = 0;
  #modifiers = 0;
  /** The buttons that the browser last reported as down. */
  #held = 0;
  /** The buttons for which a press was dispatched, but no release yet. While there are any, there is a grab. */
  #pressed = 0;
  #lastPress: PointerEvent | null = null;
  #lastEvent: PointerEvent | null = null;
  #clickCount = 0;
  #isInside = false;
  /** A listener cancelled the last press, so that press must not scroll, open a menu or leave the page. */
  #isPressCancelled = false;
  #isScrollCancelled = false;
  #canCancelWheel = false;

  constructor(host: PointerHost, window: { width: number; height: number }) {
    this.#host = host;
    this.#window = window;
    host.addController(this);
  }

  /** The pointer's last known position, buttons and modifiers. */
  get current(): PointerState {
    return { ...this.#point, state: this.#modifiers | buttonStateOf(this.#held) };
  }

  /** Records the modifiers after a key event. */
  setModifiers(state: number): void {
    this.#modifiers = state;
    // If a context menu opens next, the keyboard asked for it, so an earlier press must not block it.
    if (!this.#pressed) this.#isPressCancelled = false;
  }

  /** A wheel listener that can cancel makes scrolling wait for scripts, so it is only added when it is needed. */
  makeWheelCancelable(): void {
    this.#canCancelWheel = true;
    this.#host.removeEventListener('wheel', this.#onWheel);
    this.hostConnected();
  }

  hostConnected(): void {
    const host = this.#host;
    for (const type in this.#handlers) host.addEventListener(type as 'pointerdown', this.#onPointer);
    host.addEventListener('lostpointercapture', this.#releaseIfCaptureIsLost);
    host.addEventListener('contextmenu', this.#onContextMenu);
    // Only a cancelled touch event stops scrolling. `touchmove` is for a palm that landed before the pen did.
    for (const type of ['touchstart', 'touchmove'])
      host.addEventListener(type, this.#cancelIfPressWas, { passive: false });
    host.addEventListener('wheel', this.#onWheel, { passive: !this.#canCancelWheel });
  }

  hostDisconnected(): void {
    this.#release(new Event(''));
    this.#setInside(false);
  }

  readonly #handlers: Record<string, (event: PointerEvent) => void> = {
    pointerenter: (event) => this.#onEnter(event),
    pointerleave: (event) => this.#onLeave(event),
    pointerdown: (event) => this.#onDown(event),
    pointermove: (event) => (this.#pressed ? this.#onDrag(event) : this.#onHover(event)),
    pointerup: (event) => this.#onUp(event),
    // A cancelled pointer has no position, so the release uses the last known one.
    pointercancel: (event) => this.#release(event),
  };

  readonly #onPointer = (event: PointerEvent): void => {
    if (!this.#shouldReport(event)) return;
    this.#handlers[event.type](event);
    this.#lastEvent = event;
  };

  /** Chooses the one device that acts as X's pointer. */
  #shouldReport({ type, pointerId, pointerType, isPrimary, isTrusted }: PointerEvent): boolean {
    const last = this.#lastPress;
    const isFinger = pointerType === 'touch';
    if (isFinger && isTrusted && !isPrimary) return false;
    if (!last || pointerId === last.pointerId) return true;
    // A finger that is already down, such as a palm that lost to the pen, stays ignored until it lifts.
    if (!this.#pressed) return !isFinger || type === 'pointerenter' || type === 'pointerdown';
    // A pen takes the grab from a finger, which is probably the palm of the hand that holds the pen.
    return type === 'pointerdown' && pointerType === 'pen' && last.pointerType === 'touch';
  }

  #onEnter(event: PointerEvent): void {
    this.#track(event);
    // A finger is always down when it arrives. For other devices, a held button means a drag from elsewhere.
    if (event.pointerType === 'touch') this.#held = 0;
    if (!this.#held) this.#setInside(true);
  }

  #onLeave(event: PointerEvent): void {
    const { pointerType, clientX, clientY } = event;
    const lastType = this.#lastEvent?.type;
    // After a release, WebKit reports a leave although the mouse is still over the element.
    const followsMouseUp = lastType === 'pointerup' && pointerType === 'mouse';
    if (followsMouseUp && this.#root.elementFromPoint?.(clientX, clientY) === this.#host) return;
    // A lifted finger and a cancelled pointer have no position.
    if (pointerType !== 'touch' && lastType !== 'pointercancel') this.#track(event);
    // If the page took the capture away before it began, there is no `lostpointercapture`, only this event.
    if (event.isTrusted) this.#releaseIfCaptureIsLost(event);
    this.#setInside(false);
    // The end of a drag that only passed through will not be seen here.
    this.#held &= this.#pressed;
  }

  #onDown(event: PointerEvent): void {
    // Anything that is still pressed belongs to a palm, or to a press whose release the browser lost.
    this.#release(event, event.pointerId === this.#lastPress?.pointerId ? this.#liftedBy(event) : -1);
    this.#track(event);
    this.#held &= ~changedButtonOf(event);
    if (event.isTrusted) this.#setInside(true);
    this.#press(event);
  }

  #onHover(event: PointerEvent): void {
    this.#track(event);
    // A pen in the air may report its eraser or barrel button as held. Only pressure means that it touches.
    if (event.pointerType === 'pen' && event.isTrusted && !event.pressure) this.#held = 0;
    if (event.isTrusted) {
      // A drag that began elsewhere is not reported until it ends.
      if (this.#held) return;
      this.#setInside(true);
    }
    this.#dispatchMotions(event);
  }

  /** While one button is down, the browser reports the press or release of another as a move. */
  #onDrag(event: PointerEvent): void {
    this.#track(event);
    const changed = changedButtonOf(event);
    // A move that a script makes often names no buttons at all. That is not a release.
    const lifted = event.button || this.#held ? this.#pressed & ~this.#held : 0;
    const added = changed & this.#held & ~this.#pressed;
    if (!lifted && !added) return this.#dispatchMotions(event);
    this.#endDrag(event, lifted);
    if (added && this.#pressed) this.#press(event);
    else if (!(changed & lifted)) this.#dispatchMotions(event);
  }

  #onUp(event: PointerEvent): void {
    this.#track(event);
    if (this.#pressed) this.#endDrag(event, this.#liftedBy(event));
    else if (event.isTrusted && !this.#held) this.#setInside(true);
  }

  readonly #releaseIfCaptureIsLost = (event: PointerEvent): void => {
    const host = this.#host;
    const { pointerId } = event;
    // Pointer lock ends the capture, but all mouse events still come here.
    const getsEvents = host.hasPointerCapture(pointerId) || this.#root.pointerLockElement === host;
    if (pointerId === this.#lastPress?.pointerId && !getsEvents) this.#release(event);
  };

  readonly #cancelIfPressWas = (event: Event): void => {
    if (this.#isPressCancelled) cancel(event);
  };

  /** Windows opens the menu after the right button's release. Other systems open it while the button is down. */
  readonly #onContextMenu = (event: Event): void => {
    const press = this.#lastPress;
    if (this.#pressed || press?.button === RIGHT_BUTTON) this.#cancelIfPressWas(event);
    this.#isPressCancelled &&= !!this.#pressed && press?.button !== RIGHT_BUTTON;
    // An open menu swallows the releases. Whether it opens is only known after the page's listeners have run.
    setTimeout(() => {
      if (!event.defaultPrevented && press === this.#lastPress && press?.pointerType !== 'touch')
        this.#release(event);
    });
  };

  readonly #onWheel = (event: WheelEvent): void => {
    this.#trackMouse(event);
    // WebKit's wheel events report no buttons.
    this.#held |= this.#pressed;
    const notches = this.#wheel.notchesOf(event);
    // A touchpad's movement between two notches is cancelled if the last notch was.
    if (notches.length) this.#isScrollCancelled = false;
    else if (this.#isScrollCancelled) cancel(event);
    for (const direction of notches)
      if (dispatchInput(this.#host, event, 'scroll-notify', { ...this.current, direction }))
        this.#isScrollCancelled = true;
  };

  get #root(): Document | ShadowRoot {
    return this.#host.getRootNode() as Document | ShadowRoot;
  }

  /** An element that is hidden during a drag still gets the events, but then there is no box to measure from. */
  #pointOf(event: MouseEvent): Point {
    return this.#host.getClientRects().length ? this.#host.pointOf(event) : this.#point;
  }

  #trackMouse(event: MouseEvent): void {
    this.#point = this.#pointOf(event);
    this.#modifiers = modifiersOf(event);
    this.#held = heldButtonsOf(event);
  }

  #track(event: PointerEvent): void {
    this.#trackMouse(event);
    this.#source = sourceOf(event);
    this.#pressure = pressureOf(event, event.pressure);
  }

  /** The buttons that cannot have stayed down through a `pointerdown` or `pointerup`. */
  #liftedBy(event: PointerEvent): number {
    return ~heldButtonsOf(event) | changedButtonOf(event);
  }

  #isOverWindow(): boolean {
    const { x, y } = this.#point;
    return x >= 0 && y >= 0 && x < this.#window.width && y < this.#window.height;
  }

  #setInside(isInside: boolean): void {
    if (isInside === this.#isInside) return;
    this.#isInside = isInside;
    dispatch(this.#host, isInside ? 'enter-notify' : 'leave-notify', this.current);
  }

  /** The browser merges the moves of one frame into one event. A fast stroke needs each of them. */
  #dispatchMotions(event: PointerEvent): void {
    const coalesced = event.getCoalescedEvents?.();
    const moves = coalesced?.length ? coalesced : [event];
    // All are measured first, because a listener may move the element.
    const points = moves.map((move) => this.#pointOf(move));
    for (const [i, { pressure, timeStamp }] of moves.entries()) {
      this.#point = points[i];
      this.#pressure = pressureOf(event, pressure);
      // The browser reports no enter or leave during a capture.
      if (this.#pressed) this.#setInside(this.#isOverWindow());
      // Without a drag, the first moves may be from before the pointer entered.
      else if (i < moves.length - 1 && !this.#isOverWindow()) continue;
      if (this.#host.isConnected) this.#dispatch(event, 'motion-notify', { button: 0 }, timeStamp);
    }
  }

  #press(event: PointerEvent): void {
    const host = this.#host;
    const bit = changedButtonOf(event);
    // A listener may just have removed the element, and then no release would follow.
    if (!bit || !host.isConnected) return;
    this.#clickCount = isRepeatedClick(event, this.#lastPress) ? (this.#clickCount % 3) + 1 : 1;
    this.#lastPress = event;
    try {
      if (event.isTrusted) host.setPointerCapture(event.pointerId);
    } catch {
      // Browsers refuse a capture under pointer lock, where none is needed.
    }
    this.#pressed |= bit;
    this.#held |= bit;
    this.#isPressCancelled = this.#dispatch(event, 'button-press', {
      ...this.#buttonDetail(bit, this.#held & ~bit),
      count: this.#clickCount,
    });
    // A cancelled press no longer gives the element the focus, so do that here.
    if (this.#isPressCancelled) host.focus({ preventScroll: true });
  }

  /** Handles the buttons that the user lifted during a drag. */
  #endDrag(event: PointerEvent, lifted: number): void {
    this.#setInside(this.#isOverWindow());
    // The back and forward buttons leave the page when they are released.
    if (lifted & this.#pressed & SIDE_BUTTONS) this.#cancelIfPressWas(event);
    this.#release(event, lifted);
  }

  /** Dispatches a release for each of `buttons` that is pressed. By default, it releases all of them. */
  #release(event: Event, buttons = -1): void {
    for (const bit of BUTTON_BITS) {
      if (!(bit & buttons & this.#pressed)) continue;
      const heldBefore = this.#held | this.#pressed;
      this.#pressed &= ~bit;
      this.#held &= ~bit;
      if (!this.#pressed) this.#pressure = 0;
      this.#dispatch(event, 'button-release', this.#buttonDetail(bit, heldBefore));
    }
  }

  /** X reports the state from just before a press or release. */
  #buttonDetail(bit: number, heldBefore: number): { button: number; state: number } {
    return { button: buttonNumberOf(bit), state: this.#modifiers | buttonStateOf(heldBefore) };
  }

  #dispatch(cause: Event, type: string, detail: object, timeStamp?: number): boolean {
    const device = { source: this.#source, pressure: this.#pressure };
    return dispatchInput(this.#host, cause, type, { ...this.current, ...device, ...detail }, timeStamp);
  }
}
