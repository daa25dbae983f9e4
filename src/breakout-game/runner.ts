import type { ReactiveController, ReactiveElement } from 'lit';
import type { Breakout } from '../breakout/breakout.js';
import type { Happening } from '../breakout/world.js';
import { VisibilityController } from '../gdk-drawing-area/element-kit/visibility-controller.js';
import { ControlsController } from './controls/controls-controller.js';
import { LEAVES_SHADOW } from './events.js';
import { LoopController } from './loop-controller.js';
import { Session } from './session.js';
import type { Setup } from './setup.js';
import { SoundController } from './sound-controller.js';
import { StageController } from './stage-controller.js';

/** These concern only the picture and the sound. */
const UNANNOUNCED: Happening['type'][] = ['input', 'pad-bounce', 'wall-bounce', 'ball-fell'];

/** Wires one element's parts together: input to the rules, and the rules to picture, sound and page. */
export class Runner implements ReactiveController {
  readonly session: Session;
  readonly stage: StageController;
  readonly controls: ControlsController;
  readonly #element: ReactiveElement;
  readonly #visibility: VisibilityController;
  readonly #loop: LoopController;
  readonly #sound: SoundController;
  #shownState = '';
  #hadFocus = false;

  constructor(element: ReactiveElement, setup: () => Setup) {
    const wake = (): void => this.#loop.wake();
    this.#element = element;
    this.#visibility = new VisibilityController(element, () => this.#followVisibility());
    this.#loop = new LoopController(
      element,
      () => this.#visibility.visible,
      (elapsedMs) => this.#frame(elapsedMs),
    );
    this.#sound = new SoundController(element);
    this.session = new Session({
      setup,
      hear: (happening, game) => this.#hear(happening, game),
      changed: () => element.requestUpdate(),
    });
    this.stage = new StageController(element, { setup, wake, match: () => this.session.match });
    this.controls = new ControlsController(element, this.session, {
      area: () => this.stage.area,
      stirred: (isGesture) => {
        if (isGesture && this.session.preferences.sound && this.session.match.game.state === 'playing') {
          this.#sound.unlock();
        }
        wake();
      },
    });
    element.addController(this);
  }

  hostConnected(): void {
    this.#loop.wake();
  }

  hostDisconnected(): void {
    // One that is only being moved is back by then.
    queueMicrotask(() => this.#element.isConnected || this.session.interrupt());
  }

  hostUpdate(): void {
    this.#hadFocus = !!this.#element.shadowRoot?.activeElement;
  }

  hostUpdated(): void {
    // The button that had focus is gone; the keys should go on working.
    if (this.#hadFocus && !this.#element.shadowRoot?.activeElement)
      this.stage.area?.focus({ preventScroll: true });
    this.#shownState = this.session.match.game.state;
    if (this.#shownState !== 'playing') this.#sound.rest();
    this.#loop.wake();
  }

  #frame(elapsedMs: number): boolean {
    const { session } = this;
    const hasGamepad = this.controls.pollGamepads();
    session.match.advance(elapsedMs);
    if (session.match.wantsRestart) session.reset();
    const hasSparks = this.stage.show(elapsedMs);
    return session.match.isMoving || hasSparks || hasGamepad;
  }

  #followVisibility(): void {
    if (this.#visibility.visible) return this.stage.palette.recheck();
    this.session.interrupt();
    this.#loop.sleep();
  }

  #hear(happening: Happening, game: Breakout): void {
    const { type, ...facts } = happening;
    this.#loop.wake();
    if (game.state !== this.#shownState) this.#element.requestUpdate();
    if (type === 'input') return;
    this.stage.hear(happening);
    if (this.session.preferences.sound) this.#sound.play(happening, () => game.state !== 'playing');
    if (UNANNOUNCED.includes(type)) return;
    this.#element.requestUpdate();
    const detail = {
      score: game.score,
      level: game.level,
      ballsLeft: game.ballsLeft,
      ...facts,
      // A copy, so that a listener cannot change the wall.
      ...(type === 'brick-hit' && { brick: { ...happening.brick } }),
    };
    this.#element.dispatchEvent(new CustomEvent(type, { ...LEAVES_SHADOW, detail }));
  }
}
