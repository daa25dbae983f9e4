import { DIFFICULTIES } from '../../breakout/options/options.js';
import { SIZES, type VisitorPreferences } from '../config/visitor-preferences.js';
import { SavedGames } from './saved-games.js';
import { dayOf, today } from './score-key.js';

const VERSION = 1;

/** @keepNames This is stored. */
interface Stored {
  version: typeof VERSION;
  preferences: Partial<VisitorPreferences>;
  /** The best score for each score key. */
  best: Record<string, number>;
}

const isTable = (value: unknown): boolean => !!value && typeof value === 'object' && !Array.isArray(value);

function isStored(data: Stored | null): data is Stored {
  if (data?.version !== VERSION || !isTable(data.preferences) || !isTable(data.best)) return false;
  const { size = 'medium', difficulty = 'normal', sound = false } = data.preferences;
  return (
    SIZES.includes(size) &&
    DIFFICULTIES.includes(difficulty) &&
    typeof sound === 'boolean' &&
    Object.values(data.best).every(Number.isFinite)
  );
}

/** Keeps best scores and preferences under one `localStorage` key. If storage fails, scores last for the visit. */
export class Store {
  readonly #bestThisVisit = new Map<string, number>();

  readonly games: SavedGames;

  constructor(readonly key: string) {
    this.games = new SavedGames(key);
  }

  preferences(): Partial<VisitorPreferences> {
    return this.#read()?.preferences ?? {};
  }

  savePreferences(chosen: Partial<VisitorPreferences>): void {
    // The choice of mode lasts only for the visit.
    if (!chosen.mode) this.#change((data) => Object.assign(data.preferences, chosen));
  }

  best(scoreKey: string): number {
    return Math.max(this.#read()?.best[scoreKey] ?? 0, this.#bestThisVisit.get(scoreKey) ?? 0);
  }

  saveScore(scoreKey: string, score: number): void {
    if (score <= this.best(scoreKey)) return;
    this.#bestThisVisit.set(scoreKey, score);
    const write = (): boolean =>
      this.#change(({ best }) => {
        // Daily scores of other days are removed. Today's stay, because this game may have begun before midnight.
        const days = [undefined, dayOf(scoreKey), today()];
        for (const name of Object.keys(best))
          if (!days.includes(dayOf(name))) Reflect.deleteProperty(best, name);
        best[scoreKey] = score;
      });
    // A best score is the only thing that may take the place of a saved game.
    if (!write()) this.games.makeRoomFor(write);
  }

  /** Returns null when storage is off or blocked, or holds damaged, foreign or newer data. */
  #read(): Stored | null {
    if (!this.key) return null;
    try {
      const text = localStorage.getItem(this.key);
      const data = text === null ? { version: VERSION, preferences: {}, best: {} } : JSON.parse(text);
      return isStored(data) ? data : null;
    } catch {
      return null;
    }
  }

  /**
   * Reads again before each write, because other games and tabs write too. Data that cannot be read is left alone.
   * Returns false if storage refused the write.
   */
  #change(edit: (data: Stored) => void): boolean {
    const data = this.#read();
    if (!data) return true;
    edit(data);
    try {
      localStorage.setItem(this.key, JSON.stringify(data));
      return true;
    } catch {
      return false;
    }
  }
}
