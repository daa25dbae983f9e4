import type { Mode } from '../../breakout/options/options.js';
import type { PowerUp } from '../../breakout/power-ups/names.js';
import type { GameResults, GameState } from '../../breakout/breakout.js';
import type { Upgrade } from '../../breakout/quest/upgrades.js';
import { openChoices, type VisitorPreferences } from '../config/visitor-preferences.js';
import { preferencesOf, type GameSettings } from './game-settings.js';
import type { RunningGame } from './running-game.js';

/** The level that was just cleared, and its time bonus. */
export interface ClearedLevel {
  level: number;
  bonus: number;
}

/**
 * What the element shows over the field. The overlay and the meaning of a press both switch on it, so the compiler
 * asks for a new kind in both places.
 */
export type Screen =
  | { kind: 'playing' }
  /** `selectedMode` is null if the visitor may not choose the mode. */
  | { kind: 'start'; selectedMode: Mode | null }
  /** The ball waits for a launch in the middle of a game. */
  | { kind: 'ready'; hasLostBall: boolean; cleared: ClearedLevel | null }
  | { kind: 'upgrades'; offers: Upgrade[]; selected: number; cleared: ClearedLevel | null }
  | { kind: 'paused'; isRestored: boolean }
  /** Here and in `replay-paused`, `selected` is the button that the player has moved to, if they have moved. */
  | {
      kind: 'game-over';
      results: GameResults;
      isNewBest: boolean;
      hasReplay: boolean;
      selected: number | null;
    }
  | { kind: 'restoring' }
  | { kind: 'demo'; isAttract: boolean }
  | { kind: 'replay'; speed: number }
  | { kind: 'replay-paused'; selected: number | null }
  | { kind: 'replay-ended' }
  | {
      kind: 'menu';
      preferences: VisitorPreferences;
      /** Which preferences the visitor may change. */
      canChoose: ReturnType<typeof openChoices>;
      isGameInProgress: boolean;
      /** The visitor chose other rules, which will apply from the next game. */
      hasPendingRules: boolean;
    };

export type ScreenOf<Kind extends Screen['kind']> = Extract<Screen, { kind: Kind }>;

export interface ScreenState {
  running: RunningGame;
  /** The settings for the next game. */
  settings: GameSettings;
  isMenuOpen: boolean;
  isRestoring: boolean;
}

export function screenOf({ running, settings, isMenuOpen, isRestoring }: ScreenState): Screen {
  const { game, player, message } = running;
  const { state, offers } = game;
  const { selected, waitReason } = message;
  const preferences = preferencesOf(settings);
  const canChoose = openChoices(settings.config, preferences.mode);
  if (isMenuOpen) {
    const hasPendingRules = settings.signature !== running.settings.signature;
    return { kind: 'menu', preferences, canChoose, isGameInProgress: running.isInProgress, hasPendingRules };
  }
  if (player.kind === 'replay') {
    if (player.viewer.hasEnded) return { kind: 'replay-ended' };
    return state === 'paused'
      ? { kind: 'replay-paused', selected }
      : { kind: 'replay', speed: player.viewer.speed };
  }
  if (isRestoring) return { kind: 'restoring' };
  if (state === 'paused') return { kind: 'paused', isRestored: running.isRestored };
  if (player.kind === 'demo') return { kind: 'demo', isAttract: settings.config.attract };
  if (state === 'playing') return { kind: 'playing' };
  if (state === 'game-over') {
    const { bestScore, finalReplay } = running;
    return {
      kind: 'game-over',
      results: game.results,
      isNewBest: bestScore.isNew,
      hasReplay: !!finalReplay,
      selected,
    };
  }
  if (!game.hasStarted) return { kind: 'start', selectedMode: canChoose.mode ? preferences.mode : null };
  const cleared = waitReason?.type === 'level-complete' ? waitReason : null;
  if (offers.length) return { kind: 'upgrades', offers, selected: selected ?? 0, cleared };
  return { kind: 'ready', hasLostBall: waitReason?.type === 'ball-lost', cleared };
}

/** Whether a person's game is in progress and not paused. */
export function isActive({ kind }: Screen): boolean {
  return kind === 'playing' || kind === 'ready' || kind === 'upgrades';
}

/** The game's figures, which any screen may show. */
export interface GameStatus {
  mode: Mode;
  width: number;
  height: number;
  state: GameState;
  score: number;
  best: number;
  level: number;
  /** It is `Infinity` in a game without an end. */
  lastLevel: number;
  levelTitle: string;
  ballsLeft: number;
  won: boolean;
  upgrades: Upgrade[];
  /** The ball waits a moment for the player's hand. */
  isHeld: boolean;
  /** It is a new object for each catch. */
  toast: { name: PowerUp | Upgrade } | null;
}

export function statusOf({ game, bestScore, clock, message }: RunningGame): GameStatus {
  const { state, score, level, ballsLeft, won, upgrades, world } = game;
  const { mode, width, height, lastLevel } = world.rules;
  return {
    ...{ mode, width, height, lastLevel, state, score, level, ballsLeft, won, upgrades },
    best: bestScore.value,
    levelTitle: world.wall.title,
    isHeld: clock.isHeld,
    toast: message.toast,
  };
}
