import type { BreakoutGame } from 'gdk-elements/breakout-game';
import { logEvent } from '../support/log.js';

const game = document.querySelector('#playground breakout-game') as BreakoutGame;
const log = document.querySelector('#playground pre') as HTMLElement;

for (const type of [
  'game-start',
  'game-pause',
  'game-resume',
  'game-over',
  'brick-hit',
  'ball-lost',
  'level-complete',
  'power-up',
  'config-error',
] as const) {
  game.addEventListener(type, ({ detail }) => logEvent(log, type, detail));
}
