import { hashText } from '../../breakout/random.js';
import type { VisitorPreferences } from '../config/visitor-preferences.js';

const VERSION = 1;
const MAX_GAMES = 4;
/** A tab that is left open still learns that its game has ended, for this many later games. */
const MAX_ENDED_GAMES = 100;

/** @keepNames This is stored. */
export interface SavedGame {
  /** It stays the same for the whole game, in every tab. */
  id: number;
  /** Tells apart the pages of one site that have different settings. */
  page: string;
  /** The visitor's preferences at the time when the game began. */
  chosen: Partial<VisitorPreferences>;
  replay: string;
}

/** A game is `stopped` when a new game takes its place. */
export type Ending = 'game-over' | 'stopped';

/** @keepNames This is stored. */
interface EndedGame {
  id: number;
  ending: Ending;
}

export const createGameId = (): number => crypto.getRandomValues(new Uint32Array(1))[0];

/** Returns null when storage is off or blocked, or holds a newer version. A damaged entry counts as empty. */
function readList<Item>(key: string): Item[] | null {
  if (!key) return null;
  try {
    const { version, games } = { ...JSON.parse(localStorage.getItem(key) ?? '{}') };
    if (version > VERSION) return null;
    return Array.isArray(games) ? games.filter(Boolean) : [];
  } catch (error) {
    return error instanceof SyntaxError ? [] : null;
  }
}

/** Returns false if storage refused. */
function writeList(key: string, games: unknown[]): boolean {
  try {
    if (games.length) localStorage.setItem(key, JSON.stringify({ version: VERSION, games }));
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}

/** The games in progress and the ids of games that have ended, each with the latest first. */
export class SavedGames {
  readonly #key: string;
  readonly #endedKey: string;

  /** With an empty `storageKey`, nothing is stored. */
  constructor(storageKey: string) {
    this.#key = storageKey && `${storageKey}:games`;
    this.#endedKey = storageKey && `${storageKey}:ended`;
  }

  /** The result may be damaged: only its `page` has been checked. */
  find(page: string): SavedGame | undefined {
    return this.#read()?.find((each) => each.page === page);
  }

  /** Returns false if there was no room. */
  save(game: SavedGame): boolean {
    const others = this.#read()?.filter(({ id, page }) => page !== game.page && id !== game.id);
    return !!others && writeList(this.#key, [game, ...others].slice(0, MAX_GAMES));
  }

  /** Removes a game's save, and notes its end for other tabs that hold a copy of the game. */
  end(id: number, ending: Ending): void {
    const others = this.#read()?.filter((each) => each.id !== id);
    if (others) writeList(this.#key, others);
    const ended = readList<EndedGame>(this.#endedKey);
    if (ended) writeList(this.#endedKey, [{ id, ending }, ...ended].slice(0, MAX_ENDED_GAMES));
  }

  endingOf(id: number): Ending | undefined {
    const ending = readList<EndedGame>(this.#endedKey)?.find((each) => each.id === id)?.ending;
    // A save from before ids existed can come back with the same id, and storage then has the last word.
    return ending && !this.#read()?.some((each) => each.id === id) ? ending : undefined;
  }

  /** Removes the oldest saves one by one until `write` returns true. If it never does, all the saves are kept. */
  makeRoomFor(write: () => boolean): void {
    const games = readList(this.#key) ?? [];
    for (let count = games.length - 1; count >= 0; count--) {
      if (writeList(this.#key, games.slice(0, count)) && write()) return;
    }
    if (games.length) writeList(this.#key, games);
  }

  #read(): SavedGame[] | undefined {
    // Saves from before ids existed get one from their replay, so that every tab gives them the same id.
    return readList<SavedGame>(this.#key)
      ?.filter((each) => typeof each.page === 'string')
      .map((each) => ({ ...each, id: each.id ?? hashText(String(each.replay)) }));
  }
}
