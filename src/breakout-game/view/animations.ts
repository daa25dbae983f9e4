import type { Piece } from './pieces.js';

interface Animation {
  /** The age is negative while the animation waits for its delay to pass. */
  ageMs: number;
  durationMs: number;
  /** `progress` goes from 0 to 1 during the animation. */
  draw(progress: number, ageMs: number): Piece | Piece[];
}

/** A group of short animations of one kind. Their number is limited, so that frames stay fast. */
export class Animations {
  readonly #maxCount: number;
  #running: Animation[] = [];

  constructor(maxCount: number) {
    this.#maxCount = maxCount;
  }

  get isRunning(): boolean {
    return this.#running.length > 0;
  }

  get hasRoom(): boolean {
    return this.#running.length < this.#maxCount;
  }

  add(durationMs: number, draw: Animation['draw'], delayMs = 0): void {
    if (this.hasRoom) this.#running.push({ ageMs: -delayMs, durationMs, draw });
  }

  advance(elapsedMs: number): void {
    if (this.isRunning)
      this.#running = this.#running.filter((each) => (each.ageMs += elapsedMs) < each.durationMs);
  }

  drawInto(pieces: Piece[]): void {
    for (const { ageMs, durationMs, draw } of this.#running) {
      if (ageMs < 0) continue;
      const drawn = draw(ageMs / durationMs, ageMs);
      if (Array.isArray(drawn)) pieces.push(...drawn);
      else pieces.push(drawn);
    }
  }
}
