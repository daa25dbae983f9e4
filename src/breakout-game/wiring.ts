import type { ReactiveController, ReactiveElement } from 'lit';
import type { GameEvent } from '../breakout/world.js';
import { VisibilityController } from '../element-kit/visibility-controller.js';
import type { PageConfig } from './config/page-config.js';
import { ControlsController } from './controls/controls-controller.js';
import { FitController } from './overlay/fit-controller.js';
import { TranslatorController } from './overlay/translator-controller.js';
import { createPageEvent } from './page-events.js';
import { ViewportController } from './page/viewport-controller.js';
import { WallImageController } from './page/wall-image-controller.js';
import { preferencesOf } from './play/game-settings.js';
import { LoopController } from './play/loop-controller.js';
import { PlayController } from './play/play-controller.js';
import type { RunningGame } from './play/running-game.js';
import { SoundController } from './sound/sound-controller.js';
import { today } from './storage/score-key.js';
import { FieldController } from './view/field-controller.js';

/** Creates the parts of one element and connects them: input to the game, and the game to picture, sound and page. */
export class Wiring implements ReactiveController {
  readonly play: PlayController;
  readonly field: FieldController;
  readonly viewport: ViewportController;
  readonly wallImage: WallImageController;
  readonly #element: ReactiveElement;
  readonly #controls: ControlsController;
  readonly #visibility: VisibilityController;
  readonly #loop: LoopController;
  readonly #sound: SoundController;
  /** What the last render showed. Comparing with these avoids a render for every tick. */
  #renderedState = '';
  #renderedHold = false;

  constructor(element: ReactiveElement, config: () => PageConfig) {
    const wake = (): void => this.#loop.wake();
    const isVisible = (): boolean => this.#visibility.visible;
    const prefersReducedMotion = (): boolean => this.viewport.prefersReducedMotion;
    this.#element = element;
    this.viewport = new ViewportController(element, {
      onResize: () => this.play.followEnvironment(),
      onLayoutChange: () => {
        this.play.interrupt();
        element.requestUpdate();
      },
      onMotionPreferenceChange: () => this.play.followMotionPreference(),
    });
    this.#visibility = new VisibilityController(
      element,
      () => this.#followVisibility(),
      () => this.play.running.isMoving,
    );
    this.#loop = new LoopController(element, isVisible, (elapsedMs) => this.#runFrame(elapsedMs));
    this.#sound = new SoundController(element);
    this.wallImage = new WallImageController(element, () => element.requestUpdate());
    this.play = new PlayController(element, {
      config,
      isVisible,
      prefersReducedMotion,
      environment: () => ({
        box: config().hasAutoHeight ? this.field.box : null,
        isTouch: config().hasAutoHeight && this.viewport.isTouchScreen,
        wall: this.wallImage.level,
        day: config().daily ? today() : '',
      }),
      isWallLoading: () => this.wallImage.isLoading,
      onEvent: (event, running) => this.#handleEvent(event, running),
    });
    this.field = new FieldController(element, {
      config,
      wake,
      prefersReducedMotion,
      current: () => this.play.running,
    });
    this.#controls = new ControlsController(element, this.play, {
      area: () => this.field.area,
      scrollIntoView: () => this.viewport.scrollIntoView(),
      wake,
      onGesture: () => {
        if (this.#isSoundOn && this.play.running.game.state === 'playing') this.#sound.unlock();
        wake();
      },
    });
    new TranslatorController(element);
    new FitController(element);
    element.addController(this);
  }

  get #isSoundOn(): boolean {
    return this.#controls.wasUsed && preferencesOf(this.play.settings).sound;
  }

  hostConnected(): void {
    if (this.#element.hasUpdated) this.play.followMotionPreference();
    this.#loop.wake();
  }

  hostDisconnected(): void {
    // An element that is only being moved is connected again by then.
    queueMicrotask(() => this.#element.isConnected || this.play.interrupt());
  }

  hostUpdated(): void {
    // The layout from this update may call for another game, and Lit warns of an update that starts in here.
    queueMicrotask(() => this.play.followEnvironment());
    const { game, clock } = this.play.running;
    this.#renderedState = game.state;
    this.#renderedHold = clock.isHeld;
    if (game.state !== 'playing') this.#sound.suspend();
    this.#loop.wake();
  }

  /** Returns whether another frame is needed. */
  #runFrame(elapsedMs: number): boolean {
    const hasGamepad = this.#controls.pollGamepads();
    this.play.advance(elapsedMs);
    if (this.play.running.clock.isHeld !== this.#renderedHold) this.#element.requestUpdate();
    const hasEffects = this.field.show(elapsedMs);
    return this.play.running.isMoving || hasEffects || hasGamepad;
  }

  #followVisibility(): void {
    this.play.followVisibility();
    if (this.#visibility.visible) this.field.palette.recheck();
    else this.#loop.sleep();
  }

  #handleEvent(event: GameEvent, running: RunningGame): void {
    const { game } = running;
    this.#loop.wake();
    if (game.state !== this.#renderedState) this.#element.requestUpdate();
    if (event.type === 'input') return;
    this.field.handleEvent(event);
    if (this.#isSoundOn) this.#sound.play(event, game, () => game.state !== 'playing');
    const pageEvent = createPageEvent(event, running);
    if (!pageEvent) return;
    this.#element.requestUpdate();
    this.#element.dispatchEvent(pageEvent);
  }
}
