import type { PageConfig } from '../config/page-config.js';
import { Store } from '../storage/store.js';
import { updateSettings, type GameSettings } from './game-settings.js';
import type { RunningGame } from './running-game.js';

/** A game, with the settings that the next game will get. */
export interface GameAndSettings {
  readonly running: RunningGame;
  readonly settings: GameSettings;
}

/**
 * Holds the result of attribute changes that the element has not applied yet.
 *
 * A page can set an attribute and read `game` at once. The page must get the game that the next update will use,
 * but reading must not end the present game, because the page may still take its change back.
 */
export class PendingConfig {
  readonly #createGame: (settings: GameSettings) => RunningGame;
  #preview: GameAndSettings | null = null;

  constructor(createGame: (settings: GameSettings) => RunningGame) {
    this.#createGame = createGame;
  }

  /** Whether `running` is the game that waits here. */
  holds(running: RunningGame): boolean {
    return running === this.#preview?.running;
  }

  /** Returns what `applied` becomes under `config`. The game stays the same unless the rules differ. */
  preview(config: PageConfig, applied: GameAndSettings | null): GameAndSettings {
    const known = [applied, this.#preview];
    const exact = known.find((each) => each?.settings.config === config);
    if (exact) return exact;
    const store = known.find((each) => each?.settings.store.key === config.storageKey)?.settings.store;
    const settings = updateSettings(applied?.settings, config, store ?? new Store(config.storageKey));
    const sameRules = known.find((each) => each?.settings.signature === settings.signature);
    return (this.#preview = { settings, running: sameRules?.running ?? this.#createGame(settings) });
  }

  clear(): void {
    this.#preview = null;
  }
}
