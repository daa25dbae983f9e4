import type { Breakout } from '../../breakout/breakout.js';
import type { Store } from '../storage/store.js';

/** Compares one game's score with the best score for its settings, and stores a new best. */
export class BestScore {
  readonly #game: Breakout;
  readonly #store: Store;
  readonly #key: string;
  #toBeat: number;
  #counts = true;

  /** `previous` belongs to the game that this one replaces, whose score may not be stored yet. */
  constructor(game: Breakout, store: Store, key: string, previous?: BestScore) {
    this.#game = game;
    this.#store = store;
    this.#key = key;
    const hasSameKey = previous && previous.#store === store && previous.#key === key;
    this.#toBeat = Math.max(store.best(key), hasSameKey ? previous.value : 0);
  }

  get value(): number {
    return this.isNew ? this.#game.score : this.#toBeat;
  }

  /** Whether this game holds the best score. */
  get isNew(): boolean {
    return this.#counts && this.#game.score > this.#toBeat;
  }

  /** From now on the game's points do not count, because a person is not earning them. */
  stopCounting(): void {
    this.#toBeat = this.value;
    this.#counts = false;
  }

  /** Takes over a higher score that another game or tab has stored. */
  refresh(): void {
    const stored = this.#store.best(this.#key);
    if (stored > this.value) this.#toBeat = stored;
  }

  save(): void {
    this.refresh();
    if (this.isNew) this.#store.saveScore(this.#key, this.#game.score);
  }
}
