import type { ReactiveController, ReactiveElement } from 'lit';
import { Breakout } from '../../breakout/breakout.js';
import type { Playback } from '../../breakout/replay/playback.js';
import { refuseOtherRules } from '../../breakout/replay/verify.js';
import { viewOf } from '../../element-kit/documents.js';
import type { PageConfig } from '../config/page-config.js';
import type { WallImageController } from '../page/wall-image-controller.js';
import type { SavedGame } from '../storage/saved-games.js';
import { scoreKeyOf } from '../storage/score-key.js';
import { optionsFor } from './circumstances.js';
import type { GameSeries } from './game-series.js';
import type { RunningGame } from './running-game.js';
import { termsOf, type Terms } from './terms.js';

const SLICE_MS = 12;
/** A saved game may need the page's wall image, and waits this long for it. */
const WALL_WAIT_MS = 8000;

/** Part of the stored format. It has no date, so that a new day's game takes the old one's place. */
function pageNameOf(config: PageConfig): string {
  const { options, rules, daily } = config;
  const seed = daily ? ' daily' : options.seed === undefined ? '' : ` seed=${options.seed}`;
  return scoreKeyOf(options, rules, config) + seed;
}

interface Restoration {
  /** A game in progress that it may replace. */
  stale: RunningGame | null;
  saved: SavedGame;
  playback: Playback<Breakout>;
  began: Terms;
}

/** Under `resumable`, keeps the game in progress in storage, and brings it back. */
export class ResumeController implements ReactiveController {
  readonly #element: ReactiveElement;
  readonly #series: GameSeries;
  readonly #wallImage: WallImageController;
  /** The game that storage holds, and as what. */
  #kept: { running: RunningGame; saved: SavedGame } | null = null;
  /** What storage was last searched for. */
  #sought: { config: PageConfig; wall: string | null } | null = null;
  #whileConnected: AbortController | null = null;

  constructor(element: ReactiveElement, series: GameSeries, wallImage: WallImageController) {
    this.#wallImage = wallImage;
    this.#element = element;
    this.#series = series;
    element.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#whileConnected = new AbortController());
    const view = viewOf(this.#element);
    view.addEventListener('pagehide', () => this.save(), { signal });
    view.addEventListener('pageshow', ({ persisted }) => persisted && this.#catchUpWithStorage(), { signal });
  }

  hostDisconnected(): void {
    this.#whileConnected?.abort();
    this.save();
  }

  hostUpdate(): void {
    this.#dropEnded();
    this.#seek();
  }

  save(): void {
    if (!this.#element.hasUpdated) return;
    const { own: running, terms } = this.#series;
    if (!terms.config.resumable || !running.isInProgress) return;
    // The score comes first, in case there is room for only one.
    running.saveScore();
    const { replay } = running.game;
    // A tab that has not played on must not overwrite one that has.
    if (!replay || running.isRestored || replay === this.#kept?.saved.replay) return;
    const saved = { page: pageNameOf(terms.config), chosen: running.terms.chosen, replay };
    if (terms.store.games.save(saved)) this.#kept = { running, saved };
  }

  /** Looks for a saved game, once for each way that the page is set, while the visitor has none. */
  #seek(): void {
    const series = this.#series;
    const { config, store } = series.terms;
    if (!config.resumable) return void (series.restoring = null);
    const wall = this.#wallImage.isLoading ? null : this.#wallImage.level;
    if (config === this.#sought?.config && wall === this.#sought.wall) return;
    this.#sought = { config, wall };
    const saved = !series.own.isInProgress && store.games.find(pageNameOf(config));
    const restoration = saved ? this.#open(saved) : null;
    const job = (series.restoring = { thenStarts: !!series.restoring?.thenStarts });
    if (saved && !restoration && wall === null) setTimeout(() => this.#slice(job, null), WALL_WAIT_MS);
    else this.#slice(job, restoration);
  }

  /** The page is back from the browser's history, and the game may have gone on in a later one. */
  #catchUpWithStorage(): void {
    const series = this.#series;
    const { config, store } = series.terms;
    const saved = config.resumable && store.games.find(pageNameOf(config));
    if (!saved || saved.replay === this.#kept?.saved.replay) return;
    this.#slice((series.restoring = { thenStarts: false }), this.#open(saved, series.own));
  }

  #dropEnded(): void {
    const kept = this.#kept;
    const { own, terms } = this.#series;
    if (!kept || (kept.running === own && own.game.state !== 'game-over')) return;
    // One that gave way to other rules is still there when the page has the first ones again.
    if (kept.saved.page === pageNameOf(terms.config)) terms.store.games.remove(kept.saved);
    this.#kept = null;
  }

  /** Null if it is damaged, or this page would no longer give that game. */
  #open(saved: SavedGame, stale: RunningGame | null = null): Restoration | null {
    const { terms, circumstances } = this.#series;
    try {
      const playback = Breakout.playbackOf(saved.replay);
      const began = termsOf(terms.config, terms.store, saved.chosen);
      // A field that took the shape of its box keeps that shape, however the phone is held now.
      const { width, height } = playback.game.world.rules;
      const options = terms.config.hasAutoHeight ? { width, ...began.options, height } : began.options;
      refuseOtherRules(playback.game, optionsFor({ ...began, options }, { ...circumstances, box: null }));
      return { stale, saved, playback, began };
    } catch {
      return null;
    }
  }

  /** Plays the saved game on for a moment, and again later until it is where it was left. */
  #slice(job: { thenStarts: boolean }, restoration: Restoration | null): void {
    const series = this.#series;
    if (series.restoring !== job) return;
    const endMs = performance.now() + SLICE_MS;
    try {
      while (restoration?.playback.step()) {
        if (performance.now() > endMs) return void setTimeout(() => this.#slice(job, restoration));
      }
    } catch {
      restoration = null;
    }
    series.restoring = null;
    series.changed();
    const isFree = !series.own.isInProgress || series.own === restoration?.stale;
    if (restoration && isFree && restoration.playback.game.state !== 'game-over') {
      series.restore(restoration.playback.game, restoration.began);
      this.#kept = { running: series.own, saved: restoration.saved };
    }
    if (job.thenStarts) series.start();
  }
}
