import { Autopilot } from '../../breakout/autopilot.js';
import type { Breakout } from '../../breakout/breakout.js';
import type { PowerUp } from '../../breakout/options/options.js';
import type { Upgrade } from '../../breakout/quest/upgrades.js';
import type { Happening, World } from '../../breakout/world.js';
import { scoreKeyIn } from '../storage/score-key.js';
import type { Store } from '../storage/store.js';
import type { Circumstances } from './circumstances.js';
import type { Screening } from './screening.js';
import type { Terms } from './terms.js';

const AUTOPLAY_RESTART_MS = 2500;
/** Long enough to bring a mouse or a thumb back from a button to the pad. */
const HOLD_MS = 1000;
/** Input this soon after a message appears was meant for what came before it. */
const LATE_INPUT_MS = 700;
/** A replay has no ticks for the time that its player took between levels. */
const INTERLUDE_MS = 1000;

/** One game from first ball to last: its clock, who plays it, and how its score stands. */
export class RunningGame {
  readonly game: Breakout;
  /** Those that it began under. */
  readonly terms: Terms;
  readonly circumstances: Circumstances;
  /** Set while the game is a replay that is being watched. */
  screening: Screening | null = null;
  /** Which of the upgrades on offer is marked. */
  markedOffer = 0;
  /** It was saved, and has been paused ever since it came back. */
  isRestored = false;
  /** Why the ball is waiting, if not because the game is new. */
  news: Happening | null = null;
  /** The last power-up caught with this ball, or the upgrade that a game which plays itself took before it. */
  lastCatch: { name: PowerUp | Upgrade } | null = null;
  readonly #store: Store;
  readonly #scoreKey: string;
  #bestBefore: number;
  #pilot: Autopilot | null = null;
  /** Once the autopilot has had a hand in a game, its score is nobody's best. */
  #isAssisted = false;
  /** Time that has passed but makes up no whole tick yet. */
  #spareMs = 0;
  #overMs = 0;
  #shownAtMs = -Infinity;
  #holdMs = 0;

  /** `previous` is the game that this one is to replace, whose score may not be stored yet. */
  constructor(game: Breakout, terms: Terms, circumstances: Circumstances, previous: RunningGame | null) {
    const { store } = terms;
    [this.game, this.terms, this.circumstances] = [game, terms, circumstances];
    this.#store = store;
    this.#scoreKey = scoreKeyIn(terms.scoreKey, circumstances);
    const isRival = previous && previous.#store === store && previous.#scoreKey === this.#scoreKey;
    this.#bestBefore = Math.max(store.best(this.#scoreKey), isRival ? previous.best : 0);
  }

  get isAutoplaying(): boolean {
    return !!(this.#pilot ?? this.screening);
  }

  set isAutoplaying(on: boolean) {
    if (on === this.isAutoplaying || this.screening) return;
    this.saveScore();
    this.#pilot = on ? new Autopilot() : null;
    this.game.stop();
  }

  get best(): number {
    return this.isNewBest ? this.game.score : this.#bestBefore;
  }

  get isNewBest(): boolean {
    return !this.#isAssisted && !this.screening && this.game.score > this.#bestBefore;
  }

  /** A person is in the middle of it. */
  get isInProgress(): boolean {
    return this.game.hasStarted && !this.isAutoplaying && this.game.state !== 'game-over';
  }

  /** It is in progress, with a ball in flight or waiting. */
  get isUnderWay(): boolean {
    return this.isInProgress && this.game.state !== 'paused';
  }

  /** A person has a ball in flight. */
  get isPlayed(): boolean {
    return this.game.state === 'playing' && !this.isAutoplaying;
  }

  /** The game is in play, but its clock waits a moment for the player. */
  get isHeld(): boolean {
    return this.#holdMs > 0;
  }

  set isHeld(on: boolean) {
    this.#holdMs = on ? HOLD_MS : 0;
  }

  get ignoresInput(): boolean {
    return performance.now() - this.#shownAtMs < LATE_INPUT_MS;
  }

  /** Whether time passing would change anything. */
  get isMoving(): boolean {
    const { state, world } = this.game;
    if (state === 'paused') return false;
    if (this.screening) return state !== 'game-over';
    const padMoves = state === 'ready' && (world.pad.speed !== 0 || world.pad.target !== null);
    return state === 'playing' || padMoves || !!this.#pilot;
  }

  /** The autopilot has shown its final score for long enough. */
  get wantsRestart(): boolean {
    return this.#overMs > AUTOPLAY_RESTART_MS;
  }

  /** How far between the last tick and the one before to draw things. Classic mode shows whole ticks. */
  get blend(): number {
    const { world, tickMs } = this.game;
    return this.isMoving && world.rules.mode !== 'classic' && this.#spareMs > -1 ? this.#spareMs / tickMs : 1;
  }

  /** Runs whole ticks only, so the frame rate makes no difference to the game. */
  advance(elapsedMs: number): void {
    const { game } = this;
    if (!this.isMoving) return;
    if (this.isHeld) return void (this.#holdMs -= elapsedMs);
    if (game.state === 'game-over') this.#overMs += elapsedMs;
    this.#spareMs += elapsedMs * (this.screening?.speed ?? 1);
    // The margin keeps sums such as 6 × 16.666… from falling just short of a tick.
    for (; this.#spareMs > game.tickMs - 1e-6; this.#spareMs -= game.tickMs) {
      this.#pilot?.steer(game);
      if (this.#pilot && game.state === 'playing' && !this.#isAssisted) {
        this.#bestBefore = this.best;
        this.#isAssisted = true;
      }
      (this.screening ?? game).step();
    }
  }

  /** A person moves the pad, at a share of its speed. */
  steer(tilt: number): void {
    if (!this.screening) this.game.tilt(tilt);
  }

  /** A final score or the offers come into view, perhaps under a click that was meant for something else. */
  ignoreLateInput(): void {
    if (!this.isAutoplaying) this.#shownAtMs = performance.now();
  }

  /** Whoever moves the mark has seen the offers. */
  markOffer(index: number): void {
    this.markedOffer = index;
    this.#shownAtMs = -Infinity;
  }

  /** Calls `draw` with the world as it is to be seen: while the clock is held, the pad is where it is aimed. */
  show(draw: (world: World, blend: number) => void): void {
    const { world } = this.game;
    const { pad } = world;
    const { x, lastX, target } = pad;
    // Only the picture runs ahead, so that the game stays a matter of ticks and input alone.
    if (this.isHeld && target !== null && world.rules.mode !== 'classic')
      pad.x = pad.lastX = world.padXFor(target);
    draw(world, this.blend);
    Object.assign(pad, { x, lastX });
  }

  hear(happening: Happening): void {
    const { type } = happening;
    if (type === 'game-resume') this.isRestored = false;
    if (type === 'power-up') this.lastCatch = { name: happening.powerUp };
    if (type === 'upgrade' && this.isAutoplaying) this.lastCatch = { name: happening.upgrade };
    if (type === 'ball-lost' || type === 'level-complete') this.lastCatch = null;
    if (type === 'ball-lost' || type === 'level-complete' || type === 'upgrade') this.news = happening;
    if (type === 'level-complete' && this.screening) this.#spareMs -= INTERLUDE_MS;
    if (type === 'level-complete') this.markedOffer = 0;
    if (type === 'game-over' || type === 'level-complete' || type === 'game-resume') this.ignoreLateInput();
    if (type !== 'ball-lost' && type !== 'level-complete' && type !== 'game-pause') return;
    this.isHeld = false;
    this.saveScore();
  }

  saveScore(): void {
    if (!this.isNewBest) return;
    // Another game or tab may have done better meanwhile.
    const stored = this.#store.best(this.#scoreKey);
    if (stored > this.game.score) this.#bestBefore = stored;
    else this.#store.saveScore(this.#scoreKey, this.game.score);
  }
}
