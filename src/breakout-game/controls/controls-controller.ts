import type { ReactiveController, ReactiveElement } from 'lit';
import type { GdkDrawingArea } from '../../gdk-drawing-area/gdk-drawing-area.js';
import { viewOf } from '../../element-kit/documents.js';
import type { Play } from '../play/actions.js';
import { isActive } from '../play/screen.js';
import { Gamepads } from './gamepad.js';
import { InputBoundary } from './input-boundary.js';
import { Keyboard, operatesControl } from './keyboard.js';
import { Pointers } from './pointers.js';
import { ScrollGuard } from './scroll-guard.js';

/** The focus ring is shown only to visitors who arrived by keyboard. */
const BY_POINTER: FocusOptions = { preventScroll: true, focusVisible: false };

export interface ControlsHost {
  area(): GdkDrawingArea | null;
  /** Asks for a frame, in which the gamepads are polled. */
  wake(): void;
  /** Called after each key press and click. Some browsers let audio start only at such a moment. */
  onGesture(): void;
  /** Called when a visitor launches the ball or resumes, because they then need to see the pad. */
  scrollIntoView(): void;
}

/** Whether the event is on the field, or on the strip for a thumb under it. */
const isOnField = ({ target }: Event): boolean => (target as Element).classList.contains('steers');

/** Connects focus, keys, pointers and gamepads to the game. It never takes focus unless a visitor asks for it. */
export class ControlsController implements ReactiveController {
  readonly #element: ReactiveElement;
  readonly #host: ControlsHost;
  readonly #play: Play;
  readonly #keyboard: Keyboard;
  readonly #gamepads: Gamepads;
  readonly #pointers = new Pointers();
  readonly #boundary = new InputBoundary();
  readonly #scrollGuard: ScrollGuard;
  #wasUsed = false;
  /** The last Escape press that was handled at the window, before it reached the element. */
  #earlyEscape: Event | null = null;
  #whileConnected: AbortController | null = null;
  /** Removes the listeners on the window, which exist only while the game has focus. */
  #whileFocused: AbortController | null = null;
  /** What had focus before the current update: a part of the game, or the page's content in a slot. */
  #focused: Element | null = null;
  #markedOffer: HTMLElement | null = null;
  /** The game that was paused when the current click began. */
  #pausedGame: unknown = null;

  constructor(element: ReactiveElement, play: Play, host: ControlsHost) {
    this.#element = element;
    this.#host = host;
    this.#play = play;
    this.#keyboard = new Keyboard(play, this.#moveSideways);
    this.#gamepads = new Gamepads(play, this.#moveSideways);
    this.#scrollGuard = new ScrollGuard(element, () => play.interrupt());
    element.addController(this);
  }

  /** Whether a visitor has clicked, steered or pressed a key in this game. Until then it must make no sound. */
  get wasUsed(): boolean {
    return this.#wasUsed || this.#gamepads.wasUsed;
  }

  /** Listens on the shadow root, where an event's target is still the button or field that it came from. */
  hostConnected(): void {
    const root = this.#element.renderRoot;
    const { signal } = (this.#whileConnected = new AbortController());
    // Events from the page's content in a slot pass here too. The game ignores them.
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
      capture = false,
    ): void =>
      root.addEventListener(
        type,
        (event) => this.#isSlotted(event) || listener(event as HTMLElementEventMap[Type]),
        { capture, signal, passive: type === 'touchstart' },
      );
    this.#element.addEventListener('click', this.#forwardClick, { signal });
    this.#boundary.listen(this.#element, signal);
    on('keydown', (event) => event === this.#earlyEscape || this.#onKeyDown(event));
    root.addEventListener('keyup', this.#keyboard.release as EventListener, { signal });
    on('pointerdown', (event) => {
      if (isOnField(event)) this.#pointers.press(event);
      this.#steerWithPointer(event);
    });
    on('pointermove', this.#steerWithPointer);
    // A press on a game that is not being played may be the start of a swipe through the page's carousel.
    for (const type of ['pointerdown', 'mousedown', 'touchstart'] as const)
      on(type, (event) => isActive(this.#play.screen) && this.#use(event));
    // With a button down, the move is part of a drag, and belongs to whoever got the press.
    for (const type of ['pointermove', 'mousemove'] as const)
      on(type, (event) => !event.buttons && isActive(this.#play.screen) && this.#use(event));
    on('dblclick', (event) => this.#use(event));
    on('pointerup', this.#pointers.release);
    on('pointercancel', this.#pointers.release);
    on('mousedown', this.#keepFocusOnField);
    on('click', this.#rememberPausedGame, true);
    on('click', this.#onClick);
    // Without this, a finger that rests on the field would open the browser's context menu.
    on('contextmenu', (event) => {
      if (!isActive(this.#play.screen)) return;
      event.preventDefault();
      this.#use(event);
    });
    // A form around the game must not treat the menu's choices as its own input.
    on('input', (event) => event.stopPropagation());
    on('focusin', this.#onFocus);
    // A page gives the element a `tabindex` so that a dialog's focus trap can find it. The keys need focus on the field.
    this.#element.addEventListener(
      'focus',
      () => this.#element.shadowRoot?.activeElement ?? this.#host.area()?.focus(),
      { signal },
    );
    on('focusout', ({ relatedTarget }) => {
      // Chromium also sends this when an update removes the focused button. Focus then moves on to the field.
      const isUpdating = !!this.#focused;
      if (!isUpdating && (relatedTarget as Node | null)?.getRootNode() !== root) this.#onBlur();
    });
    for (const type of ['keydown', 'click'] as const) on(type, () => this.#host.onGesture());
  }

  hostDisconnected(): void {
    this.#whileConnected?.abort();
    this.#scrollGuard.toggle(false);
    if (this.#whileFocused) this.#onBlur();
  }

  hostUpdate(): void {
    const element = this.#element;
    const { activeElement } = element.getRootNode() as Document | ShadowRoot;
    const slotted = [...element.children].find((child) => child.contains(activeElement));
    this.#focused = element.shadowRoot?.activeElement ?? slotted ?? null;
  }

  hostUpdated(): void {
    this.#scrollGuard.toggle(this.#element.isConnected && this.#isPlaying);
    const focused = this.#focused;
    this.#focused = null;
    const isGone = focused?.parentNode === this.#element ? !focused.assignedSlot : !focused?.isConnected;
    // The keys should go on working when the control that had focus is removed.
    if (focused && isGone) this.#host.area()?.focus({ preventScroll: true });
    // Focus follows the selected button, so that a screen reader speaks each offer.
    const marked = this.#element.renderRoot.querySelector<HTMLElement>('.marked');
    if (marked !== this.#markedOffer && focused) marked?.focus({ preventScroll: true });
    this.#markedOffer = marked;
  }

  /** Returns false if there is no gamepad to poll, or if the game does not have focus. */
  pollGamepads(): boolean {
    return !!this.#whileFocused && this.#scrollIfLaunched(() => this.#gamepads.poll(viewOf(this.#element)));
  }

  /** Whether a person has a ball in flight. */
  get #isPlaying(): boolean {
    return this.#play.screen.kind === 'playing';
  }

  #isSlotted(event: Event): boolean {
    return this.#element.contains(event.target as Node);
  }

  /** Notes that the game has used an event, so that it goes no further than the element. */
  #use(event: Event): void {
    this.#wasUsed = true;
    this.#boundary.markUsed(event);
  }

  /** Handles an input, and scrolls the game into view if that sets the ball moving. */
  #scrollIfLaunched(handleInput: () => boolean): boolean {
    const wasPlaying = this.#isPlaying;
    const result = handleInput();
    if (!wasPlaying && this.#isPlaying) this.#host.scrollIntoView();
    return result;
  }

  readonly #onFocus = (): void => {
    if (this.#whileFocused) return;
    const { signal } = (this.#whileFocused = new AbortController());
    const view = viewOf(this.#element);
    // During play, the mouse keeps steering the pad when it overshoots the field.
    const steerFromOutside = (event: PointerEvent): void => {
      const { type, relatedTarget } = event;
      // When the mouse leaves for another frame, `pointerout` is the only event that says where it went.
      const isOutside =
        type === 'pointerout'
          ? !relatedTarget || 'contentWindow' in relatedTarget
          : !event.composedPath().includes(this.#element);
      if (isOutside && event.pointerType === 'mouse' && this.#isPlaying) this.#steerWithPointer(event);
    };
    const capturing = { signal, capture: true };
    view.addEventListener('pointermove', steerFromOutside, capturing);
    view.addEventListener('pointerout', steerFromOutside, capturing);
    view.addEventListener('keydown', this.#onEscapeAtWindow, capturing);
    view.addEventListener('gamepadconnected', () => this.#host.wake(), { signal });
    view.addEventListener('blur', () => this.#onBlur(), { signal });
    this.#gamepads.reset(view);
    this.#host.wake();
  };

  #onBlur(): void {
    this.#whileFocused?.abort();
    this.#whileFocused = null;
    this.#keyboard.releaseAll();
    this.#play.interrupt();
  }

  /** Some dialog libraries catch Escape on its way down to the game, and close unless it is cancelled by then. */
  readonly #onEscapeAtWindow = (event: KeyboardEvent): void => {
    const focused = this.#element.shadowRoot?.activeElement;
    if (event.key === 'Escape' && focused && event.composedPath().includes(focused))
      this.#onKeyDown((this.#earlyEscape = event));
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (operatesControl(event)) this.#use(event);
    if (!this.#scrollIfLaunched(() => this.#keyboard.press(event))) return;
    this.#use(event);
    this.#gamepads.stopSteering();
    // The ball waits so that a hand can return from a button to the pad. A keyboard player needs no wait.
    this.#play.dispatch({ type: 'end-hold' });
  };

  /** In a right-to-left page the buttons are laid out from the right, so Left goes to the next one. */
  readonly #moveSideways = (side: number): void => {
    const isReplay = this.#play.screen.kind.startsWith('replay');
    const isMirrored = !isReplay && getComputedStyle(this.#element).direction === 'rtl';
    this.#play.dispatch({ type: 'move', direction: isMirrored ? -side : side });
  };

  readonly #steerWithPointer = (event: PointerEvent): void => {
    const { screen } = this.#play;
    const area = this.#host.area();
    const canMove = (isActive(screen) || screen.kind === 'start') && !this.#keyboard.isSteering;
    // A finger on an idle game may be scrolling the page, and one on a button is not steering.
    const isSteering = event.pointerType === 'mouse' || (isActive(screen) && isOnField(event));
    if (!area || !canMove || !isSteering || !this.#pointers.canSteer(event)) return;
    this.#gamepads.stopSteering();
    this.#play.dispatch({ type: 'aim', x: area.pointOf(event).x });
  };

  /** After a click on a button, Space should launch the ball, not press that button again. */
  readonly #keepFocusOnField = (event: MouseEvent): void => {
    event.preventDefault();
    this.#host.area()?.focus(BY_POINTER);
  };

  readonly #rememberPausedGame = (): void => {
    this.#pausedGame = this.#play.status.state === 'paused' ? this.#play.gameIdentity : null;
  };

  /**
   * Libraries that capture the pointer or make their own clicks cannot see into the shadow root, so their clicks land
   * on the element itself. This passes such a click on to the button or field under the pointer.
   */
  readonly #forwardClick = (event: MouseEvent): void => {
    const root = this.#element.shadowRoot;
    // A script's `click()` has no position, and its `detail` is 0.
    if (!root || !event.detail || event.composedPath()[0] !== this.#element) return;
    const target = root.elementFromPoint(event.clientX, event.clientY);
    if (!root.contains(target)) return;
    this.#use(event);
    event.preventDefault();
    target?.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
  };

  /** This runs after the handler of any button that was clicked. */
  readonly #onClick = (event: MouseEvent): void => {
    this.#use(event);
    // The game may be inside a link or a `<summary>`. Only the menu's radio buttons need the default action.
    if (!(event.target as Element).closest('label')) event.preventDefault();
    if (isOnField(event)) {
      this.#host.area()?.focus(BY_POINTER);
      // A click beside the upgrades must not choose one.
      if (this.#play.screen.kind !== 'upgrades') this.#play.dispatch({ type: 'press' });
    }
    if (!this.#isPlaying) return;
    if (this.#play.gameIdentity === this.#pausedGame) this.#play.dispatch({ type: 'hold' });
    this.#host.scrollIntoView();
  };
}
