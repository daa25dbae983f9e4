import type { Difficulty, Mode, PowerUp } from '../breakout/options/options.js';
import type { Brick } from '../breakout/levels/wall.js';
import type { Upgrade } from '../breakout/quest/upgrades.js';
import type { ConfigErrorDetail } from '../element-kit/config-errors.js';

export interface GameDetail {
  score: number;
  level: number;
  ballsLeft: number;
  mode: Mode;
  /** The one in force: the visitor's choice, or else the page's. */
  difficulty: Difficulty;
  /** The page's, or the one that was drawn for this game. */
  seed: number | string;
  /** The game is playing itself, or is a replay. */
  autoplay: boolean;
}

export interface BrickHitDetail extends GameDetail {
  /** Its `hitsLeft` is 0 if this hit broke it. */
  brick: Brick;
}

export interface LevelCompleteDetail extends GameDetail {
  /** The level that was cleared. */
  level: number;
  /** For speed; `score` includes it. */
  bonus: number;
}

export interface PowerUpDetail extends GameDetail {
  powerUp: PowerUp;
}

export interface UpgradeDetail extends GameDetail {
  upgrade: Upgrade;
}

export interface GameOverDetail extends GameDetail {
  /** The last level was cleared. */
  won: boolean;
  /** Null past two hours, and for a game that has played itself. */
  replay: string | null;
}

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

export const LEAVES_SHADOW: EventInit = { bubbles: true, composed: true };
