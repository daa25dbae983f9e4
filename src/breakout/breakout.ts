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

/** `ready` waits for a launch: at the start, after a lost ball, and at a new level. */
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
/** A level cleared at this pace earns half the most bonus. */
const PAR_MS_PER_HIT = 1000;

/** The game's rules. They have no clock and no screen: call `step()` once for each `tickMs`. */
export class Breakout {
  /** @internal */
  readonly world: World;
  /** @internal As they were given, with the seed. */
  readonly options: BreakoutOptions;
  /** @internal Null once the game has no replay. */
  recorder: Recorder | null;
  /** @internal Whether a ball was ever launched. */
  hasStarted = false;
  /** @internal Hears what happened, once the call that caused it has left the game whole. */
  listener: ((event: GameEvent) => void) | null = null;
  #phase: Exclude<GameState, 'paused'> = 'ready';
  #paused = false;
  #gameMs = 0;
  #levelMs = 0;
  #offers: Upgrade[] = [];
  readonly #upgrades: Upgrade[] = [];

  /** Throws a RangeError that names a bad option. */
  constructor(options: BreakoutOptions = {}) {
    const rules = rulesOf(options);
    const seed = options.seed ?? crypto.getRandomValues(new Uint32Array(1))[0];
    this.world = new World(rules, rules.mode === 'classic' ? classicMotion : arcadeMotion, seed);
    this.world.motion.serve(this.world);
    this.options = { ...checkOptions(options), seed };
    if (Array.isArray(options.powerUps)) this.options.powerUps = rules.powerUps;
    this.recorder = new Recorder(this.options, this.world);
  }

  /** The game at a replay's last tick, ready to go on. Throws a `ReplayError`. */
  static fromReplay(replay: string): Breakout {
    return Breakout.playbackOf(replay).finish();
  }

  /** @internal The game before a replay's first tick, with its input. */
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

  /** The rules, the seed and all input so far, as text that is safe in a URL. Null past two hours of game time. */
  get replay(): string | null {
    return this.recorder?.text ?? null;
  }

  /** The one that was given, or else the one that was drawn. */
  get seed(): number | string {
    return this.world.seed;
  }

  get tickMs(): number {
    return this.world.motion.tickMs;
  }

  get state(): GameState {
    return this.#paused ? 'paused' : this.#phase;
  }

  get pad(): Rectangle {
    return copyRectangle(this.world.pad);
  }

  /** In arcade mode this includes the ball that waits on the pad. */
  get ballsInPlay(): Rectangle[] {
    return this.world.balls.map(copyRectangle);
  }

  /** Those standing, unbreakable ones too. */
  get bricks(): readonly Brick[] {
    return this.world.wall.standing;
  }

  get fallingPowerUps(): (Rectangle & { kind: PowerUp })[] {
    return this.world.drops.map((drop) => ({ ...copyRectangle(drop), kind: drop.kind }));
  }

  /** The timed power-ups that are in force. */
  get activePowerUps(): PowerUp[] {
    return [...this.world.effectsMs.keys()];
  }

  /** Counts the one in play. */
  get ballsLeft(): number {
    return this.world.ballsLeft;
  }

  /** Starts at 1. */
  get level(): number {
    return this.world.level;
  }

  get score(): number {
    return this.world.score;
  }

  /** Whether the game is over because its last level was cleared. */
  get won(): boolean {
    return this.world.won;
  }

  /** Bricks broken in a row. */
  get combo(): number {
    return this.world.combo;
  }

  /** The time played, the bricks broken and the longest combo so far. */
  get results(): GameResults {
    const { bricksBroken, longestCombo } = this.world;
    return { gameMs: this.#gameMs, bricks: bricksBroken, longestCombo };
  }

  /** The upgrades to choose from, between two levels of a quest. */
  get offers(): Upgrade[] {
    return [...this.#offers];
  }

  /** Those that were chosen, in order. */
  get upgrades(): Upgrade[] {
    return [...this.#upgrades];
  }

  /** Takes one of `offers`. Throws a RangeError for anything else. */
  choose(upgrade: Upgrade | (string & {})): void {
    const offer = this.#offers.find((name) => name === upgrade);
    if (!offer)
      throw new OptionError('upgrade', upgrade, `is not on offer; offers are [${this.#offers.join(', ')}]`);
    this.recorder?.record('choose', this.#offers.indexOf(offer));
    this.#take(offer);
    this.#report('input');
  }

  goLeft(): void {
    this.#drive(-this.world.padSpeed, null);
  }

  goRight(): void {
    this.#drive(this.world.padSpeed, null);
  }

  stop(): void {
    this.#drive(0, null);
  }

  /** @internal Moves the pad at a share of its speed, from -1 to 1, as a stick does. */
  tilt(share: number): void {
    this.#drive((this.world.padSpeed * Math.round(clamp(share, -1, 1) * TILT_STEPS)) / TILT_STEPS, null);
  }

  /** Sends the pad's centre to `x`: within a tick in arcade mode, at the pad's speed in classic. */
  aimAt(x: number): void {
    if (!Number.isFinite(x)) throw new OptionError('x', x, 'must be a finite number');
    this.#drive(0, x);
  }

  /** Launches the waiting ball, or lets go of one that sticks to the pad. It first takes the first offer. */
  launch(): void {
    const { world, state } = this;
    if (state === 'paused' || state === 'game-over') return;
    if (state === 'ready' || world.balls.some((ball) => ball.padOffset !== null))
      this.recorder?.record('launch');
    if (this.#offers.length) this.#take(this.#offers[0]);
    if (state === 'ready') {
      world.motion.launch(world);
      // They fan out to the other side from the first ball.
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

  pause(): void {
    if (this.#paused || this.#phase === 'game-over') return;
    this.recorder?.record('pause');
    this.#paused = true;
    this.#report('game-pause');
  }

  resume(): void {
    if (!this.#paused) return;
    this.recorder?.record('resume');
    this.#paused = false;
    this.#report('game-resume');
  }

  /** One tick of `tickMs`. */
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
    // A listener that takes itself off halfway still hears the rest.
    const { listener } = this;
    for (const event of this.world.events.splice(0)) listener?.(event);
    listener?.({ type });
  }
}
