import type { ReactiveController, ReactiveElement } from 'lit';
import type { Breakout } from '../breakout/breakout.js';
import type { Happening } from '../breakout/world.js';
import { VisibilityController } from '../element-kit/visibility-controller.js';
import { ControlsController } from './controls/controls-controller.js';
import { LEAVES_SHADOW } from './events.js';
import { LoopController } from './play/loop-controller.js';
import { GameSeries } from './play/game-series.js';
import type { PageConfig } from './config/page-config.js';
import { SoundController } from './sound/sound-controller.js';
import { FieldController } from './view/field-controller.js';

/** These concern only the picture and the sound. */
const UNANNOUNCED: Happening['type'][] = ['input', 'pad-bounce', 'wall-bounce', 'ball-fell'];

/** Wires one element's parts together: input to the rules, and the rules to picture, sound and page. */
export class Wiring implements ReactiveController {
  readonly series: GameSeries;
  readonly field: FieldController;
  readonly controls: ControlsController;
  readonly #element: ReactiveElement;
  readonly #visibility: VisibilityController;
  readonly #loop: LoopController;
  readonly #sound: SoundController;
  #shownState = '';
  #hadFocus = false;

  constructor(element: ReactiveElement, config: () => PageConfig) {
    const wake = (): void => this.#loop.wake();
    this.#element = element;
    this.#visibility = new VisibilityController(element, () => this.#followVisibility());
    this.#loop = new LoopController(
      element,
      () => this.#visibility.visible,
      (elapsedMs) => this.#frame(elapsedMs),
    );
    this.#sound = new SoundController(element);
    this.series = new GameSeries({
      config,
      hear: (happening, game) => this.#hear(happening, game),
      changed: () => element.requestUpdate(),
    });
    this.field = new FieldController(element, { config, wake, current: () => this.series.current });
    this.controls = new ControlsController(element, this.series, {
      area: () => this.field.area,
      stirred: (isGesture) => {
        if (isGesture && this.series.preferences.sound && this.series.current.game.state === 'playing') {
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
    queueMicrotask(() => this.#element.isConnected || this.series.interrupt());
  }

  hostUpdate(): void {
    this.series.applyConfig();
    this.#hadFocus = !!this.#element.shadowRoot?.activeElement;
  }

  hostUpdated(): void {
    // The button that had focus is gone; the keys should go on working.
    if (this.#hadFocus && !this.#element.shadowRoot?.activeElement)
      this.field.area?.focus({ preventScroll: true });
    this.#shownState = this.series.current.game.state;
    if (this.#shownState !== 'playing') this.#sound.rest();
    this.#loop.wake();
  }

  #frame(elapsedMs: number): boolean {
    const { series } = this;
    const hasGamepad = this.controls.pollGamepads();
    series.applyConfig().advance(elapsedMs);
    // A handler of one of those ticks may have changed an attribute.
    if (series.applyConfig().wantsRestart) series.reset();
    const hasSparks = this.field.show(elapsedMs);
    return series.current.isMoving || hasSparks || hasGamepad;
  }

  #followVisibility(): void {
    if (this.#visibility.visible) return this.field.palette.recheck();
    this.series.interrupt();
    this.#loop.sleep();
  }

  #hear(happening: Happening, game: Breakout): void {
    const { type, ...facts } = happening;
    this.#loop.wake();
    if (game.state !== this.#shownState) this.#element.requestUpdate();
    if (type === 'input') return;
    this.field.hear(happening);
    if (this.series.preferences.sound) this.#sound.play(happening, () => game.state !== 'playing');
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
