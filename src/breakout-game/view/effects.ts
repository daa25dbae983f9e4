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
/** Pixels per millisecond squared. */
const GRAVITY = 0.0009;
/** No place flashes, and the field does not shake, more than three times a second. */
const REST_MS = 400;
const SHAKE = [3, -3, 2, -1];
const SHAKE_STEP_MS = 35;
const TRAIL_STEP_MS = 25;

/** What is only for show: it has dice of its own, and the rules know nothing of it. */
export class Effects {
  /** Off in classic mode, and for a visitor who asks for less motion. */
  areOn = false;
  readonly #palette: Palette;
  readonly #sprites: Sprites;
  readonly #random = seededRandom(0);
  readonly #trails = new Animations(40);
  readonly #flashes = new Animations(12);
  readonly #blasts = new Animations(4);
  readonly #chips = new Animations(35);
  readonly #confetti = new Animations(300);
  readonly #points = new Animations(5);
  readonly #overAll = [this.#flashes, this.#blasts, this.#chips, this.#confetti, this.#points];
  readonly #flashedAtMs = new WeakMap<Brick, number>();
  #nowMs = 0;
  #shakenAtMs = -Infinity;
  #trailedAtMs = 0;
  /** Points pop up where the last hit or catch was, all those of one frame together. */
  #scoredAt: Rectangle | null = null;
  #shownScore = 0;

  constructor(palette: Palette, sprites: Sprites) {
    this.#palette = palette;
    this.#sprites = sprites;
  }

  get areRunning(): boolean {
    return !!this.shake || [this.#trails, ...this.#overAll].some((each) => each.areRunning);
  }

  /** How many pixels lower the whole picture is. */
  get shake(): number {
    return SHAKE[Math.floor((this.#nowMs - this.#shakenAtMs) / SHAKE_STEP_MS)] ?? 0;
  }

  advance(elapsedMs: number): void {
    this.#nowMs += elapsedMs;
    for (const each of [this.#trails, ...this.#overAll]) each.advance(elapsedMs);
  }

  hear(event: GameEvent, world: World): void {
    if (!this.areOn) return;
    const { ball, cyan, steel } = this.#palette;
    switch (event.type) {
      case 'brick-hit':
        return this.#hit(event.brick);
      case 'explosion':
        return this.#explode(event.brick);
      case 'lightning':
        return this.#strike(event.brick);
      case 'steel-crumble':
        return event.bricks.forEach((brick) => this.#burst(this.#chips, brick, steel, 2, 0));
      case 'ball-fell':
        return this.#burst(this.#chips, event.ball, ball, 7, 0.35);
      case 'net-bounce':
        return this.#burst(this.#confetti, { ...world.net, height: 2 }, cyan, 30);
      case 'power-up':
        this.#scoredAt = { ...world.pad, y: world.pad.y - 20 };
        return;
      case 'level-complete':
        this.#scoredAt = null;
        return this.#celebrate(world);
    }
  }

  /** What lies behind the balls. */
  trails(world: World, blend: number): Piece[] {
    if (this.areOn && this.#nowMs - this.#trailedAtMs >= TRAIL_STEP_MS) {
      this.#trailedAtMs = this.#nowMs;
      const color = ballColorOf(world, this.#palette);
      for (const ball of world.balls) {
        if (ball.padOffset !== null) continue;
        const [x, y] = placeOf(ball, blend);
        this.#trails.add(4.5 * TRAIL_STEP_MS, (share) => {
          const inset = Math.floor(ball.width * (0.2 + 0.3 * share));
          return block(
            mix(color, this.#palette.background, 0.4 + 0.45 * share),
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

  /** What lies over everything. */
  flourishes({ score, rules }: World): Piece[] {
    if (this.#scoredAt && score > this.#shownScore)
      this.#popUp(score - this.#shownScore, this.#scoredAt, rules.width);
    this.#scoredAt = null;
    this.#shownScore = score;
    const pieces: Piece[] = [];
    for (const each of this.#overAll) each.drawInto(pieces);
    return pieces;
  }

  #hit(brick: Brick): void {
    const { x, y, width, height } = brick;
    // A fine wall would be lost behind things larger than its bricks.
    if (width * height < CHIP_SIZE ** 2) return;
    const color = colorOf(brick, this.#palette);
    this.#scoredAt = brick;
    if (!brick.hitsLeft) this.#burst(this.#chips, brick, color, 5);
    if (this.#nowMs - (this.#flashedAtMs.get(brick) ?? -Infinity) < REST_MS) return;
    this.#flashedAtMs.set(brick, this.#nowMs);
    this.#flashes.add(70, () => block(mix(color, WHITE, 0.75), x, y, width, height));
  }

  #explode(brick: Brick): void {
    if (this.#nowMs - this.#shakenAtMs >= REST_MS) this.#shakenAtMs = this.#nowMs;
    const { yellow, red } = this.#palette;
    const [x, y, reach] = [centerX(brick), brick.y + brick.height / 2, 12 + brick.height + brick.width / 2];
    // A ring of embers that slows as it widens.
    this.#blasts.add(320, (share) =>
      Array.from({ length: 10 }, (_, index) => {
        const [angle, radius, size] = [(index * Math.PI) / 5, reach * Math.sqrt(share), 9 - 7 * share];
        const [left, top] = [
          x + radius * Math.cos(angle) - size / 2,
          y + radius * Math.sin(angle) - size / 2,
        ];
        return block(mix(yellow, red, share), left, top, size);
      }),
    );
  }

  #strike(brick: Brick): void {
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

  #popUp(points: number, at: Rectangle, fieldWidth: number): void {
    if (!this.#points.haveRoom) return;
    const isBig = points >= 100;
    const color = isBig ? this.#palette.yellow : this.#palette.ball;
    const spell = (pixel: number, x: number, y: number): Piece[] =>
      textPieces(
        [...`+${points}`].map((sign) => this.#sprites.letter(sign, pixel, isBig ? 3 : 2)),
        x,
        y,
        fieldWidth,
      );
    // Its shadow keeps it legible over any brick.
    const still = [...spell(this.#palette.background, centerX(at) + 1, 1), ...spell(color, centerX(at), 0)];
    this.#points.add(600, (share) => {
      const y = Math.round(at.y + at.height + 6 - 16 * Math.sqrt(share));
      return still.map((piece) => ({ ...piece, y: piece.y + y }));
    });
  }

  /** Confetti for a level, and fireworks for the last. */
  #celebrate({ rules: { width, height }, won }: World): void {
    const { red, yellow, green, cyan, purple } = this.#palette;
    const colors = [red, yellow, green, cyan, purple];
    for (const pixel of colors)
      this.#burst(this.#confetti, { x: 0, y: height / 3, width, height: height / 4 }, pixel, 17, 0.5, 1100);
    if (!won) return;
    for (let rocket = 0; rocket < 12; rocket++) {
      const [x, y] = [width * (0.08 + ((rocket * 0.618) % 1) * 0.84), height * (0.1 + 0.5 * this.#random())];
      this.#confetti.add(
        1200,
        (share, ageMs) =>
          Array.from({ length: 16 }, (_, index) => {
            const [angle, radius] = [(index * Math.PI) / 8, (index % 2 ? 45 : 75) * Math.sqrt(share)];
            const fallen = (GRAVITY * ageMs * ageMs) / 40;
            return block(
              colors[rocket % 5],
              x + radius * Math.cos(angle),
              y + radius * Math.sin(angle) + fallen,
              Math.ceil(7 * (1 - share)),
            );
          }),
        400 + 400 * rocket,
      );
    }
  }

  #burst(kind: Animations, from: Rectangle, pixel: number, count: number, lift = 0.14, lifeMs = 450): void {
    while (count-- && kind.haveRoom) {
      const across = this.#random();
      const [x, y] = [from.x + across * from.width, from.y + this.#random() * from.height];
      const [vx, vy] = [(across - 0.5) * 0.18, -this.#random() * lift];
      kind.add(lifeMs, (share, ageMs) =>
        block(
          pixel,
          x + vx * ageMs,
          y + vy * ageMs + (GRAVITY * ageMs * ageMs) / 2,
          Math.ceil(CHIP_SIZE * (1 - share)),
        ),
      );
    }
  }
}
