import { arcadeMotion } from './motion/arcade-motion.js';
import { classicMotion } from './motion/classic-motion.js';
import { buildWall } from './levels/levels.js';
import { rectangleOf, type Rectangle } from './measures.js';
import { OptionError } from './options/option-error.js';
import type { BreakoutOptions, PowerUp } from './options/options.js';
import { maybeDrop, stepPowerUps } from './power-ups/power-ups.js';
import { seededRandom } from './random.js';
import { rulesOf } from './options/rules.js';
import type { Brick } from './levels/wall.js';
import { World, type Happening } from './world.js';

/** `ready` waits for a launch: at the start, after a lost ball, and at a new level. */
export type GameState = 'ready' | 'playing' | 'paused' | 'game-over';

const BONUS_PER_HIT = 40;
/** A level cleared at this pace earns half the most bonus. */
const PAR_MS_PER_HIT = 1000;

/** The game's rules. They have no clock and no screen: call `step()` once for each `tickMs`. */
export class Breakout {
  /** @internal */
  readonly world: World;
  /** @internal Whether a ball was ever launched. */
  hasStarted = false;
  /** @internal Hears what happened, once the call that caused it has left the game whole. */
  listener: ((happening: Happening) => void) | null = null;
  #phase: Exclude<GameState, 'paused'> = 'ready';
  #paused = false;
  #levelMs = 0;

  /** Throws a RangeError that names a bad option. */
  constructor(options: BreakoutOptions = {}) {
    const rules = rulesOf(options);
    const seed = options.seed ?? crypto.getRandomValues(new Uint32Array(1))[0];
    this.world = new World(
      rules,
      rules.mode === 'classic' ? classicMotion : arcadeMotion,
      seededRandom(seed),
    );
    this.world.motion.serve(this.world);
  }

  get tickMs(): number {
    return this.world.motion.tickMs;
  }

  get state(): GameState {
    return this.#paused ? 'paused' : this.#phase;
  }

  get pad(): Rectangle {
    return rectangleOf(this.world.pad);
  }

  /** In arcade mode this includes the ball that waits on the pad. */
  get ballsInPlay(): Rectangle[] {
    return this.world.balls.map(rectangleOf);
  }

  /** Those standing, unbreakable ones too. */
  get bricks(): readonly Brick[] {
    return this.world.wall.standing;
  }

  get fallingPowerUps(): (Rectangle & { kind: PowerUp })[] {
    return this.world.drops.map((drop) => ({ ...rectangleOf(drop), kind: drop.kind }));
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

  goLeft(): void {
    this.#drive(-this.world.padSpeed, null);
  }

  goRight(): void {
    this.#drive(this.world.padSpeed, null);
  }

  stop(): void {
    this.#drive(0, null);
  }

  /** Sends the pad's centre to `x`: within a tick in arcade mode, at the pad's speed in classic. */
  aimAt(x: number): void {
    if (!Number.isFinite(x)) throw new OptionError('x', x, 'must be a finite number');
    this.#drive(0, x);
  }

  /** Launches the waiting ball, or lets go of one that sticks to the pad. */
  launch(): void {
    const { world, state } = this;
    if (state === 'paused' || state === 'game-over') return;
    if (state === 'ready') world.motion.launch(world);
    world.release();
    this.#phase = 'playing';
    const isFirst = !this.hasStarted;
    this.hasStarted = true;
    this.#report(isFirst ? 'game-start' : 'input');
  }

  pause(): void {
    if (this.#paused || this.#phase === 'game-over') return;
    this.#paused = true;
    this.#report('game-pause');
  }

  resume(): void {
    if (!this.#paused) return;
    this.#paused = false;
    this.#report('game-resume');
  }

  /** One tick of `tickMs`. */
  step(): void {
    const { world, state } = this;
    if (state === 'paused' || state === 'game-over') return;
    for (const mover of [world.pad, ...world.balls]) [mover.lastX, mover.lastY] = [mover.x, mover.y];
    world.motion.movePad(world);
    for (const ball of world.balls) world.carry(ball);
    if (state === 'playing') this.#play();
    this.#report('input');
  }

  #play(): void {
    const { world } = this;
    this.#levelMs += this.tickMs;
    const earlier = world.happenings.length;
    world.balls = world.balls.filter((ball) => {
      const staysIn = ball.restsAt !== null || world.motion.moveBall(world, ball);
      if (!staysIn) world.happenings.push({ type: 'ball-fell', ball });
      return staysIn;
    });
    for (const happening of world.happenings.slice(earlier)) {
      if (happening.type === 'brick-hit' && !happening.brick.hitsLeft) maybeDrop(world, happening.brick);
    }
    if (!world.wall.breakableCount) this.#completeLevel();
    else if (!world.balls.length) this.#loseBall();
    else stepPowerUps(world);
  }

  #completeLevel(): void {
    const { world } = this;
    const parMs = world.wall.totalHits * PAR_MS_PER_HIT;
    const bonus = Math.round((world.wall.totalHits * BONUS_PER_HIT * parMs) / (parMs + this.#levelMs));
    world.score += bonus;
    world.happenings.push({ type: 'level-complete', level: world.level, bonus });
    world.wall = buildWall(world.rules, ++world.level);
    this.#levelMs = 0;
    this.#serve();
  }

  #loseBall(): void {
    const { world } = this;
    world.happenings.push({ type: 'ball-lost' });
    if (--world.ballsLeft) return this.#serve();
    world.clear();
    this.#phase = 'game-over';
    world.happenings.push({ type: 'game-over' });
  }

  #serve(): void {
    this.world.clear();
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
    for (const happening of this.world.happenings.splice(0)) listener?.(happening);
    listener?.({ type });
  }
}
