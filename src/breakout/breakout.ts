import { isCleared, stepLevelEnd } from './damage/level-end.js';
import type { Brick } from './levels/brick.js';
import { clamp, copyRectangle, type Rectangle } from './measures.js';
import { arcadeMotion } from './motion/arcade-motion.js';
import { savePosition } from './motion/ball.js';
import { classicMotion } from './motion/classic-motion.js';
import { OptionError } from './options/option-error.js';
import { checkOptions, type BreakoutOptions } from './options/options.js';
import { rulesOf } from './options/rules.js';
import { stepShots } from './power-ups/laser.js';
import type { PowerUp } from './power-ups/names.js';
import { maybeDrop, splitBall, stepPowerUps } from './power-ups/power-ups.js';
import { drawOffers, type Perks, type Upgrade } from './quest/upgrades.js';
import { parseReplay, TILT_STEPS } from './replay/format.js';
import { Playback } from './replay/playback.js';
import { Recorder } from './replay/recorder.js';
import { throwDamaged } from './replay/replay-error.js';
import { World, type GameEvent } from './world.js';

/**
 * The state of a game. It is `ready` while it waits for a launch: at the start, after a lost ball, and at each new
 * level.
 */
export type GameState = 'ready' | 'playing' | 'paused' | 'game-over';

/** The figures that sum up a game. */
export interface GameResults {
  /** The game time in milliseconds: the length of all ticks so far. Pauses do not count. */
  gameMs: number;
  /** The number of bricks that were broken, over all levels. */
  bricks: number;
  /** The highest value that `combo` has reached. */
  longestCombo: number;
}

const BONUS_PER_HIT = 40;
/** A level that is cleared at this pace earns half of the maximum time bonus. */
const PAR_MS_PER_HIT = 1000;

/**
 * One game of Breakout, without a screen or a clock. Call `step()` once every `tickMs` milliseconds, and read the
 * properties to draw the game. The same options, seed and input always give the same game.
 *
 * @example
 * const game = new Breakout({ rows: 3, seed: 7 });
 * game.launch();
 * game.aimAt(200);
 * game.step();
 * console.log(game.pad, game.ballsInPlay);
 */
export class Breakout {
  /** @internal */
  readonly world: World;
  /** @internal The options as the caller gave them, plus the seed. */
  readonly options: BreakoutOptions;
  /** @internal This becomes null when the game can no longer have a replay. */
  recorder: Recorder | null;
  /** @internal Whether a ball was ever launched. */
  hasStarted = false;
  /** @internal Receives the game's events. It is called only after a method has finished changing the game. */
  listener: ((event: GameEvent) => void) | null = null;
  #phase: Exclude<GameState, 'paused'> = 'ready';
  #paused = false;
  #gameMs = 0;
  #levelMs = 0;
  #offers: Upgrade[] = [];
  readonly #upgrades: Upgrade[] = [];

  /**
   * Creates a game that waits for its first launch.
   *
   * @param options The settings of the game. Each one has a default.
   * @throws {RangeError} If an option is unknown or has a bad value. The message names the option.
   */
  constructor(options: BreakoutOptions = {}) {
    const rules = rulesOf(options);
    const seed = options.seed ?? crypto.getRandomValues(new Uint32Array(1))[0];
    this.world = new World(rules, rules.mode === 'classic' ? classicMotion : arcadeMotion, seed);
    this.world.motion.serve(this.world);
    this.options = { ...checkOptions(options), seed };
    if (Array.isArray(options.powerUps)) this.options.powerUps = rules.powerUps;
    this.recorder = new Recorder(this.options, this.world);
  }

  /**
   * Plays a replay to its end and returns that game, which can then be played further.
   *
   * @param replay The text from the `replay` property of a game.
   * @throws {ReplayError} If the replay is damaged, too long, too costly to play, or from a newer release.
   */
  static fromReplay(replay: string): Breakout {
    return Breakout.playbackOf(replay).finish();
  }

  /** @internal Prepares a replay for being played one tick at a time. */
  static playbackOf(replay: string): Playback<Breakout> {
    const { options, inputs } = parseReplay(replay);
    let game: Breakout;
    try {
      game = new Breakout(options);
    } catch (error) {
      return throwDamaged((error as Error).message);
    }
    return new Playback(game, inputs);
  }

  /**
   * The options, the seed and all input so far, as text that is safe in a URL. It is null after two hours of game
   * time, and if the options take more than 300 kB.
   */
  get replay(): string | null {
    return this.recorder?.text ?? null;
  }

  /** The seed from the options, or the random seed that was drawn because the options had none. */
  get seed(): number | string {
    return this.world.seed;
  }

  /** The length of one tick in milliseconds: 50 in classic mode, and 10 in the other modes. */
  get tickMs(): number {
    return this.world.motion.tickMs;
  }

  /** Whether the game waits for a launch, is being played, is paused or is over. */
  get state(): GameState {
    return this.#paused ? 'paused' : this.#phase;
  }

  /** The position and size of the pad. */
  get pad(): Rectangle {
    return copyRectangle(this.world.pad);
  }

  /** The position and size of each ball. Except in classic mode, this includes a ball that waits on the pad. */
  get ballsInPlay(): Rectangle[] {
    return this.world.balls.map(copyRectangle);
  }

  /** The bricks that are still standing, including steel. */
  get bricks(): readonly Brick[] {
    return this.world.wall.standing;
  }

  /** The position, size and kind of each power-up that is falling. */
  get fallingPowerUps(): (Rectangle & { kind: PowerUp })[] {
    return this.world.drops.map((drop) => ({ ...copyRectangle(drop), kind: drop.kind }));
  }

  /** The names of the timed power-ups that are active. */
  get activePowerUps(): PowerUp[] {
    return [...this.world.effectsMs.keys()];
  }

  /** The number of balls that the player has left, including the one in play. */
  get ballsLeft(): number {
    return this.world.ballsLeft;
  }

  /** The number of the current level. The first level is 1. */
  get level(): number {
    return this.world.level;
  }

  /** The points that the player has earned so far. */
  get score(): number {
    return this.world.score;
  }

  /** Whether the game is over because its last level was cleared. */
  get won(): boolean {
    return this.world.won;
  }

  /**
   * The number of bricks broken in a row. In a quest, the combo ends when no brick is hit for a while. In the other
   * modes it ends when a ball touches the pad.
   */
  get combo(): number {
    return this.world.combo;
  }

  /** The time played, the bricks broken and the longest combo so far. */
  get results(): GameResults {
    const { bricksBroken, longestCombo } = this.world;
    return { gameMs: this.#gameMs, bricks: bricksBroken, longestCombo };
  }

  /** The upgrades to choose from. The list is empty except between two levels of a quest. */
  get offers(): Upgrade[] {
    return [...this.#offers];
  }

  /** The upgrades that the player has taken, in order. */
  get upgrades(): Upgrade[] {
    return [...this.#upgrades];
  }

  /**
   * Takes an upgrade for the rest of the quest.
   *
   * @param upgrade One of the names in `offers`.
   * @throws {RangeError} If the upgrade is not on offer.
   */
  choose(upgrade: Upgrade | (string & {})): void {
    const offer = this.#offers.find((name) => name === upgrade);
    if (!offer)
      throw new OptionError('upgrade', upgrade, `is not on offer; offers are [${this.#offers.join(', ')}]`);
    this.recorder?.record('choose', this.#offers.indexOf(offer));
    this.#take(offer);
    this.#report('input');
  }

  /** Starts moving the pad to the left. It keeps moving until another method steers it. */
  goLeft(): void {
    this.#drive(-this.world.padSpeed, null);
  }

  /** Starts moving the pad to the right. It keeps moving until another method steers it. */
  goRight(): void {
    this.#drive(this.world.padSpeed, null);
  }

  /** Stops the pad. */
  stop(): void {
    this.#drive(0, null);
  }

  /** @internal Moves the pad at a fraction of its speed, from -1 to 1, for the stick of a gamepad. */
  tilt(fraction: number): void {
    this.#drive((this.world.padSpeed * Math.round(clamp(fraction, -1, 1) * TILT_STEPS)) / TILT_STEPS, null);
  }

  /**
   * Sends the pad to a position. In classic mode the pad travels there at its usual speed. In the other modes it
   * arrives with the next tick.
   *
   * @param x The position for the centre of the pad, in pixels from the left edge of the field.
   * @throws {RangeError} If `x` is not a finite number.
   */
  aimAt(x: number): void {
    if (!Number.isFinite(x)) throw new OptionError('x', x, 'must be a finite number');
    this.#drive(0, x);
  }

  /**
   * Launches the waiting ball, or releases a ball that sticks to the pad. If upgrades are on offer, it takes the
   * first one before that. It does nothing while the game is paused or over.
   */
  launch(): void {
    const { world, state } = this;
    if (state === 'paused' || state === 'game-over') return;
    if (state === 'ready' || world.balls.some((ball) => ball.padOffset !== null))
      this.recorder?.record('launch');
    if (this.#offers.length) this.#take(this.#offers[0]);
    if (state === 'ready') {
      world.motion.launch(world);
      // The extra balls fan out on the opposite side from the first ball.
      const side = -Math.sign(world.balls[0].dx);
      splitBall(
        world,
        Array.from({ length: world.perks.twins }, (_, index) => side * (30 + 12 * index)),
      );
    }
    world.releaseBalls();
    this.#phase = 'playing';
    const isFirst = !this.hasStarted;
    this.hasStarted = true;
    this.#report(isFirst ? 'game-start' : 'input');
  }

  /** Pauses the game, so that `step()` does nothing. A game that is over cannot be paused. */
  pause(): void {
    if (this.#paused || this.#phase === 'game-over') return;
    this.recorder?.record('pause');
    this.#paused = true;
    this.#report('game-pause');
  }

  /** Resumes a paused game. */
  resume(): void {
    if (!this.#paused) return;
    this.recorder?.record('resume');
    this.#paused = false;
    this.#report('game-resume');
  }

  /** Advances the game by one tick. It does nothing while the game is paused or over. */
  step(): void {
    const { world, state } = this;
    if (state === 'paused' || state === 'game-over') return;
    this.recorder?.beforeTick();
    this.#gameMs += this.tickMs;
    savePosition(world.pad);
    world.balls.forEach(savePosition);
    world.motion.movePad(world);
    for (const ball of world.balls) world.moveWithPad(ball);
    if (state === 'playing') this.#play();
    this.recorder?.afterTick(this.tickMs);
    if (this.recorder?.isFull) this.recorder = null;
    this.#report('input');
  }

  #play(): void {
    const { world } = this;
    this.#levelMs += this.tickMs;
    const earlier = world.events.length;
    world.balls = world.balls.filter((ball) => {
      const staysIn = ball.padOffset !== null || world.motion.moveBall(world, ball);
      if (!staysIn) world.events.push({ type: 'ball-fell', ball });
      return staysIn;
    });
    stepShots(world);
    stepLevelEnd(world);
    for (const event of world.events.slice(earlier)) {
      if (event.type === 'brick-hit' && !event.brick.hitsLeft) maybeDrop(world, event.brick);
    }
    if (isCleared(world)) this.#completeLevel();
    else if (!world.balls.length) this.#loseBall();
    else stepPowerUps(world);
  }

  #completeLevel(): void {
    const { world } = this;
    const { wall, rules, quest } = world;
    const parMs = wall.hitsTaken * PAR_MS_PER_HIT;
    const bonus = world.addPoints((wall.hitsTaken * BONUS_PER_HIT * parMs) / (parMs + this.#levelMs));
    world.events.push({ type: 'level-complete', level: world.level, bonus });
    if (world.level === rules.lastLevel) {
      world.won = true;
      if (quest) world.addPoints(world.ballsLeft * quest.ballBonus);
      return this.#end();
    }
    world.level++;
    world.loadLevel();
    if (quest)
      this.#offers = drawOffers(quest.upgrades, this.#upgrades, !!rules.powerUps.length, world.random);
    this.#levelMs = 0;
    this.#serve();
  }

  #take(upgrade: Upgrade): void {
    const { world } = this;
    const perks = world.quest?.upgrades[upgrade]?.perks ?? {};
    for (const [name, amount] of Object.entries(perks)) world.perks[name as keyof Perks] += amount;
    world.ballsLeft += perks.balls ?? 0;
    this.#offers = [];
    this.#upgrades.push(upgrade);
    world.loadLevel();
    this.#serve();
    world.events.push({ type: 'upgrade', upgrade });
  }

  #loseBall(): void {
    const { world } = this;
    world.events.push({ type: 'ball-lost' });
    if (--world.ballsLeft) this.#serve();
    else this.#end();
  }

  #end(): void {
    this.world.resetForNextBall();
    this.#phase = 'game-over';
    this.world.events.push({ type: 'game-over' });
  }

  #serve(): void {
    this.world.resetForNextBall();
    this.world.motion.serve(this.world);
    this.#phase = 'ready';
  }

  #drive(speed: number, target: number | null): void {
    this.world.pad.speed = speed;
    this.world.pad.target = target;
    this.#report('input');
  }

  #report(type: 'input' | 'game-start' | 'game-pause' | 'game-resume'): void {
    // The listener is read once, so that it gets all of these events even if it removes itself partway.
    const { listener } = this;
    for (const event of this.world.events.splice(0)) listener?.(event);
    listener?.({ type });
  }
}
