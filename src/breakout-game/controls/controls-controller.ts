import type { ReactiveController, ReactiveElement } from 'lit';
import type { GdkDrawingArea } from '../../gdk-drawing-area/gdk-drawing-area.js';
import type { GameSeries } from '../play/game-series.js';
import { Gamepads } from './gamepad.js';
import { Keyboard } from './keyboard.js';

/** The focus ring is for those who came by keyboard. */
const BY_POINTER: FocusOptions = { preventScroll: true, focusVisible: false };

export interface ControlsHost {
  area(): GdkDrawingArea | null;
  /** A person pressed something, or a gamepad may want asking. */
  stirred(isGesture: boolean): void;
}

/** Connects focus, keys, pointers and gamepads to a series. It never takes focus unless a person asks. */
export class ControlsController implements ReactiveController {
  readonly #element: ReactiveElement;
  readonly #host: ControlsHost;
  readonly #series: GameSeries;
  readonly #keyboard: Keyboard;
  readonly #gamepads: Gamepads;
  /** Ends the listeners outside the element, which exist only while it has focus. */
  #whileFocused: AbortController | null = null;

  constructor(element: ReactiveElement, series: GameSeries, host: ControlsHost) {
    this.#element = element;
    this.#host = host;
    this.#series = series;
    this.#keyboard = new Keyboard(series);
    this.#gamepads = new Gamepads(series);
    element.addController(this);
  }

  /** Listens on the shadow root, where an event's target is still the button or field that it came from. */
  attach(root: EventTarget): void {
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ): void => root.addEventListener(type, listener as EventListener);
    on('keydown', this.#keyboard.press);
    on('keyup', this.#keyboard.release);
    on('pointerdown', this.#follow);
    on('pointermove', this.#follow);
    on('mousedown', this.#keepFocusOnField);
    on('click', this.#click);
    // The menu's choices are no part of a form round the game.
    on('input', (event) => event.stopPropagation());
    on('focusin', this.#gainFocus);
    on('focusout', ({ relatedTarget }) => {
      if ((relatedTarget as Node | null)?.getRootNode() !== root) this.#loseFocus();
    });
    for (const type of ['keydown', 'click'] as const) on(type, () => this.#host.stirred(true));
  }

  hostDisconnected(): void {
    if (this.#whileFocused) this.#loseFocus();
  }

  /** False when there is no gamepad to ask, or the game does not have focus. */
  pollGamepads(): boolean {
    return !!this.#whileFocused && this.#gamepads.poll();
  }

  readonly #gainFocus = (): void => {
    if (this.#whileFocused) return;
    const { signal } = (this.#whileFocused = new AbortController());
    // A mouse that overshoots the field in the heat of play still leads the pad.
    const followOutside = (event: PointerEvent): void => {
      const isOutside = !event.composedPath().includes(this.#element);
      if (isOutside && event.pointerType === 'mouse' && this.#series.current.game.state === 'playing')
        this.#follow(event);
    };
    window.addEventListener('pointermove', followOutside, { signal, passive: true });
    window.addEventListener('gamepadconnected', () => this.#host.stirred(false), { signal });
    window.addEventListener('blur', () => this.#loseFocus(), { signal });
    this.#host.stirred(false);
  };

  #loseFocus(): void {
    this.#whileFocused?.abort();
    this.#whileFocused = null;
    this.#keyboard.releaseAll();
    this.#series.interrupt();
  }

  readonly #follow = (event: PointerEvent): void => {
    const { game, isAutoplaying, isUnderWay } = this.#series.current;
    const area = this.#host.area();
    const isFree = !isAutoplaying && !this.#series.isMenuOpen && !this.#keyboard.isSteering;
    const canMove = game.state === 'playing' || game.state === 'ready';
    // A finger on an idle game may be scrolling the page, and one on a button is not steering.
    const isSteering = event.pointerType === 'mouse' || (isUnderWay && event.target === area);
    if (area && isFree && canMove && isSteering) game.aimAt(area.pointOf(event).x);
  };

  /** After a click on a button, Space should launch the ball, not press that button again. */
  readonly #keepFocusOnField = (event: MouseEvent): void => {
    event.preventDefault();
    this.#host.area()?.focus(BY_POINTER);
  };

  readonly #click = (event: MouseEvent): void => {
    const area = this.#host.area();
    if (event.target !== area) return;
    area?.focus(BY_POINTER);
    this.#series.act();
  };
}
