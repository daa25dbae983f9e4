import { Breakout } from '../../breakout/breakout.js';
import type { Playback } from '../../breakout/replay/playback.js';
import { ReplayError } from '../../breakout/replay/replay-error.js';

const SPEEDS = [1, 2, 4, 8];

/** A replay that is being watched. */
export class Screening {
  readonly game: Breakout;
  speed = SPEEDS[0];
  hasEnded = false;
  readonly #playback: Playback<Breakout>;

  /** Throws a `ReplayError`. */
  constructor(replay: string) {
    this.#playback = Breakout.playbackOf(replay);
    this.#playback.isWatched = true;
    this.game = this.#playback.game;
    this.game.recorder = null;
  }

  /** One step faster or slower, and round from one end to the other. */
  shiftSpeed(direction: number): void {
    this.speed = SPEEDS.at((SPEEDS.indexOf(this.speed) + direction) % SPEEDS.length) as number;
  }

  /** One tick. A replay of an unfinished game ends paused, and so does one that turns out to be damaged. */
  step(): void {
    try {
      this.hasEnded ||= !this.#playback.step() || this.game.state === 'game-over';
    } catch (error) {
      if (!(error instanceof ReplayError)) throw error;
      this.hasEnded = true;
    }
    if (this.hasEnded) this.game.pause();
  }
}
