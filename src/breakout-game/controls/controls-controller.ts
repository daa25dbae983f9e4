import type { ReactiveController, ReactiveElement } from 'lit';
import type { GdkDrawingArea } from '../../gdk-drawing-area/gdk-drawing-area.js';
import { viewOf } from '../../element-kit/documents.js';
import type { GameSeries } from '../play/game-series.js';
import { act, isChoosing } from '../play/intents.js';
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

/** Connects focus, keys, pointers and gamepads to a series. It never takes focus unless a person asks. */
export class ControlsController implements ReactiveController {
  readonly #element: ReactiveElement;
  readonly #host: ControlsHost;
  readonly #series: GameSeries;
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
  #pausedGame: object | null = null;

  constructor(element: ReactiveElement, series: GameSeries, host: ControlsHost) {
    this.#element = element;
    this.#host = host;
    this.#series = series;
    this.#keyboard = new Keyboard(series);
    this.#gamepads = new Gamepads(series);
    this.#scrollGuard = new ScrollGuard(element, () => series.interrupt());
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
      on(type, (event) => this.#series.current.isUnderWay && this.#use(event));
    // With a button down, the move is part of a drag, and belongs to whoever got the press.
    for (const type of ['pointermove', 'mousemove'] as const)
      on(type, (event) => !event.buttons && this.#series.current.isUnderWay && this.#use(event));
    on('dblclick', (event) => this.#use(event));
    on('pointerup', this.#pointers.release);
    on('pointercancel', this.#pointers.release);
    on('mousedown', this.#keepFocusOnField);
    on('click', this.#notePause, true);
    on('click', this.#click);
    // Also a finger that rests on the field would bring up the browser's menu.
    on('contextmenu', (event) => {
      if (!this.#series.current.isUnderWay) return;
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
    this.#scrollGuard.toggle(this.#element.isConnected && this.#series.current.isPlayed);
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

  #isSlotted(event: Event): boolean {
    return this.#element.contains(event.target as Node);
  }

  #use(event: Event): void {
    this.#wasUsed = true;
    this.#boundary.markUsed(event);
  }

  #revealingLaunch(input: () => boolean): boolean {
    const wasPlayed = this.#series.current.isPlayed;
    const result = input();
    if (!wasPlayed && this.#series.current.isPlayed) this.#host.reveal();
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
      if (isOutside && event.pointerType === 'mouse' && this.#series.current.isPlayed) this.#follow(event);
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
    this.#series.interrupt();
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
    this.#series.current.isHeld = false;
  };

  readonly #follow = (event: PointerEvent): void => {
    const { game, isAutoplaying, isUnderWay } = this.#series.current;
    const area = this.#host.area();
    const isFree = !isAutoplaying && !this.#series.isMenuOpen && !this.#keyboard.isSteering;
    const canMove = game.state === 'playing' || game.state === 'ready';
    // A finger on an idle game may be scrolling the page, and one on a button is not steering.
    const isSteering = event.pointerType === 'mouse' || (isUnderWay && isOnField(event));
    if (!area || !isFree || !canMove || !isSteering || !this.#pointers.leads(event)) return;
    this.#gamepads.giveWay();
    game.aimAt(area.pointOf(event).x);
  };

  /** After a click on a button, Space should launch the ball, not press that button again. */
  readonly #keepFocusOnField = (event: MouseEvent): void => {
    event.preventDefault();
    this.#host.area()?.focus(BY_POINTER);
  };

  readonly #notePause = (): void => {
    const { game } = this.#series.current;
    this.#pausedGame = game.state === 'paused' ? game : null;
  };

  /** Comes after the handler of any button that was clicked. */
  readonly #click = (event: MouseEvent): void => {
    this.#use(event);
    // The game may be inside a link or a `<summary>`. Only the menu's radio buttons need the default action.
    if (!(event.target as Element).closest('label')) event.preventDefault();
    if (isOnField(event)) {
      this.#host.area()?.focus(BY_POINTER);
      // Only a click on an offer takes one.
      if (!isChoosing(this.#series)) act(this.#series);
    }
    const { current } = this.#series;
    if (!current.isPlayed) return;
    if (current.game === this.#pausedGame) current.isHeld = true;
    this.#host.reveal();
  };
}
