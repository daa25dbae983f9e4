/** Long enough to move a mouse or a thumb from a button back to the pad. */
const HOLD_MS = 1000;

/** Turns the time between frames into whole ticks, so that the frame rate makes no difference to the game. */
export class GameClock {
  readonly #tickMs: number;
  /** Time that has passed but is less than a tick. It is negative during a delay. */
  #spareMs = 0;
  #holdMs = 0;

  constructor(tickMs: number) {
    this.#tickMs = tickMs;
  }

  /** Whether the game is in play but waits a moment for the player. */
  get isHeld(): boolean {
    return this.#holdMs > 0;
  }

  /** How far the present moment is between two ticks, from 0 to 1. */
  get blend(): number {
    return this.#spareMs > -1 ? this.#spareMs / this.#tickMs : 1;
  }

  hold(): void {
    this.#holdMs = HOLD_MS;
  }

  endHold(): void {
    this.#holdMs = 0;
  }

  /** Puts off the next tick by this much game time. */
  delay(ms: number): void {
    this.#spareMs -= ms;
  }

  /** Calls `tick` once for each whole tick in the time that has passed. */
  advance(elapsedMs: number, tick: () => void): void {
    if (this.isHeld) return void (this.#holdMs -= elapsedMs);
    // The margin keeps sums such as 6 × 16.666… from falling just short of a tick.
    for (this.#spareMs += elapsedMs; this.#spareMs > this.#tickMs - 1e-6; this.#spareMs -= this.#tickMs)
      tick();
  }
}
