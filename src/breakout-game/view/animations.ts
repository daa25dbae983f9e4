import type { Piece } from './pieces.js';

interface Animation {
  /** Below 0 while it waits to begin. */
  ageMs: number;
  lifeMs: number;
  /** `share` runs from 0 to 1 over its life. */
  draw(share: number, ageMs: number): Piece | Piece[];
}

/** Short-lived pictures of one kind, and no more of them than a frame can afford. */
export class Animations {
  readonly #most: number;
  #running: Animation[] = [];

  constructor(most: number) {
    this.#most = most;
  }

  get areRunning(): boolean {
    return this.#running.length > 0;
  }

  get haveRoom(): boolean {
    return this.#running.length < this.#most;
  }

  add(lifeMs: number, draw: Animation['draw'], delayMs = 0): void {
    if (this.haveRoom) this.#running.push({ ageMs: -delayMs, lifeMs, draw });
  }

  advance(elapsedMs: number): void {
    if (this.areRunning)
      this.#running = this.#running.filter((each) => (each.ageMs += elapsedMs) < each.lifeMs);
  }

  drawInto(pieces: Piece[]): void {
    for (const { ageMs, lifeMs, draw } of this.#running) {
      if (ageMs < 0) continue;
      const drawn = draw(ageMs / lifeMs, ageMs);
      if (Array.isArray(drawn)) pieces.push(...drawn);
      else pieces.push(drawn);
    }
  }
}
