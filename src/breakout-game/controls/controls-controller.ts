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

/** The focus ring is for those who came by keyboard. */
const BY_POINTER: FocusOptions = { preventScroll: true, focusVisible: false };

export interface ControlsHost {
  area(): GdkDrawingArea | null;
  /** A person pressed something, or a gamepad may want asking. */
  stirred(isGesture: boolean): void;
  /** A person has set the ball flying, and must see the pad. */
  reveal(): void;
}

/** The field, or the room for a thumb under it. */
const isOnField = ({ target }: Event): boolean => (target as Element).classList.contains('steers');

/** Connects focus, keys, pointers and gamepads to the game. It never takes focus unless a person asks. */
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
  /** Ends the listeners outside the element, which exist only while it has focus. */
  #whileFocused: AbortController | null = null;
  /** What had focus before the update in hand: a part of the game, or the page's content in a slot. */
  #focused: Element | null = null;
  #markedOffer: HTMLElement | null = null;
  /** The game that was paused when the click in hand began. */
  #pausedGame: unknown = null;

  constructor(element: ReactiveElement, play: Play, host: ControlsHost) {
    this.#element = element;
    this.#host = host;
    this.#play = play;
    this.#keyboard = new Keyboard(play);
    this.#gamepads = new Gamepads(play);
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
    // Events from the page's content in a slot pass here too, and are the page's business.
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
    this.#boundary.listen(this.#element, signal);
    on('keydown', (event) => event === this.#earlyEscape || this.#press(event));
    root.addEventListener('keyup', this.#keyboard.release as EventListener, { signal });
    on('pointerdown', (event) => {
      if (isOnField(event)) this.#pointers.press(event);
      this.#follow(event);
    });
    on('pointermove', this.#follow);
    // A press on a game that is not under way may be the start of a swipe through the page's carousel.
    for (const type of ['pointerdown', 'mousedown', 'touchstart'] as const)
      on(type, (event) => isActive(this.#play.screen) && this.#use(event));
    // With a button down, the move is part of a drag, and belongs to whoever got the press.
    for (const type of ['pointermove', 'mousemove'] as const)
      on(type, (event) => !event.buttons && isActive(this.#play.screen) && this.#use(event));
    on('dblclick', (event) => this.#use(event));
    on('pointerup', this.#pointers.release);
    on('pointercancel', this.#pointers.release);
    on('mousedown', this.#keepFocusOnField);
    on('click', this.#notePause, true);
    on('click', this.#click);
    // Also a finger that rests on the field would bring up the browser's menu.
    on('contextmenu', (event) => {
      if (!isActive(this.#play.screen)) return;
      event.preventDefault();
      this.#use(event);
    });
    // The menu's choices are no part of a form round the game.
    on('input', (event) => event.stopPropagation());
    on('focusin', this.#gainFocus);
    on('focusout', ({ relatedTarget }) => {
      if ((relatedTarget as Node | null)?.getRootNode() !== root) this.#loseFocus();
    });
    for (const type of ['keydown', 'click'] as const) on(type, () => this.#host.stirred(true));
  }

  hostDisconnected(): void {
    this.#whileConnected?.abort();
    this.#scrollGuard.toggle(false);
    if (this.#whileFocused) this.#loseFocus();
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
    // The keys should go on working when the control that had focus goes.
    if (focused && isGone) this.#host.area()?.focus({ preventScroll: true });
    // Focus follows the mark, so that a screen reader speaks each offer.
    const marked = this.#element.renderRoot.querySelector<HTMLElement>('.marked');
    if (marked !== this.#markedOffer && focused) marked?.focus({ preventScroll: true });
    this.#markedOffer = marked;
  }

  /** False when there is no gamepad to ask, or the game does not have focus. */
  pollGamepads(): boolean {
    return !!this.#whileFocused && this.#revealingLaunch(() => this.#gamepads.poll(viewOf(this.#element)));
  }

  /** Whether a person has a ball in flight. */
  get #isPlaying(): boolean {
    return this.#play.screen.kind === 'playing';
  }

  #isSlotted(event: Event): boolean {
    return this.#element.contains(event.target as Node);
  }

  #use(event: Event): void {
    this.#wasUsed = true;
    this.#boundary.markUsed(event);
  }

  #revealingLaunch(input: () => boolean): boolean {
    const wasPlayed = this.#isPlaying;
    const result = input();
    if (!wasPlayed && this.#isPlaying) this.#host.reveal();
    return result;
  }

  readonly #gainFocus = (): void => {
    if (this.#whileFocused) return;
    const { signal } = (this.#whileFocused = new AbortController());
    const view = viewOf(this.#element);
    // A mouse that overshoots the field in the heat of play still leads the pad.
    const followOutside = (event: PointerEvent): void => {
      const { type, relatedTarget } = event;
      // When the mouse leaves for another frame, `pointerout` is the only event that says where it went.
      const isOutside =
        type === 'pointerout'
          ? !relatedTarget || 'contentWindow' in relatedTarget
          : !event.composedPath().includes(this.#element);
      if (isOutside && event.pointerType === 'mouse' && this.#isPlaying) this.#follow(event);
    };
    const capturing = { signal, capture: true };
    view.addEventListener('pointermove', followOutside, capturing);
    view.addEventListener('pointerout', followOutside, capturing);
    view.addEventListener('keydown', this.#pressEscapeEarly, capturing);
    view.addEventListener('gamepadconnected', () => this.#host.stirred(false), { signal });
    view.addEventListener('blur', () => this.#loseFocus(), { signal });
    this.#gamepads.meet(view);
    this.#host.stirred(false);
  };

  #loseFocus(): void {
    this.#whileFocused?.abort();
    this.#whileFocused = null;
    this.#keyboard.releaseAll();
    this.#play.interrupt();
  }

  /** Some dialog libraries catch Escape on its way down to the game, and close unless it is cancelled by then. */
  readonly #pressEscapeEarly = (event: KeyboardEvent): void => {
    const focused = this.#element.shadowRoot?.activeElement;
    if (event.key === 'Escape' && focused && event.composedPath().includes(focused))
      this.#press((this.#earlyEscape = event));
  };

  readonly #press = (event: KeyboardEvent): void => {
    if (operatesControl(event)) this.#use(event);
    if (!this.#revealingLaunch(() => this.#keyboard.press(event))) return;
    this.#use(event);
    this.#gamepads.giveWay();
    // A hand on the keys is back already.
    this.#play.dispatch({ type: 'end-hold' });
  };

  readonly #follow = (event: PointerEvent): void => {
    const { screen } = this.#play;
    const area = this.#host.area();
    const canMove = (isActive(screen) || screen.kind === 'start') && !this.#keyboard.isSteering;
    // A finger on an idle game may be scrolling the page, and one on a button is not steering.
    const isSteering = event.pointerType === 'mouse' || (isActive(screen) && isOnField(event));
    if (!area || !canMove || !isSteering || !this.#pointers.leads(event)) return;
    this.#gamepads.giveWay();
    this.#play.dispatch({ type: 'aim', x: area.pointOf(event).x });
  };

  /** After a click on a button, Space should launch the ball, not press that button again. */
  readonly #keepFocusOnField = (event: MouseEvent): void => {
    event.preventDefault();
    this.#host.area()?.focus(BY_POINTER);
  };

  readonly #notePause = (): void => {
    this.#pausedGame = this.#play.status.state === 'paused' ? this.#play.gameIdentity : null;
  };

  /** Comes after the handler of any button that was clicked. */
  readonly #click = (event: MouseEvent): void => {
    this.#use(event);
    // The game may be inside a link or a `<summary>`. Only the menu's radio buttons need the default action.
    if (!(event.target as Element).closest('label')) event.preventDefault();
    if (isOnField(event)) {
      this.#host.area()?.focus(BY_POINTER);
      // Only a click on an offer takes one.
      if (this.#play.screen.kind !== 'upgrades') this.#play.dispatch({ type: 'press' });
    }
    if (!this.#isPlaying) return;
    if (this.#play.gameIdentity === this.#pausedGame) this.#play.dispatch({ type: 'hold' });
    this.#host.reveal();
  };
}
