import { Breakout } from '../../breakout/breakout.js';
import type { Playback } from '../../breakout/replay/playback.js';
import { checkSameRules } from '../../breakout/replay/verify.js';
import type { SavedGame } from '../storage/saved-games.js';
import { optionsFor, type Environment } from './environment.js';
import { createSettings, type GameSettings } from './game-settings.js';

/** The page gets control back after this much work. */
const SLICE_MS = 12;

/** A saved game that is ready to be played up to the point where it was left. */
export interface OpenedSave {
  saved: SavedGame;
  playback: Playback<Breakout>;
  /** The settings that the game began with. */
  settings: GameSettings;
}

/** Returns null if the save is damaged, or if this page would no longer give that game. */
export function openSave(
  saved: SavedGame,
  { config, store }: GameSettings,
  environment: Environment,
): OpenedSave | null {
  try {
    const playback = Breakout.playbackOf(saved.replay);
    const settings = createSettings(config, store, saved.chosen);
    // A game that was sized for its box and its screen keeps those sizes, however the phone is held now.
    const { width, height, touch, ballSize } = playback.game.world.rules;
    const options = config.hasAutoHeight
      ? { width, ...settings.options, height, touch, ballSize }
      : settings.options;
    checkSameRules(playback.game, optionsFor({ ...settings, options }, { ...environment, box: null }));
    return { saved, playback, settings };
  } catch {
    return null;
  }
}

/** Plays a saved game up to the point where it was left, in short slices so that the page stays responsive. */
export class GameRestorer {
  readonly #onEnd: (restored: OpenedSave | null) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `onEnd` gets null if there was nothing to restore, or if the save turned out to be damaged. */
  constructor(onEnd: (restored: OpenedSave | null) => void) {
    this.#onEnd = onEnd;
  }

  get isRestoring(): boolean {
    return this.#timer !== undefined;
  }

  /** Cancels any earlier work. A short game is restored before this method returns. */
  restore(save: OpenedSave | null): void {
    this.cancel();
    const endMs = performance.now() + SLICE_MS;
    try {
      while (save?.playback.step()) {
        if (performance.now() > endMs) return void (this.#timer = setTimeout(() => this.restore(save)));
      }
    } catch {
      return this.#onEnd(null);
    }
    this.#onEnd(save);
  }

  /** Counts as restoring until `restore` is called, or at most for this long. */
  wait(ms: number): void {
    this.cancel();
    this.#timer = setTimeout(() => this.restore(null), ms);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
