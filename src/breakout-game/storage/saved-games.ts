import type { VisitorPreferences } from '../config/visitor-preferences.js';

const VERSION = 1;
const MOST_GAMES = 4;

export interface SavedGame {
  /** Tells differently set pages of one site apart. */
  page: string;
  /** What the visitor had chosen when the game began. */
  chosen: Partial<VisitorPreferences>;
  replay: string;
}

/** Games in progress under one `localStorage` key, the latest first. When storage fails, they are not kept. */
export class SavedGames {
  constructor(readonly key: string) {}

  /** Only its `page` is known to be good. */
  find(page: string): SavedGame | undefined {
    return this.#read()?.find((each) => each.page === page);
  }

  /** False if there was no room. */
  save(game: SavedGame): boolean {
    return this.#change((games) =>
      [game, ...games.filter(({ page }) => page !== game.page)].slice(0, MOST_GAMES),
    );
  }

  /** Another tab's later game for the same page stays. */
  remove({ replay }: SavedGame): void {
    this.#change((games) => games.filter((each) => each.replay !== replay));
  }

  /** False if that made no room. */
  clear(): boolean {
    return !!this.#read()?.length && this.#change(() => []);
  }

  /** Null when storage is off or blocked, or holds a newer version. A damaged entry counts as empty. */
  #read(): SavedGame[] | null {
    if (!this.key) return null;
    try {
      const { version, games } = { ...JSON.parse(localStorage.getItem(this.key) ?? '{}') };
      if (version > VERSION) return null;
      return Array.isArray(games) ? games.filter((each) => typeof each?.page === 'string') : [];
    } catch (error) {
      return error instanceof SyntaxError ? [] : null;
    }
  }

  #change(edit: (games: SavedGame[]) => SavedGame[]): boolean {
    const before = this.#read();
    if (!before) return false;
    const games = edit(before);
    try {
      if (games.length) localStorage.setItem(this.key, JSON.stringify({ version: VERSION, games }));
      else localStorage.removeItem(this.key);
      return true;
    } catch {
      return false;
    }
  }
}
