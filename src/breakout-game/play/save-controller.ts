import type { ReactiveController, ReactiveElement } from 'lit';
import type { GameEvent } from '../../breakout/world.js';
import { viewOf } from '../../element-kit/documents.js';
import { saveKeyOf } from '../storage/score-key.js';
import type { CurrentGame } from './current-game.js';
import { GameRestorer, openSave, type OpenedSave } from './game-restorer.js';
import type { RunningGame } from './running-game.js';
import { SaveLink } from './save-link.js';

/** A saved game may need the page's wall image, and waits this long for it to load. */
const WALL_WAIT_MS = 8000;
/** The ball waits after each of these events, so the player may leave for another tab without a pause. */
const CHECKPOINTS: GameEvent['type'][] = ['ball-lost', 'level-complete', 'upgrade'];

export interface SaveHost {
  isWallLoading(): boolean;
  isVisible(): boolean;
  /** Restoring has ended, with a game or without one. */
  onRestoreEnd(): void;
}

/** Keeps the visitor's game and storage in step: it saves, restores, and follows what other tabs do. */
export class SaveController implements ReactiveController {
  readonly #element: ReactiveElement;
  readonly #current: CurrentGame;
  readonly #host: SaveHost;
  readonly #restorer = new GameRestorer((restored) => this.#finishRestoring(restored));
  /** It exists from the moment when a person plays the game, or the game is restored, until the game ends. */
  #link: SaveLink | null = null;
  /** The name that the linked game is saved under. It is empty without `resumable`. */
  #page = '';
  /** Describes the last search of storage, which is made once for each configuration of the page. */
  #lastSearch = '';
  /** Whether the game that is being restored is another tab's progress. */
  #isFollowing = false;
  #whileConnected: AbortController | null = null;

  constructor(element: ReactiveElement, current: CurrentGame, host: SaveHost) {
    this.#element = element;
    this.#current = current;
    this.#host = host;
    element.addController(this);
  }

  get isRestoring(): boolean {
    return this.#restorer.isRestoring;
  }

  hostConnected(): void {
    const { signal } = (this.#whileConnected = new AbortController());
    const view = viewOf(this.#element);
    view.addEventListener('pagehide', () => this.save(), { signal });
    view.addEventListener('pageshow', ({ persisted }) => persisted && this.sync(true), { signal });
    // Restoring takes time, so a hidden tab waits until it is shown again.
    view.addEventListener('storage', () => this.#host.isVisible() && this.sync(), { signal });
  }

  hostDisconnected(): void {
    this.#whileConnected?.abort();
    this.save();
  }

  hostUpdate(): void {
    this.#followCurrentGame();
    this.#search();
  }

  save(): void {
    if (this.#page) this.#link?.save(this.#page);
  }

  /** Call this before a new game replaces the visitor's game on purpose. */
  discard(): void {
    this.#followCurrentGame();
    this.#restorer.cancel();
    if (this.#page) this.#link?.stop(this.#page);
    this.#link = null;
  }

  /**
   * Takes over what other tabs have stored: a better score, more progress in this game, or its end. A page that is
   * back from the browser's history also takes a different saved game, as it would after a reload.
   */
  sync(isBackFromHistory = false): void {
    if (!this.#element.hasUpdated) return;
    const current = this.#current;
    this.#followCurrentGame();
    const { bestScore } = current.own;
    const bestBefore = bestScore.value;
    bestScore.refresh();
    if (bestScore.value !== bestBefore) this.#element.requestUpdate();

    const link = this.#link;
    if (!link && isBackFromHistory) {
      this.#lastSearch = '';
      this.#search();
    }
    if (!link || !this.#page || link.hasUnsavedPlay) return;
    const stored = current.settings.store.games.find(this.#page);
    const { hasEndedElsewhere } = link;
    const takesStored =
      !link.matches(stored) && (link.isSameGame(stored) || isBackFromHistory || hasEndedElsewhere);
    const newer = stored && takesStored ? openSave(stored, current.settings, current.environment) : null;
    if (!newer && !hasEndedElsewhere) return;
    this.#link = null;
    this.#isFollowing = !isBackFromHistory;
    current.dropOwn();
    this.#restorer.restore(newer);
  }

  /** Returns false if the event showed that the game is outdated, and the game was replaced. */
  handleEvent({ type }: GameEvent, running: RunningGame): boolean {
    const { state } = running.game;
    const isCheckpoint = CHECKPOINTS.includes(type);
    const isPlay = isCheckpoint || (state === 'playing' && type !== 'game-resume');
    if (isPlay && running.isHuman && !this.#notePlay(running)) return false;
    if (this.#link?.running !== running) return true;
    if (state === 'game-over') {
      // This comes before the page hears of the end, because its listener may leave the page.
      this.#link.finish();
      this.#link = null;
    } else if (isCheckpoint || type === 'game-pause') this.save();
    return true;
  }

  #notePlay(running: RunningGame): boolean {
    if (this.#link?.running === running) {
      if (!this.#link.hasUnsavedPlay && running.game.state === 'playing') this.sync();
    } else if (running === this.#current.own) {
      this.#followCurrentGame();
      this.#link = new SaveLink(running);
    } else return true;
    this.#link?.markPlayed();
    return this.#link?.running === running;
  }

  /** Catches up with a change of the page's attributes. */
  #followCurrentGame(): void {
    this.#current.applyConfig();
    const { own, settings } = this.#current;
    // The save stays when the rules change, so that changing them back restores the game.
    if (this.#link?.running !== own || !own.isHuman) this.save();
    if (this.#link?.running !== own) this.#link = null;
    this.#page = settings.config.resumable ? saveKeyOf(settings.config) : '';
  }

  /** Looks for a saved game, unless the visitor is in the middle of one. */
  #search(): void {
    const { own, settings, environment } = this.#current;
    const isWallLoading = this.#host.isWallLoading();
    const search = JSON.stringify([settings.store.key, this.#page, isWallLoading || environment.wall]);
    if (search === this.#lastSearch) return;
    this.#lastSearch = search;
    const stored = this.#page && !own.isInProgress && settings.store.games.find(this.#page);
    const save = stored ? openSave(stored, settings, environment) : null;
    this.#isFollowing = false;
    if (stored && !save && isWallLoading) this.#restorer.wait(WALL_WAIT_MS);
    else this.#restorer.restore(save);
  }

  #finishRestoring(restored: OpenedSave | null): void {
    if (restored && restored.playback.game.state !== 'game-over' && !this.#current.own.isInProgress) {
      const running = this.#current.restore(restored.playback.game, restored.settings);
      this.#link = new SaveLink(running, restored.saved, this.#isFollowing);
      // Another tab may have saved again while the slices ran.
      this.sync();
    }
    this.#host.onRestoreEnd();
  }
}
