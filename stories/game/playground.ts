import type { BreakoutGame } from 'gdk-elements/breakout-game';
import { logEvent } from '../support/log.js';

declare const events: string[];

const game = document.querySelector('#playground breakout-game') as BreakoutGame;
const log = document.querySelector('#playground pre') as HTMLElement;

for (const type of events) {
  game.addEventListener(type, (event) => logEvent(log, type, (event as CustomEvent<object>).detail));
}
