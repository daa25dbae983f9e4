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
/** The field's borders are obstacles this thick. */
const BORDER_THICKNESS = 1e6;

export interface Pad extends MovingObject {
  /** Pixels per 50 ms, negative to the left. */
  speed: number;
  /** Where its centre is heading, if a pointer leads it. */
  target: number | null;
}

export interface Drop extends MovingObject {
  kind: PowerUp;
}

/** What a view, a speaker or a page may want to know. `input` is any call that may set something moving. */
export type GameEvent =
  | { type: 'input' | 'game-start' | 'game-pause' | 'game-resume' | 'game-over' | 'ball-lost' }
  | { type: 'pad-bounce' | 'wall-bounce' | 'net-bounce' | 'shot' }
  | { type: 'ball-fell'; ball: Ball }
  | { type: 'brick-hit' | 'explosion' | 'lightning'; brick: Brick }
  | { type: 'steel-crumble'; bricks: Brick[] }
  | { type: 'upgrade'; upgrade: Upgrade }
  | { type: 'power-up'; powerUp: PowerUp }
  | { type: 'level-complete'; level: number; bonus: number };

/** How the pad and the balls move: classic has one way, and the other modes share another. */
export interface Motion {
  readonly tickMs: number;
  /** Whether a ball meets only what lies where a tick ends. */
  readonly canJumpOverBricks: boolean;
  /** The largest sideways share of a ball's direction. */
  readonly maxDx: number;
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
  readonly floor: Rectangle;
  /** It hangs level with the pad's underside, so no ball is ever caught under the pad. */
  readonly net: Rectangle;
  /** All but bricks that a ball can meet. */
  readonly obstacles: Rectangle[];
  readonly random: Random;
  readonly tuning: Tuning;
  /** Null in the other modes. */
  readonly quest: QuestTuning | null;
  readonly perks: Perks = { ...NO_PERKS };
  wall: Wall;
  balls: Ball[] = [];
  drops: Drop[] = [];
  shots: MovingObject[] = [];
  hasNet = false;
  /** How long each timed power-up has left. */
  effectsMs = new Map<PowerUp, number>();
  level = 1;
  score = 0;
  won = false;
  ballsLeft: number;
  /** How far balls have flown since a brick was last damaged. */
  distanceSinceBrickHit = 0;
  /** How long that has taken, over lost balls too. */
  msSinceBrickHit = 0;
  /** How long steel has been giving way, or null while it holds. */
  crumbleMs: number | null = null;
  /** How long lightning has been gathering over quest's last bricks, or null before that. */
  strikeMs: number | null = null;
  /** Until the laser fires again. */
  reloadMs = 0;
  /** Bricks broken in a row: in quest without a rest, and otherwise since a ball left the pad. */
  combo = 0;
  longestCombo = 0;
  bricksBroken = 0;
  /** Bricks that a ball may yet go straight through. */
  piercesLeft = 0;
  /** How long a ball has stuck to the pad. */
  stuckMs = 0;
  /** What happened since the game last passed it on. */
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

  /** Without the power-up that widens it. */
  get padWidth(): number {
    const { padWidth, padShrink, lastLevel, width } = this.rules;
    const { fraction = 0, minWidth = 0 } = padShrink ?? {};
    // The shrinking stops at the minimum before the upgrades count, so that a wider pad is always noticeable.
    const scale = Math.max(1 - (fraction * (this.level - 1)) / lastLevel, minWidth / padWidth);
    return clamp(Math.round(padWidth * (scale + this.perks.padWidth)), Math.max(minWidth, 4), width);
  }

  /** What the combo multiplies quest's points by. */
  get multiplier(): number {
    const { quest, combo } = this;
    return quest ? Math.min(1 + Math.floor(combo / quest.comboStep), quest.maxMultiplier) : 1;
  }

  get #piercesPerBounce(): number {
    const { quest, perks, wall } = this;
    return perks.pierces + (quest ? Math.floor(wall.squareBrickCount / quest.bricksPerPierce) : 0);
  }

  /** The pad's x that centres it on `x`, as far as the field allows. */
  padXFor(x: number): number {
    return clamp(x - this.pad.width / 2, 0, this.rules.width - this.pad.width);
  }

  speedOf(ball: Ball): number {
    const share = (this.effectsMs.has('slow') ? SLOW_FACTOR : 1) * (1 + this.perks.ballSpeed);
    return (this.motion.ballSpeed(this) + ball.boost) * share;
  }

  /** Gives points, as the upgrades scale them, and says how many that was. */
  addPoints(points: number): number {
    const scaled = Math.round(points * (1 + this.perks.points));
    this.score += scaled;
    return scaled;
  }

  /** Puts up the level's wall. */
  loadLevel(): void {
    this.wall = buildWall(this.rules, this.seed, this.level, this.perks.fuses);
    this.msSinceBrickHit = 0;
    this.crumbleMs = this.strikeMs = null;
    if (this.perks.guard) this.hasNet = true;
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

  /** Takes away all that belonged to the last ball. */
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
