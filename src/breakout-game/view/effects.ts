import type { Brick } from '../../breakout/levels/brick.js';
import { centerX } from '../../breakout/measures.js';
import { seededRandom } from '../../breakout/random.js';
import type { GameEvent, World } from '../../breakout/world.js';
import type { Rectangle } from '../../gdk/geometry.js';
import { Animations } from './animations.js';
import { colorOf } from './bricks.js';
import { mix, WHITE, type Palette } from './palette.js';
import { ballColorOf, block, frameRound, placeOf, textPieces, type Piece } from './pieces.js';
import type { Sprites } from './sprites.js';

const CHIP_SIZE = 5;
/** The acceleration of falling particles, in pixels per millisecond squared. */
const GRAVITY = 0.0009;
/** For photosensitive players, no place flashes and the field does not shake more than three times a second. */
const MIN_FLASH_INTERVAL_MS = 400;
const SHAKE_OFFSETS = [3, -3, 2, -1];
const SHAKE_STEP_MS = 35;
const TRAIL_STEP_MS = 25;

/** Visual effects, such as particles and flashes. They have their own random numbers, and never affect the game. */
export class Effects {
  /** Effects are off in classic mode, and for a visitor who prefers reduced motion. */
  isEnabled = false;
  readonly #palette: Palette;
  readonly #sprites: Sprites;
  readonly #random = seededRandom(0);
  readonly #trails = new Animations(40);
  readonly #flashes = new Animations(12);
  readonly #blasts = new Animations(4);
  readonly #chips = new Animations(35);
  readonly #confetti = new Animations(300);
  readonly #points = new Animations(5);
  readonly #foreground = [this.#flashes, this.#blasts, this.#chips, this.#confetti, this.#points];
  readonly #flashedAtMs = new WeakMap<Brick, number>();
  #nowMs = 0;
  #shakenAtMs = -Infinity;
  #trailedAtMs = 0;
  /** Where the last hit or catch happened. All the points of one frame appear there as one number. */
  #scoredAt: Rectangle | null = null;
  #shownScore = 0;

  constructor(palette: Palette, sprites: Sprites) {
    this.#palette = palette;
    this.#sprites = sprites;
  }

  get isRunning(): boolean {
    return !!this.shake || [this.#trails, ...this.#foreground].some((each) => each.isRunning);
  }

  /** How many pixels the shake moves the whole picture down at this moment. */
  get shake(): number {
    return SHAKE_OFFSETS[Math.floor((this.#nowMs - this.#shakenAtMs) / SHAKE_STEP_MS)] ?? 0;
  }

  advance(elapsedMs: number): void {
    this.#nowMs += elapsedMs;
    for (const each of [this.#trails, ...this.#foreground]) each.advance(elapsedMs);
  }

  handleEvent(event: GameEvent, world: World): void {
    if (!this.isEnabled) return;
    const { ball, cyan, steel } = this.#palette;
    switch (event.type) {
      case 'brick-hit':
        return this.#showHit(event.brick);
      case 'explosion':
        return this.#showExplosion(event.brick);
      case 'lightning':
        return this.#showLightning(event.brick);
      case 'steel-crumble':
        return event.bricks.forEach((brick) => this.#addParticles(this.#chips, brick, steel, 2, 0));
      case 'ball-fell':
        return this.#addParticles(this.#chips, event.ball, ball, 7, 0.35);
      case 'net-bounce':
        return this.#addParticles(this.#confetti, { ...world.net, height: 2 }, cyan, 30);
      case 'power-up':
        this.#scoredAt = { ...world.pad, y: world.pad.y - 20 };
        return;
      case 'level-complete':
        this.#scoredAt = null;
        return this.#celebrate(world);
    }
  }

  /** Returns the trails, which are drawn behind the balls. */
  trailPieces(world: World, blend: number): Piece[] {
    if (this.isEnabled && this.#nowMs - this.#trailedAtMs >= TRAIL_STEP_MS) {
      this.#trailedAtMs = this.#nowMs;
      const color = ballColorOf(world, this.#palette);
      for (const ball of world.balls) {
        if (ball.padOffset !== null) continue;
        const [x, y] = placeOf(ball, blend);
        this.#trails.add(4.5 * TRAIL_STEP_MS, (progress) => {
          const inset = Math.floor(ball.width * (0.2 + 0.3 * progress));
          return block(
            mix(color, this.#palette.background, 0.4 + 0.45 * progress),
            x + inset,
            y + inset,
            ball.width - 2 * inset,
          );
        });
      }
    }
    const pieces: Piece[] = [];
    this.#trails.drawInto(pieces);
    return pieces;
  }

  /** Returns the effects that are drawn in front of everything else. */
  foregroundPieces({ score, rules }: World): Piece[] {
    if (this.#scoredAt && score > this.#shownScore)
      this.#showPoints(score - this.#shownScore, this.#scoredAt, rules.width);
    this.#scoredAt = null;
    this.#shownScore = score;
    const pieces: Piece[] = [];
    for (const each of this.#foreground) each.drawInto(pieces);
    return pieces;
  }

  #showHit(brick: Brick): void {
    const { x, y, width, height } = brick;
    // In a wall of tiny bricks, the effects would be larger than the bricks and would hide them.
    if (width * height < CHIP_SIZE ** 2) return;
    const color = colorOf(brick, this.#palette);
    this.#scoredAt = brick;
    if (!brick.hitsLeft) this.#addParticles(this.#chips, brick, color, 5);
    if (this.#nowMs - (this.#flashedAtMs.get(brick) ?? -Infinity) < MIN_FLASH_INTERVAL_MS) return;
    this.#flashedAtMs.set(brick, this.#nowMs);
    this.#flashes.add(70, () => block(mix(color, WHITE, 0.75), x, y, width, height));
  }

  #showExplosion(brick: Brick): void {
    if (this.#nowMs - this.#shakenAtMs >= MIN_FLASH_INTERVAL_MS) this.#shakenAtMs = this.#nowMs;
    const { yellow, red } = this.#palette;
    const [x, y, reach] = [centerX(brick), brick.y + brick.height / 2, 12 + brick.height + brick.width / 2];
    // The explosion is a ring of sparks that slows down as it grows.
    this.#blasts.add(320, (progress) =>
      Array.from({ length: 10 }, (_, index) => {
        const [angle, radius, size] = [(index * Math.PI) / 5, reach * Math.sqrt(progress), 9 - 7 * progress];
        const [left, top] = [
          x + radius * Math.cos(angle) - size / 2,
          y + radius * Math.sin(angle) - size / 2,
        ];
        return block(mix(yellow, red, progress), left, top, size);
      }),
    );
  }

  #showLightning(brick: Brick): void {
    const color = mix(this.#palette.cyan, this.#palette.ball, 0.6);
    const bolt = frameRound(brick, 4, color);
    for (let [x, y] = [centerX(brick), brick.y]; y > 0; y -= 12) {
      const turn = Math.round((this.#random() - 0.5) * 14);
      bolt.push(
        block(color, x, y - 12, 3, 12),
        block(color, Math.min(x, x + turn), y - 12, Math.abs(turn) + 3, 2),
      );
      x += turn;
    }
    this.#confetti.add(200, () => bolt);
  }

  #showPoints(points: number, at: Rectangle, fieldWidth: number): void {
    if (!this.#points.hasRoom) return;
    const isBig = points >= 100;
    const color = isBig ? this.#palette.yellow : this.#palette.ball;
    const label = (pixel: number, x: number, y: number): Piece[] =>
      textPieces(
        [...`+${points}`].map((sign) => this.#sprites.letter(sign, pixel, isBig ? 3 : 2)),
        x,
        y,
        fieldWidth,
      );
    // A shadow keeps the number readable in front of any brick.
    const pieces = [...label(this.#palette.background, centerX(at) + 1, 1), ...label(color, centerX(at), 0)];
    this.#points.add(600, (progress) => {
      const y = Math.round(at.y + at.height + 6 - 16 * Math.sqrt(progress));
      return pieces.map((piece) => ({ ...piece, y: piece.y + y }));
    });
  }

  /** Shows confetti after a level, and also fireworks when the game is won. */
  #celebrate({ rules: { width, height }, won }: World): void {
    const { red, yellow, green, cyan, purple } = this.#palette;
    const colors = [red, yellow, green, cyan, purple];
    for (const pixel of colors)
      this.#addParticles(
        this.#confetti,
        { x: 0, y: height / 3, width, height: height / 4 },
        pixel,
        17,
        0.5,
        1100,
      );
    if (!won) return;
    for (let rocket = 0; rocket < 12; rocket++) {
      const [x, y] = [width * (0.08 + ((rocket * 0.618) % 1) * 0.84), height * (0.1 + 0.5 * this.#random())];
      this.#confetti.add(
        1200,
        (progress, ageMs) =>
          Array.from({ length: 16 }, (_, index) => {
            const [angle, radius] = [(index * Math.PI) / 8, (index % 2 ? 45 : 75) * Math.sqrt(progress)];
            const fallen = (GRAVITY * ageMs * ageMs) / 40;
            return block(
              colors[rocket % 5],
              x + radius * Math.cos(angle),
              y + radius * Math.sin(angle) + fallen,
              Math.ceil(7 * (1 - progress)),
            );
          }),
        400 + 400 * rocket,
      );
    }
  }

  #addParticles(
    group: Animations,
    from: Rectangle,
    pixel: number,
    count: number,
    lift = 0.14,
    durationMs = 450,
  ): void {
    while (count-- && group.hasRoom) {
      const across = this.#random();
      const [x, y] = [from.x + across * from.width, from.y + this.#random() * from.height];
      const [vx, vy] = [(across - 0.5) * 0.18, -this.#random() * lift];
      group.add(durationMs, (progress, ageMs) =>
        block(
          pixel,
          x + vx * ageMs,
          y + vy * ageMs + (GRAVITY * ageMs * ageMs) / 2,
          Math.ceil(CHIP_SIZE * (1 - progress)),
        ),
      );
    }
  }
}
