import type { ReactiveController, ReactiveElement } from 'lit';
import type { GameEvent } from '../../breakout/world.js';
import type { PageConfig } from '../config/page-config.js';
import { actionForPress, type Action, type Play } from './actions.js';
import { CurrentGame } from './current-game.js';
import { DemoSwitch } from './demo-switch.js';
import type { Environment } from './environment.js';
import type { GameSettings } from './game-settings.js';
import { ReplayViewer } from './replay-viewer.js';
import type { RunningGame } from './running-game.js';
import { SaveController } from './save-controller.js';
import { screenOf, statusOf, type GameStatus, type Screen } from './screen.js';

export interface PlayHost {
  config(): PageConfig;
  environment(): Environment;
  isWallLoading(): boolean;
  isVisible(): boolean;
  prefersReducedMotion(): boolean;
  /** Something happened in `running`. A listener for an earlier event of the same tick may have replaced it. */
  onEvent(event: GameEvent, running: RunningGame): void;
}

/** These actions can make a waiting game go on, so another tab's progress is looked for first. */
const CONTINUING_ACTIONS: Action['type'][] = ['press', 'start', 'resume', 'toggle-menu', 'take-upgrade'];
/** These come with every frame or key, and change nothing in the overlay. */
const STEERING_ACTIONS: Action['type'][] = ['steer', 'aim', 'take-over', 'end-hold'];

/** The element's state. The other parts read it as plain data, and change it by sending actions. */
export class PlayController implements Play, ReactiveController {
  readonly #element: ReactiveElement;
  readonly #host: PlayHost;
  readonly #demo: DemoSwitch;
  readonly #current: CurrentGame;
  readonly #saves: SaveController;
  #isMenuOpen = false;
  /** A `start` or `resume` that came while a saved game was being restored. */
  #afterRestore: Action | null = null;

  constructor(element: ReactiveElement, host: PlayHost) {
    this.#element = element;
    this.#host = host;
    this.#demo = new DemoSwitch(host.prefersReducedMotion);
    this.#current = new CurrentGame(
      {
        ...host,
        onEvent: (event, running) => this.#handleEvent(event, running),
        onChange: () => element.requestUpdate(),
      },
      this.#demo,
    );
    element.addController(this);
    this.#saves = new SaveController(element, this.#current, {
      ...host,
      onRestoreEnd: () => this.#runAfterRestore(),
    });
  }

  get running(): RunningGame {
    return this.#current.running;
  }

  /** The settings for the next game. */
  get settings(): GameSettings {
    return this.#current.settings;
  }

  get screen(): Screen {
    const { running, settings } = this;
    return screenOf({ running, settings, isMenuOpen: this.#isMenuOpen, isRestoring: this.#isRestoring });
  }

  get status(): GameStatus {
    return statusOf(this.running);
  }

  get gameIdentity(): unknown {
    return this.running;
  }

  /** Whether the game on screen is about to be replaced by a saved one. A replay goes on meanwhile. */
  get #isRestoring(): boolean {
    const { player, isInProgress } = this.running;
    return this.#saves.isRestoring && player.kind !== 'replay' && !isInProgress;
  }

  hostUpdate(): void {
    this.#current.applyConfig();
  }

  /** Throws a `ReplayError` for a `watch` with a bad replay, and then changes nothing. */
  dispatch(action: Action): void {
    this.#current.applyConfig();
    if (CONTINUING_ACTIONS.includes(action.type)) this.#saves.sync();
    this.#apply(action);
    if (!STEERING_ACTIONS.includes(action.type)) this.#element.requestUpdate();
  }

  /** Runs the game for the time between two frames. */
  advance(elapsedMs: number): void {
    this.#current.applyConfig().advance(elapsedMs);
    // A listener may have changed an attribute during those ticks.
    if (this.#current.applyConfig().wantsRestart) this.#current.reset();
  }

  /** Call this when the element's size, the wall image or the date may have changed. */
  followEnvironment(): void {
    this.#current.followEnvironment();
  }

  /** Call this when the visitor's setting for reduced motion may have changed. */
  followMotionPreference(): void {
    if (this.settings.config.attract) this.#current.updatePlayer();
  }

  /** Call this when the player has looked away: the game must not go on without them. */
  interrupt(): void {
    this.#current.interrupt();
  }

  /** Call this when the element comes into view or leaves it. */
  followVisibility(): void {
    if (this.#host.isVisible()) return this.#saves.sync();
    this.interrupt();
    this.#saves.save();
  }

  #apply(action: Action): void {
    const { game, player, clock, message } = this.running;
    switch (action.type) {
      case 'press':
        return this.#press();
      case 'start':
        return this.#start();
      case 'launch':
        return game.launch();
      case 'pause':
        this.#afterRestore = null;
        return game.pause();
      case 'resume':
        if (this.#isRestoring) this.#afterRestore ??= action;
        else game.resume();
        return;
      case 'toggle-menu':
        return this.#toggleMenu();
      case 'reset':
        this.#demo.allowDemo();
        return this.#newGame();
      case 'new-game':
        this.#demo.takeOver();
        return this.#newGame();
      case 'play-again':
        if (!message.ignoresInput) this.#newGame();
        return;
      case 'set-preferences':
        return this.#current.setPreferences(action.choice);
      case 'take-over':
        return this.#takeOver();
      case 'steer':
        if (player.kind !== 'replay') game.tilt(action.tilt);
        return;
      case 'aim':
        if (player.kind !== 'replay') game.aimAt(action.x);
        return;
      case 'hold':
        return clock.hold();
      case 'end-hold':
        return clock.endHold();
      case 'move':
        return this.#move(action.direction);
      case 'select':
        return message.select(action.index);
      case 'take-upgrade':
        if (!message.ignoresInput && game.offers[action.index]) game.choose(game.offers[action.index]);
        return;
      case 'watch':
        return this.#watch(action.replay);
      case 'watch-own':
        return this.#watchOwn();
      case 'close-replay':
        return this.#closeReplay();
      default:
        // The compiler refuses this line while an action has no case.
        action satisfies never;
    }
  }

  #press(): void {
    this.#takeOver();
    if (this.running.game.state === 'ready') this.followEnvironment();
    const action = actionForPress(this.screen);
    if (action) this.#apply(action);
  }

  #start(): void {
    const { player } = this.running;
    if (player.kind === 'replay' && player.viewer.hasEnded) this.#closeReplay();
    if (this.#isRestoring) return void (this.#afterRestore = { type: 'start' });
    this.followEnvironment();
    if (this.running.game.state === 'game-over') this.#newGame();
    const { running } = this;
    this.#isMenuOpen = false;
    running.clock.endHold();
    running.game.resume();
    if (running.player.kind !== 'replay') running.game.launch();
  }

  #newGame(): void {
    this.#afterRestore = null;
    this.#isMenuOpen = false;
    this.#saves.discard();
    this.#current.reset();
  }

  /** Under `autoplay` the visitor continues the demo's game. Under `attract` they start a game of their own. */
  #takeOver(): void {
    if (this.running.player.kind !== 'demo' || this.#isRestoring) return;
    this.#demo.takeOver();
    if (!this.settings.config.attract) return this.#current.updatePlayer();
    this.#newGame();
    this.#start();
  }

  #toggleMenu(): void {
    const { game, isHuman, message } = this.running;
    this.#isMenuOpen = !this.#isMenuOpen;
    if (game.offers.length) message.ignoreLateInput();
    if (!this.#isMenuOpen) game.resume();
    else if (game.state === 'playing' || !isHuman) game.pause();
    else game.stop();
  }

  #move(direction: number): void {
    const { screen } = this;
    const { player, message } = this.running;
    if (screen.kind === 'upgrades') {
      message.select((screen.selected + direction + screen.offers.length) % screen.offers.length);
      message.acceptInput();
    } else if (screen.kind === 'replay-paused' || (screen.kind === 'game-over' && screen.hasReplay)) {
      // Right after the last ball, the player is still steering the pad.
      if (!message.ignoresInput) message.select(direction > 0 ? 1 : 0);
    } else if (player.kind === 'replay') player.viewer.changeSpeed(direction);
  }

  /** The results come back when this replay is closed. */
  #watchOwn(): void {
    const { running } = this;
    if (!running.finalReplay || running.message.ignoresInput) return;
    running.message.select(null);
    this.#current.showReplay(new ReplayViewer(running.finalReplay), running);
  }

  #watch(replay: string): void {
    const viewer = new ReplayViewer(replay);
    if (this.#current.own.isInProgress) this.#current.own.game.pause();
    // A listener for that pause may have replaced the game.
    const { own } = this.#current;
    this.#isMenuOpen = false;
    this.#current.showReplay(viewer, own.isInProgress ? own : null);
  }

  #closeReplay(): void {
    this.#isMenuOpen = false;
    this.#current.closeReplay();
    this.#saves.sync();
  }

  #runAfterRestore(): void {
    const action = this.#afterRestore;
    this.#afterRestore = null;
    this.#element.requestUpdate();
    if (action) this.#apply(action);
  }

  #handleEvent(event: GameEvent, running: RunningGame): void {
    const { type } = event;
    if (running.isHuman && (type === 'game-resume' || type === 'game-start')) this.#isMenuOpen = false;
    const isOutdated = !this.#saves.handleEvent(event, running);
    // The page played an outdated game through `game` itself, so the game that replaced it goes on.
    if (isOutdated) this.#apply({ type: 'resume' });
    else this.#host.onEvent(event, running);
  }
}
