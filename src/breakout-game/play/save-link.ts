import { createGameId, type SavedGame, type SavedGames } from '../storage/saved-games.js';
import type { RunningGame } from './running-game.js';

/**
 * Ties a person's game to its entry in storage, and decides when this tab may write that entry.
 *
 * Several tabs can hold copies of one game. A copy may replace the entry only if it was really played since it was
 * last read or written. Moving the pad while the ball waits does not count as playing.
 */
export class SaveLink {
  readonly running: RunningGame;
  readonly #games: SavedGames;
  #id: number;
  /** The replay that this tab last wrote to storage or read from it. */
  #replay: string | undefined;
  #hasUnsavedPlay = false;
  #wasPlayedHere = false;
  /** This tab took over another tab's progress. Until it is played here, a new game must not delete it. */
  readonly #isFollowing: boolean;

  /** `saved` is the entry that the game was restored from. */
  constructor(running: RunningGame, saved?: SavedGame, isFollowing = false) {
    this.running = running;
    this.#games = running.settings.store.games;
    this.#id = saved?.id ?? createGameId();
    this.#replay = saved?.replay;
    this.#isFollowing = isFollowing;
  }

  get hasUnsavedPlay(): boolean {
    return this.#hasUnsavedPlay;
  }

  /** Whether another tab finished or stopped this game. */
  get hasEndedElsewhere(): boolean {
    return !!this.#games.endingOf(this.#id);
  }

  /** Whether `stored` is what this tab last wrote or read. */
  matches(stored: SavedGame | undefined): boolean {
    return stored?.replay === this.#replay;
  }

  isSameGame(stored: SavedGame | undefined): boolean {
    return stored?.id === this.#id;
  }

  markPlayed(): void {
    this.#hasUnsavedPlay = this.#wasPlayedHere = true;
  }

  /** Writes the game as the save for `page`, unless that would undo what another tab has done. */
  save(page: string): void {
    const { game, settings, bestScore } = this.running;
    const wasPlayed = this.#hasUnsavedPlay;
    this.#hasUnsavedPlay = false;
    // The score comes first, in case there is room for only one of the two.
    bestScore.save();
    const { replay } = game;
    const stored = this.#games.find(page);
    // The tab that wrote the entry may also update it with a pause or the pad's position.
    const updatesOwnEntry = this.#wasPlayedHere && this.matches(stored) && replay !== this.#replay;
    if (!replay || !(wasPlayed || updatesOwnEntry)) return;
    const ending = this.#games.endingOf(this.#id);
    if (ending === 'game-over' || (ending && !wasPlayed)) return;
    // An idle tab stopped its copy while the game was being played here. The game goes on under a new id.
    if (ending) this.#id = createGameId();
    if (this.#games.save({ id: this.#id, page, chosen: settings.chosen, replay })) this.#replay = replay;
  }

  /** The game is over: its entry goes, and other tabs drop their copies. */
  finish(): void {
    if (this.#replay) this.#games.end(this.#id, 'game-over');
  }

  /** A new game takes the place of this one. Progress that another tab has made since then stays in storage. */
  stop(page: string): void {
    const stored = this.#games.find(page);
    const isBehind = this.isSameGame(stored) && !this.matches(stored);
    const hasOnlyLooked = this.#isFollowing && !this.#wasPlayedHere;
    if (this.#replay && !isBehind && !hasOnlyLooked && !this.hasEndedElsewhere)
      this.#games.end(this.#id, 'stopped');
  }
}
