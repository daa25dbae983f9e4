import type { GameResults } from '../breakout/breakout.js';
import type { Difficulty, Mode } from '../breakout/options/options.js';
import type { PowerUp } from '../breakout/power-ups/names.js';
import type { Brick } from '../breakout/levels/wall.js';
import type { Upgrade } from '../breakout/quest/upgrades.js';
import type { ConfigErrorDetail } from '../element-kit/config-errors.js';

/** The `detail` that every game event has. Its values describe the game after the event. */
export interface GameDetail {
  /** The points so far. */
  score: number;
  /** The present level. The first level is 1. */
  level: number;
  /** The balls that are left, including the one in play. */
  ballsLeft: number;
  /** The game's mode. */
  mode: Mode;
  /** The difficulty that the visitor chose in the menu, or otherwise the one that the page set. */
  difficulty: Difficulty;
  /** The seed that the page set, or otherwise the random seed of this game. */
  seed: number | string;
  /** Whether the event comes from a demo or a replay, and not from a person's game. */
  autoplay: boolean;
}

/** The `detail` of a `brick-hit` event. */
export interface BrickHitDetail extends GameDetail {
  /** A copy of the brick that was hit. Its `hitsLeft` is 0 if this hit broke it. */
  brick: Brick;
}

/** The `detail` of a `level-complete` event. */
export interface LevelCompleteDetail extends GameDetail {
  /** The level that was cleared. */
  level: number;
  /** The points for clearing the level quickly. `score` already includes them. */
  bonus: number;
}

/** The `detail` of a `power-up` event. */
export interface PowerUpDetail extends GameDetail {
  /** The power-up that the pad caught. */
  powerUp: PowerUp;
}

/** The `detail` of an `upgrade` event. */
export interface UpgradeDetail extends GameDetail {
  /** The upgrade that the player chose. */
  upgrade: Upgrade;
}

/** The `detail` of a `game-over` event. */
export interface GameOverDetail extends GameDetail {
  /** Whether the player cleared the last level. */
  won: boolean;
  /** The recording of the whole game. It is null for a demo, a replay, and a game of more than two hours. */
  replay: string | null;
  /** The game time in milliseconds, the number of bricks broken, and the longest combo. */
  results: GameResults;
}

/** The events of `<breakout-game>`, by name. They give `addEventListener` its types. */
export interface BreakoutGameEventMap extends HTMLElementEventMap {
  'game-start': CustomEvent<GameDetail>;
  'game-pause': CustomEvent<GameDetail>;
  'game-resume': CustomEvent<GameDetail>;
  'game-over': CustomEvent<GameOverDetail>;
  'brick-hit': CustomEvent<BrickHitDetail>;
  'ball-lost': CustomEvent<GameDetail>;
  'level-complete': CustomEvent<LevelCompleteDetail>;
  'power-up': CustomEvent<PowerUpDetail>;
  upgrade: CustomEvent<UpgradeDetail>;
  'config-error': CustomEvent<ConfigErrorDetail>;
}

/** With these options an event bubbles, and also leaves any shadow root that the element is in. */
export const LEAVES_SHADOW: EventInit = { bubbles: true, composed: true };
