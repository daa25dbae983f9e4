import { Autopilot } from '../../breakout/autopilot.js';
import type { Breakout } from '../../breakout/breakout.js';
import type { GameEvent, Pad } from '../../breakout/world.js';
import { scoreKeyIn } from '../storage/score-key.js';
import { BestScore } from './best-score.js';
import type { Environment } from './environment.js';
import { GameClock } from './game-clock.js';
import type { GameSettings } from './game-settings.js';
import { MessageState } from './message-state.js';
import type { ReplayViewer } from './replay-viewer.js';

/** A demo shows its final score for this long. */
const DEMO_RESTART_MS = 2500;
/** A replay has no ticks for the time that its player spent between levels, so it waits this long. */
const REPLAY_LEVEL_BREAK_MS = 1000;

/** Who is playing. `suspended` is the visitor's own game, which comes back when the replay is closed. */
export type Player =
  | { kind: 'human' }
  | { kind: 'demo'; autopilot: Autopilot }
  | { kind: 'replay'; viewer: ReplayViewer; suspended: RunningGame | null };

export interface GameOrigin {
  /** The settings and the environment at the time when the game began. */
  settings: GameSettings;
  environment: Environment;
  /** The game that this one replaces. */
  previous?: RunningGame;
  player?: Player;
  /** Whether the game came from storage. */
  isRestored?: boolean;
}

/** One game in the element, with its player, its clock and its best score. */
export class RunningGame {
  readonly game: Breakout;
  readonly settings: GameSettings;
  readonly environment: Environment;
  readonly clock: GameClock;
  readonly bestScore: BestScore;
  readonly message = new MessageState();
  #player: Player;
  #isRestored: boolean;
  #finalReplay: string | null = null;
  #msSinceGameOver = 0;

  constructor(
    game: Breakout,
    { settings, environment, previous, player = { kind: 'human' }, isRestored = false }: GameOrigin,
  ) {
    this.game = game;
    this.settings = settings;
    this.environment = environment;
    this.#player = player;
    this.#isRestored = isRestored;
    this.clock = new GameClock(game.tickMs);
    const scoreKey = scoreKeyIn(settings.scoreKey, environment);
    this.bestScore = new BestScore(game, settings.store, scoreKey, previous?.bestScore);
    if (player.kind === 'replay') this.bestScore.stopCounting();
  }

  get player(): Player {
    return this.#player;
  }

  get isHuman(): boolean {
    return this.#player.kind === 'human';
  }

  /** Whether the game came from storage and has been paused ever since. */
  get isRestored(): boolean {
    return this.#isRestored;
  }

  /** The whole game, once it is over. It is null for a game that has no replay. */
  get finalReplay(): string | null {
    return this.#finalReplay;
  }

  /** Whether a person has started the game and has not finished it. */
  get isInProgress(): boolean {
    return this.isHuman && this.game.hasStarted && this.game.state !== 'game-over';
  }

  /** Whether anything would change if time passed. */
  get isMoving(): boolean {
    const { state, world } = this.game;
    if (state === 'paused') return false;
    if (state === 'game-over') return this.#player.kind === 'demo';
    return state === 'playing' || !this.isHuman || world.pad.speed !== 0 || world.pad.target !== null;
  }

  /** Whether this is a demo that has shown its final score for long enough. */
  get wantsRestart(): boolean {
    return this.#msSinceGameOver > DEMO_RESTART_MS;
  }

  /** How far between the last two ticks things are drawn, from 0 to 1. Classic mode shows whole ticks. */
  get blend(): number {
    return this.isMoving && this.game.world.rules.mode !== 'classic' ? this.clock.blend : 1;
  }

  /**
   * The pad as it is drawn. While the clock is held, that is where the player aims. The real pad stays behind, so
   * that the game still depends only on ticks and input.
   */
  get shownPad(): Pad {
    const { world } = this.game;
    const { pad } = world;
    if (!this.clock.isHeld || pad.target === null || world.rules.mode === 'classic') return pad;
    const x = world.padXFor(pad.target);
    return { ...pad, x, lastX: x };
  }

  /** Hands the game to the autopilot, or back to a person. A replay cannot be handed over. */
  setDemo(isDemo: boolean): void {
    if (this.#player.kind !== (isDemo ? 'human' : 'demo')) return;
    this.bestScore.save();
    this.#player = isDemo ? { kind: 'demo', autopilot: new Autopilot() } : { kind: 'human' };
    this.game.stop();
  }

  /** If this is a replay, makes `own` the game that waits behind it and returns true. */
  suspend(own: RunningGame): boolean {
    if (this.#player.kind !== 'replay') return false;
    this.#player = { ...this.#player, suspended: own };
    return true;
  }

  advance(elapsedMs: number): void {
    if (!this.isMoving) return;
    if (this.game.state === 'game-over') this.#msSinceGameOver += elapsedMs;
    const speed = this.#player.kind === 'replay' ? this.#player.viewer.speed : 1;
    this.clock.advance(elapsedMs * speed, () => this.#tick());
  }

  handleEvent(event: GameEvent): void {
    const { type } = event;
    this.message.handleEvent(event, this.isHuman);
    if (type === 'game-resume') this.#isRestored = false;
    if (type === 'game-over') this.#finalReplay = this.game.replay;
    if (type === 'level-complete' && this.#player.kind === 'replay') this.clock.delay(REPLAY_LEVEL_BREAK_MS);
    if (type === 'ball-lost' || type === 'level-complete' || type === 'game-pause') {
      this.clock.endHold();
      this.bestScore.save();
    }
  }

  #tick(): void {
    const { game, player } = this;
    if (player.kind === 'replay') return player.viewer.step();
    if (player.kind === 'demo') {
      player.autopilot.steer(game);
      if (game.state === 'playing') this.bestScore.stopCounting();
    }
    game.step();
  }
}
