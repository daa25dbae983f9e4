import type { Ball, Mover } from './motion/ball.js';
import { buildWall } from './levels/levels.js';
import { centerX, clamp, PAD_HEIGHT } from './measures.js';
import type { PowerUp } from './options/options.js';
import type { Random } from './random.js';
import type { Rules } from './options/rules.js';
import { isSteel, type Brick, type Wall } from './levels/wall.js';

const POINTS_PER_HIT = 10;
const LONGEST_STREAK = 5;
const SLOW_SHARE = 0.65;

export interface Pad extends Mover {
  /** Pixels per 50 ms, negative to the left. */
  speed: number;
  /** Where its centre is heading, if a pointer leads it. */
  target: number | null;
}

export interface Drop extends Mover {
  kind: PowerUp;
}

/** What a view, a speaker or a page may want to know. `input` is any call that may set something moving. */
export type Happening =
  | { type: 'input' | 'game-start' | 'game-pause' | 'game-resume' | 'game-over' | 'ball-lost' }
  | { type: 'pad-bounce' | 'wall-bounce' }
  | { type: 'ball-fell'; ball: Ball }
  | { type: 'brick-hit'; brick: Brick }
  | { type: 'power-up'; powerUp: PowerUp }
  | { type: 'level-complete'; level: number; bonus: number };

/** How the pad and the balls move: all that differs between the two modes. */
export interface Motion {
  readonly tickMs: number;
  /** The largest sideways share of a ball's direction. */
  readonly flattest: number;
  /** The level's ball speed. */
  ballSpeed(world: World): number;
  /** Makes ready for the next ball. */
  serve(world: World): void;
  launch(world: World): void;
  movePad(world: World): void;
  /** False if the ball was lost. */
  moveBall(world: World, ball: Ball): boolean;
}

/** Everything on the field. */
export class World {
  readonly pad: Pad;
  wall: Wall;
  balls: Ball[] = [];
  drops: Drop[] = [];
  /** How long each timed power-up has left. */
  effectsMs = new Map<PowerUp, number>();
  level = 1;
  score = 0;
  ballsLeft: number;
  /** How far balls have flown since a brick was last damaged. */
  fruitlessFlight = 0;
  /** How long a ball has stuck to the pad. */
  restMs = 0;
  /** What happened since the game last passed it on. */
  readonly happenings: Happening[] = [];
  #streak = 0;

  constructor(
    readonly rules: Rules,
    readonly motion: Motion,
    readonly random: Random,
  ) {
    const { width, height, padWidth, balls } = rules;
    const [x, y] = [(width - padWidth) >> 1, height - 2 * PAD_HEIGHT];
    this.pad = { x, y, lastX: x, lastY: y, width: padWidth, height: PAD_HEIGHT, speed: 0, target: null };
    this.wall = buildWall(rules, 1);
    this.ballsLeft = balls;
  }

  get padSpeed(): number {
    return this.rules.padSpeed + this.rules.levelAcceleration * (this.level - 1);
  }

  /** The pad's x that centres it on `x`, as far as the field allows. */
  padXFor(x: number): number {
    return clamp(x - this.pad.width / 2, 0, this.rules.width - this.pad.width);
  }

  speedOf(ball: Ball): number {
    return (this.motion.ballSpeed(this) + ball.boost) * (this.effectsMs.has('slow') ? SLOW_SHARE : 1);
  }

  pierces(brick: Brick): boolean {
    return this.effectsMs.has('pierce') && !isSteel(brick);
  }

  /** Each brick broken before the ball is back at the pad is worth more than the last. */
  hitBrick(brick: Brick): void {
    if (!isSteel(brick)) {
      const hits = this.pierces(brick) ? brick.hitsLeft : 1;
      this.wall.damage(brick, hits);
      this.fruitlessFlight = 0;
      this.score += POINTS_PER_HIT * (hits + this.#streak);
      if (!brick.hitsLeft) this.#streak = Math.min(this.#streak + 1, LONGEST_STREAK - 1);
    }
    this.happenings.push({ type: 'brick-hit', brick });
  }

  /** Turns a ball up. A pad that moves its way speeds it up; one that moves against it slows it. */
  bounceOffPad(ball: Ball, padMovement: number): void {
    ball.dy = -Math.abs(ball.dy);
    if (padMovement) {
      ball.boost = Math.max(
        0,
        ball.boost + this.rules.hitAcceleration * (ball.dx * padMovement > 0 ? 1 : -1),
      );
    }
    if (this.effectsMs.has('sticky')) ball.restsAt = centerX(ball) - centerX(this.pad);
    this.#streak = 0;
    this.happenings.push({ type: 'pad-bounce' });
  }

  /** Keeps a resting ball on the pad. */
  carry(ball: Ball): void {
    if (ball.restsAt === null) return;
    const { pad } = this;
    const offset = clamp(ball.restsAt, -pad.width / 2, pad.width / 2);
    ball.x = clamp(Math.round(centerX(pad) + offset - ball.width / 2), 0, this.rules.width - ball.width);
    ball.y = pad.y - ball.height;
  }

  release(): void {
    for (const ball of this.balls) ball.restsAt = null;
    this.restMs = 0;
  }

  /** Takes away all that belonged to the last ball. */
  clear(): void {
    this.balls = [];
    this.drops = [];
    this.effectsMs.clear();
    this.fruitlessFlight = this.#streak = this.restMs = 0;
    this.resizePad(this.rules.padWidth);
  }

  resizePad(width: number): void {
    const center = centerX(this.pad);
    if (width === this.pad.width) return;
    this.pad.width = width;
    this.pad.x = this.pad.lastX = Math.round(this.padXFor(center));
  }
}
