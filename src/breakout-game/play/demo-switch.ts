import type { PageConfig } from '../config/page-config.js';
import type { RunningGame } from './running-game.js';

/** Decides whether the game plays itself, from `autoplay`, `attract` and what the visitor has done. */
export class DemoSwitch {
  readonly #prefersReducedMotion: () => boolean;
  #wasTakenOver = false;

  constructor(prefersReducedMotion: () => boolean) {
    this.#prefersReducedMotion = prefersReducedMotion;
  }

  /** The visitor plays from now on, also in later games. */
  takeOver(): void {
    this.#wasTakenOver = true;
  }

  /** Lets the demo run again after the visitor took over. */
  allowDemo(): void {
    this.#wasTakenOver = false;
  }

  /** Returns whether `running` should play itself, now that the configuration has gone from `previous` to `config`. */
  update(running: RunningGame, { autoplay, attract }: PageConfig, previous?: PageConfig): boolean {
    if (autoplay !== previous?.autoplay || attract !== previous.attract) this.allowDemo();
    // An `attract` demo never takes a game away from a person.
    if (attract && running.isHuman && running.game.hasStarted) this.takeOver();
    return !this.#wasTakenOver && (attract ? !this.#prefersReducedMotion() : autoplay);
  }
}
