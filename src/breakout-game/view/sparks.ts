import { seededRandom } from '../../breakout/random.js';
import type { Rectangle } from '../../gdk/geometry.js';
import type { Piece } from './pieces.js';

const PER_BURST = 7;
const FIRST_SIZE = 5;
const MOST_SPARKS = 35;
const LIFE_MS = 450;
/** Pixels per millisecond squared. */
const GRAVITY = 0.0009;

interface Spark {
  x: number;
  y: number;
  vx: number;
  vy: number;
  pixel: number;
  ageMs: number;
  lifeMs: number;
}

/** Chips that fly from a broken brick. They are only for show, so they have dice of their own. */
export class Sparks {
  readonly #random = seededRandom(0);
  #sparks: Spark[] = [];

  get areFlying(): boolean {
    return this.#sparks.length > 0;
  }

  /** `scale` multiplies how many there are and how long they last. */
  burst({ x, y, width, height }: Rectangle, pixel: number, lift = 0.14, scale = 1): void {
    // A fine wall would be lost behind chips larger than its bricks.
    if (width * height < FIRST_SIZE ** 2) return;
    for (let i = 0; i < PER_BURST * scale && this.#sparks.length < MOST_SPARKS * scale; i++) {
      const across = this.#random();
      const [vx, vy] = [(across - 0.5) * 0.18, -this.#random() * lift];
      this.#sparks.push({
        x: x + across * width,
        y: y + this.#random() * height,
        vx,
        vy,
        pixel,
        ageMs: 0,
        lifeMs: LIFE_MS * scale,
      });
    }
  }

  advance(elapsedMs: number): void {
    if (this.areFlying)
      this.#sparks = this.#sparks.filter((spark) => (spark.ageMs += elapsedMs) < spark.lifeMs);
  }

  pieces(): Piece[] {
    return this.#sparks.map(({ x, y, vx, vy, pixel, ageMs, lifeMs }) => {
      const size = Math.ceil(FIRST_SIZE * (1 - ageMs / lifeMs));
      const fallen = vy * ageMs + (GRAVITY * ageMs * ageMs) / 2;
      return {
        x: Math.round(x + vx * ageMs),
        y: Math.round(y + fallen),
        width: size,
        height: size,
        paint: pixel,
      };
    });
  }
}
