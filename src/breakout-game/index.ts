import { define } from '../element-kit/define.js';
import '../gdk-drawing-area/register.js';
import { BreakoutGame } from './breakout-game.js';

define('breakout-game', BreakoutGame);

declare global {
  interface HTMLElementTagNameMap {
    'breakout-game': BreakoutGame;
  }
}

export { BreakoutGame };
export type { ConfigErrorDetail } from '../element-kit/config-errors.js';
export type {
  BreakoutGameEventMap,
  BrickHitDetail,
  GameDetail,
  GameOverDetail,
  LevelCompleteDetail,
  PowerUpDetail,
  UpgradeDetail,
} from './events.js';
export type { PageLabels as Labels } from './locales/labels.js';
