import { DIFFICULTIES } from '../../breakout/options/options.js';
import { SIZES, type VisitorPreferences } from '../config/visitor-preferences.js';
import { SavedGames } from './saved-games.js';
import { dayOf, today } from './score-key.js';

const VERSION = 1;

interface Stored {
  version: typeof VERSION;
  preferences: Partial<VisitorPreferences>;
  /** By score key. */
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

/** Best scores and preferences under one `localStorage` key. When storage fails, scores last for the visit. */
export class Store {
  readonly #bestThisVisit = new Map<string, number>();

  readonly games: SavedGames;

  constructor(readonly key: string) {
    this.games = new SavedGames(key && `${key}:games`);
  }

  preferences(): Partial<VisitorPreferences> {
    return this.#read()?.preferences ?? {};
  }

  savePreferences(chosen: Partial<VisitorPreferences>): void {
    if (!chosen.mode) this.#change((data) => Object.assign(data.preferences, chosen));
  }

  best(scoreKey: string): number {
    return Math.max(this.#read()?.best[scoreKey] ?? 0, this.#bestThisVisit.get(scoreKey) ?? 0);
  }

  saveScore(scoreKey: string, score: number): void {
    if (score <= this.best(scoreKey)) return;
    this.#bestThisVisit.set(scoreKey, score);
    this.#change(({ best }) => {
      // Today's stay too: this may be a game that began before midnight.
      const days = [undefined, dayOf(scoreKey), today()];
      for (const name of Object.keys(best))
        if (!days.includes(dayOf(name))) Reflect.deleteProperty(best, name);
      best[scoreKey] = score;
    });
  }

  /** Null when storage is off or blocked, or holds something damaged, foreign or newer. */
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

  /** Reads afresh before each write, since other games and tabs write too. What cannot be read is left alone. */
  #change(edit: (data: Stored) => void): void {
    const data = this.#read();
    if (!data) return;
    edit(data);
    try {
      localStorage.setItem(this.key, JSON.stringify(data));
    } catch {
      // Storage is full. Saved games give way; if that is not enough, the game goes on without it.
      if (this.games.clear()) this.#change(edit);
    }
  }
}
