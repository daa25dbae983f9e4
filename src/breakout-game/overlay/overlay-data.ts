import type { Labels } from '../locales/labels.js';
import type { Action } from '../play/actions.js';
import type { GameStatus } from '../play/screen.js';

/** What every template of the overlay gets. A template cannot change the game, except by sending an action. */
export interface OverlayData {
  status: GameStatus;
  labels: Labels;
  /** Sends the actions in order. */
  send(...actions: Action[]): void;
}
