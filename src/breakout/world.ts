import { EDITIONS } from './editions/editions.js';
import type { QuestTuning, Tuning } from './editions/tuning.js';
import type { Brick } from './levels/brick.js';
import { buildWall } from './levels/levels.js';
import type { Wall } from './levels/wall.js';
import { centerX, clamp, PAD_HEIGHT, type Rectangle } from './measures.js';
import type { Ball, MovingObject } from './motion/ball.js';
import type { PowerUp } from './power-ups/names.js';
import type { Rules } from './options/rules.js';
import { NO_PERKS, type Perks, type Upgrade } from './quest/upgrades.js';
import { seededRandom, type Random } from './random.js';

const SLOW_FACTOR = 0.65;
/** The borders of the field are obstacles of this thickness. */
const BORDER_THICKNESS = 1e6;

export interface Pad extends MovingObject {
  /** The speed in pixels per 50 ms. It is negative when the pad moves to the left. */
  speed: number;
  /** The position that a pointer has sent the pad's centre to, or null if there is none. */
  target: number | null;
}

export interface Drop extends MovingObject {
  kind: PowerUp;
}

/**
 * Something that happened in a game, for the view, the sound or the page. `input` follows any call that may have
 * set something moving.
 */
export type GameEvent =
  | { type: 'input' | 'game-start' | 'game-pause' | 'game-resume' | 'game-over' | 'ball-lost' }
  | { type: 'pad-bounce' | 'wall-bounce' | 'net-bounce' | 'shot' }
  | { type: 'ball-fell'; ball: Ball }
  | { type: 'brick-hit' | 'explosion' | 'lightning'; brick: Brick }
  | { type: 'steel-crumble'; bricks: Brick[] }
  | { type: 'upgrade'; upgrade: Upgrade }
  | { type: 'power-up'; powerUp: PowerUp }
  | { type: 'level-complete'; level: number; bonus: number };

/** How the pad and the balls move. Classic mode has one implementation, and arcade and quest share another. */
export interface Motion {
  readonly tickMs: number;
  /** Whether collisions are tested only at the end of a tick, so that a fast ball can jump over a brick. */
  readonly canJumpOverBricks: boolean;
  /** The largest `dx` that a ball can have. */
  readonly maxDx: number;
  /** The speed of a ball in the current level. */
  ballSpeed(world: World): number;
  /** Prepares the pad and the ball for the next launch. */
  serve(world: World): void;
  launch(world: World): void;
  movePad(world: World): void;
  /** Moves a ball for one tick. Returns false if the ball was lost. */
  moveBall(world: World, ball: Ball): boolean;
}

/** The state of everything on the field. */
export class World {
  readonly pad: Pad;
  readonly floor: Rectangle;
  /** The net hangs level with the underside of the pad, so that a ball can never be trapped under the pad. */
  readonly net: Rectangle;
  /** Everything that a ball can hit, except the bricks. */
  readonly obstacles: Rectangle[];
  readonly random: Random;
  readonly tuning: Tuning;
  /** The tuning that only a quest has. It is null in the other modes. */
  readonly quest: QuestTuning | null;
  readonly perks: Perks = { ...NO_PERKS };
  wall: Wall;
  balls: Ball[] = [];
  drops: Drop[] = [];
  shots: MovingObject[] = [];
  hasNet = false;
  /** The time that each active power-up has left. */
  effectsMs = new Map<PowerUp, number>();
  level = 1;
  score = 0;
  won = false;
  ballsLeft: number;
  /** How far balls have flown since a brick was last damaged. */
  distanceSinceBrickHit = 0;
  /** The time since a brick was last damaged. Losing a ball does not reset it. */
  msSinceBrickHit = 0;
  /** How long the steel has been crumbling, or null while it is intact. */
  crumbleMs: number | null = null;
  /** The time since lightning appeared or last struck in a quest, or null while there is no lightning. */
  strikeMs: number | null = null;
  /** The time until the laser fires again. */
  reloadMs = 0;
  /** The number of bricks broken in a row. See `Breakout.combo`. */
  combo = 0;
  longestCombo = 0;
  bricksBroken = 0;
  /** The number of bricks that a ball can still go straight through. */
  piercesLeft = 0;
  /** How long a ball has been stuck to the pad. */
  stuckMs = 0;
  /** The events that the game has not yet passed to its listener. */
  readonly events: GameEvent[] = [];

  constructor(
    readonly rules: Rules,
    readonly motion: Motion,
    readonly seed: number | string,
  ) {
    this.random = seededRandom(seed);
    const edition = EDITIONS[rules.edition];
    this.quest = rules.mode === 'quest' ? edition.quest : null;
    this.tuning = edition[rules.mode];
    const { width, height, padWidth, balls } = rules;
    const [x, y] = [(width - padWidth) >> 1, height - 2 * PAD_HEIGHT];
    this.pad = { x, y, lastX: x, lastY: y, width: padWidth, height: PAD_HEIGHT, speed: 0, target: null };
    this.floor = { x: -BORDER_THICKNESS, y: height, width: 2 * BORDER_THICKNESS, height: BORDER_THICKNESS };
    this.net = { x: 0, y: y + PAD_HEIGHT, width, height: 0 };
    const sides = [-BORDER_THICKNESS, width].map((left) => ({
      x: left,
      y: -BORDER_THICKNESS,
      width: BORDER_THICKNESS,
      height: 2 * BORDER_THICKNESS,
    }));
    this.obstacles = [this.pad, ...sides, { ...this.floor, y: -BORDER_THICKNESS }, this.floor, this.net];
    this.wall = buildWall(rules, seed, 1, 0);
    this.ballsLeft = balls;
    this.piercesLeft = this.#piercesPerBounce;
  }

  get padSpeed(): number {
    return this.rules.padSpeed + this.rules.levelAcceleration * (this.level - 1);
  }

  /** The width of the pad in this level, without the `wide` power-up. */
  get padWidth(): number {
    const { padWidth, padShrink, lastLevel, width } = this.rules;
    const { fraction = 0, minWidth = 0 } = padShrink ?? {};
    // The shrinking stops at the minimum before the upgrades count, so that a wider pad is always noticeable.
    const scale = Math.max(1 - (fraction * (this.level - 1)) / lastLevel, minWidth / padWidth);
    return clamp(Math.round(padWidth * (scale + this.perks.padWidth)), Math.max(minWidth, 4), width);
  }

  /** The factor by which the combo multiplies the points in a quest. */
  get multiplier(): number {
    const { quest, combo } = this;
    return quest ? Math.min(1 + Math.floor(combo / quest.comboStep), quest.maxMultiplier) : 1;
  }

  get #piercesPerBounce(): number {
    const { quest, perks, wall } = this;
    return perks.pierces + (quest ? Math.floor(wall.squareBrickCount / quest.bricksPerPierce) : 0);
  }

  /** The position of the pad's left edge that centres the pad on `x`, as far as the field allows. */
  padXFor(x: number): number {
    return clamp(x - this.pad.width / 2, 0, this.rules.width - this.pad.width);
  }

  speedOf(ball: Ball): number {
    const factor = (this.effectsMs.has('slow') ? SLOW_FACTOR : 1) * (1 + this.perks.ballSpeed);
    return (this.motion.ballSpeed(this) + ball.boost) * factor;
  }

  /** Adds points to the score, scaled by the upgrades. Returns the number of points that were added. */
  addPoints(points: number): number {
    const scaled = Math.round(points * (1 + this.perks.points));
    this.score += scaled;
    return scaled;
  }

  /** Builds the wall of the current level, and resets what belongs to a level. */
  loadLevel(): void {
    this.wall = buildWall(this.rules, this.seed, this.level, this.perks.fuses);
    this.msSinceBrickHit = 0;
    this.crumbleMs = this.strikeMs = null;
    if (this.perks.guard) this.hasNet = true;
  }

  /**
   * Turns a ball upwards. A pad that moves in the ball's direction speeds it up, and one that moves against it
   * slows it down.
   */
  bounceOffPad(ball: Ball, padMovement: number): void {
    ball.dy = -Math.abs(ball.dy);
    if (padMovement) {
      ball.boost = Math.max(
        0,
        ball.boost + this.rules.hitAcceleration * (ball.dx * padMovement > 0 ? 1 : -1),
      );
    }
    if (this.effectsMs.has('sticky')) ball.padOffset = centerX(ball) - centerX(this.pad);
    if (!this.quest) this.combo = 0;
    this.piercesLeft = this.#piercesPerBounce;
    this.events.push({ type: 'pad-bounce' });
  }

  /** Keeps a resting ball on the pad. */
  moveWithPad(ball: Ball): void {
    if (ball.padOffset === null) return;
    const { pad } = this;
    const offset = clamp(ball.padOffset, -pad.width / 2, pad.width / 2);
    ball.x = clamp(Math.round(centerX(pad) + offset - ball.width / 2), 0, this.rules.width - ball.width);
    ball.y = pad.y - ball.height;
  }

  releaseBalls(): void {
    for (const ball of this.balls) ball.padOffset = null;
    this.stuckMs = 0;
  }

  /** Removes the balls, the power-ups and everything else that ends when a ball is lost. */
  resetForNextBall(): void {
    this.balls = [];
    this.drops = [];
    this.shots = [];
    this.effectsMs.clear();
    this.distanceSinceBrickHit = this.combo = this.stuckMs = this.reloadMs = 0;
    this.piercesLeft = this.#piercesPerBounce;
    this.resizePad(this.padWidth);
  }

  resizePad(width: number): void {
    const center = centerX(this.pad);
    if (width === this.pad.width) return;
    this.pad.width = width;
    this.pad.x = this.pad.lastX = Math.round(this.padXFor(center));
  }
}
