import type { ReactiveController, ReactiveElement } from 'lit';
import type { Happening } from '../breakout/world.js';
import { VisibilityController } from '../element-kit/visibility-controller.js';
import { ControlsController } from './controls/controls-controller.js';
import { LEAVES_SHADOW, type GameDetail } from './events.js';
import { ScreenController } from './page/screen-controller.js';
import { WallImageController } from './page/wall-image-controller.js';
import { ResumeController } from './play/resume-controller.js';
import type { RunningGame } from './play/running-game.js';
import { LoopController } from './play/loop-controller.js';
import { GameSeries } from './play/game-series.js';
import type { PageConfig } from './config/page-config.js';
import { SoundController } from './sound/sound-controller.js';
import { FieldController } from './view/field-controller.js';

/** The page hears of these. The rest concern only the picture and the sound. */
const ANNOUNCED: Happening['type'][] = [
  'game-start',
  'game-pause',
  'game-resume',
  'game-over',
  'brick-hit',
  'ball-lost',
  'level-complete',
  'power-up',
  'upgrade',
];

/** Wires one element's parts together: input to the rules, and the rules to picture, sound and page. */
export class Wiring implements ReactiveController {
  readonly series: GameSeries;
  readonly field: FieldController;
  readonly controls: ControlsController;
  readonly screen: ScreenController;
  readonly wallImage: WallImageController;
  readonly #element: ReactiveElement;
  readonly #visibility: VisibilityController;
  readonly #resume: ResumeController;
  readonly #loop: LoopController;
  readonly #sound: SoundController;
  #shownState = '';
  #shownHold = false;

  constructor(element: ReactiveElement, config: () => PageConfig) {
    const wake = (): void => this.#loop.wake();
    const prefersStillness = (): boolean => this.screen.prefersStillness;
    this.#element = element;
    this.screen = new ScreenController(element, {
      resized: () => this.series.catchUp(),
      rearranged: () => {
        this.series.interrupt();
        element.requestUpdate();
      },
      motionChanged: () => this.series.followMotion(),
    });
    this.#visibility = new VisibilityController(element, () => this.#followVisibility());
    this.#loop = new LoopController(
      element,
      () => this.#visibility.visible,
      (elapsedMs) => this.#frame(elapsedMs),
    );
    this.#sound = new SoundController(element);
    this.wallImage = new WallImageController(element, () => element.requestUpdate());
    this.series = new GameSeries({
      config,
      prefersStillness,
      box: () => this.field.box,
      wall: () => this.wallImage.level,
      hear: (happening, running) => this.#hear(happening, running),
      changed: () => element.requestUpdate(),
    });
    this.field = new FieldController(element, {
      config,
      wake,
      prefersStillness,
      current: () => this.series.current,
    });
    this.controls = new ControlsController(element, this.series, {
      area: () => this.field.area,
      reveal: () => this.screen.reveal(),
      stirred: (isGesture) => {
        if (isGesture && this.series.preferences.sound && this.series.current.game.state === 'playing') {
          this.#sound.unlock();
        }
        wake();
      },
    });
    element.addController(this);
    this.#resume = new ResumeController(element, this.series, this.wallImage);
  }

  hostConnected(): void {
    if (this.#element.hasUpdated) this.series.followMotion();
    this.#loop.wake();
  }

  hostDisconnected(): void {
    // One that is only being moved is back by then.
    queueMicrotask(() => this.#element.isConnected || this.series.interrupt());
  }

  hostUpdate(): void {
    this.series.applyConfig();
  }

  hostUpdated(): void {
    // The box that this update has laid out may call for another game, and so for another update.
    queueMicrotask(() => this.series.catchUp());
    this.#shownState = this.series.current.game.state;
    this.#shownHold = this.series.current.isHeld;
    if (this.#shownState !== 'playing') this.#sound.rest();
    this.#loop.wake();
  }

  #frame(elapsedMs: number): boolean {
    const { series } = this;
    const hasGamepad = this.controls.pollGamepads();
    series.applyConfig().advance(elapsedMs);
    // A handler of one of those ticks may have changed an attribute.
    if (series.applyConfig().wantsRestart) series.reset();
    if (series.current.isHeld !== this.#shownHold) this.#element.requestUpdate();
    const hasEffects = this.field.show(elapsedMs);
    return series.current.isMoving || hasEffects || hasGamepad;
  }

  #followVisibility(): void {
    if (this.#visibility.visible) return this.field.palette.recheck();
    this.series.interrupt();
    this.#resume.save();
    this.#loop.sleep();
  }

  #hear(happening: Happening, { game, isAutoplaying }: RunningGame): void {
    const { type, ...facts } = happening;
    this.#loop.wake();
    if (game.state !== this.#shownState) this.#element.requestUpdate();
    if (type === 'input') return;
    if (type === 'game-pause') this.#resume.save();
    this.field.hear(happening);
    if (this.series.preferences.sound) this.#sound.play(happening, game, () => game.state !== 'playing');
    if (!ANNOUNCED.includes(type)) return;
    this.#element.requestUpdate();
    const { mode, difficulty } = game.world.rules;
    const detail: GameDetail = {
      score: game.score,
      level: game.level,
      ballsLeft: game.ballsLeft,
      mode,
      difficulty,
      seed: game.seed,
      autoplay: isAutoplaying,
      ...facts,
      ...(type === 'game-over' && { won: game.won, replay: game.replay }),
      // A copy, so that a listener cannot change the wall.
      ...(type === 'brick-hit' && { brick: { ...happening.brick } }),
    };
    this.#element.dispatchEvent(new CustomEvent(type, { ...LEAVES_SHADOW, detail }));
  }
}
