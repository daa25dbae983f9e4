import type { VisitorPreferences } from '../config/visitor-preferences.js';
import type { GameStatus, Screen } from './screen.js';

/** A request to change the element's state. Only `PlayController.dispatch` applies these. */
export type Action =
  /** Space, a click, a tap or a gamepad's main button. `actionForPress` says what that means. */
  | { type: 'press' }
  /** Launches the ball from any state, as the element's `start()` does. */
  | { type: 'start' }
  | { type: 'launch' }
  | { type: 'pause' }
  | { type: 'resume' }
  | { type: 'toggle-menu' }
  /** A new game, which plays itself under `autoplay` or `attract`. */
  | { type: 'reset' }
  /** A new game for the visitor. */
  | { type: 'new-game' }
  | { type: 'play-again' }
  | { type: 'set-preferences'; choice: Partial<VisitorPreferences> }
  /** The visitor gave input, so a demo ends. */
  | { type: 'take-over' }
  /** Moves the pad at a fraction of its speed, from -1 to 1. */
  | { type: 'steer'; tilt: number }
  | { type: 'aim'; x: number }
  /** Makes the ball wait a moment for the player's hand. */
  | { type: 'hold' }
  | { type: 'end-hold' }
  /** One step left (-1) or right (1) among a message's buttons or a replay's speeds. */
  | { type: 'move'; direction: number }
  | { type: 'select'; index: number }
  | { type: 'take-upgrade'; index: number }
  | { type: 'watch'; replay: string }
  /** Shows the replay of the game that has just ended. */
  | { type: 'watch-own' }
  | { type: 'close-replay' };

/** What the controls and the overlay get: they read plain data and send actions. */
export interface Play {
  readonly screen: Screen;
  readonly status: GameStatus;
  /** This value changes whenever another game is shown. */
  readonly gameIdentity: unknown;
  dispatch(action: Action): void;
  /** Stops a person's game because they have looked away. */
  interrupt(): void;
}

/** Returns what Space, a click or a tap does on a screen. */
export function actionForPress(screen: Screen): Action | null {
  switch (screen.kind) {
    case 'start':
    case 'ready':
    case 'playing':
      return { type: 'launch' };
    case 'upgrades':
      return { type: 'take-upgrade', index: screen.selected };
    case 'game-over':
      return { type: screen.selected ? 'watch-own' : 'play-again' };
    case 'replay-paused':
      return { type: screen.selected ? 'close-replay' : 'resume' };
    case 'replay-ended':
      return { type: 'close-replay' };
    case 'menu':
    case 'paused':
    case 'replay':
      return actionForPauseKey(screen);
    // A press has ended the demo before this function is asked.
    case 'demo':
    case 'restoring':
      return null;
  }
}

/** Returns what P, Escape or a gamepad's Start button does on a screen. */
export function actionForPauseKey({ kind }: Screen): Action | null {
  switch (kind) {
    case 'menu':
      return { type: 'toggle-menu' };
    case 'paused':
    case 'replay-paused':
      return { type: 'resume' };
    case 'playing':
    case 'ready':
    case 'upgrades':
    case 'demo':
    case 'replay':
      return { type: 'pause' };
    case 'start':
    case 'game-over':
    case 'replay-ended':
    case 'restoring':
      return null;
  }
}
