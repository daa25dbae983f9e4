import { Breakout } from '../../breakout/breakout.js';
import type { Playback } from '../../breakout/replay/playback.js';
import { ReplayError } from '../../breakout/replay/replay-error.js';

const SPEEDS = [1, 2, 4, 8];

/** Plays a replay for someone who is watching it. */
export class ReplayViewer {
  readonly game: Breakout;
  readonly #playback: Playback<Breakout>;
  #speedIndex = 0;
  #hasEnded = false;

  /** Throws a `ReplayError` if the replay cannot be read. */
  constructor(replay: string) {
    this.#playback = Breakout.playbackOf(replay);
    this.#playback.isWatched = true;
    this.game = this.#playback.game;
    this.game.recorder = null;
  }

  get speed(): number {
    return SPEEDS[this.#speedIndex];
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  /** Goes one step faster (1) or slower (-1), and wraps around at both ends. */
  changeSpeed(direction: number): void {
    this.#speedIndex = (this.#speedIndex + direction + SPEEDS.length) % SPEEDS.length;
  }

  /** Runs one tick. The replay of an unfinished game ends paused, and so does a replay that is damaged. */
  step(): void {
    try {
      this.#hasEnded ||= !this.#playback.step() || this.game.state === 'game-over';
    } catch (error) {
      if (!(error instanceof ReplayError)) throw error;
      this.#hasEnded = true;
    }
    if (this.#hasEnded) this.game.pause();
  }
}
