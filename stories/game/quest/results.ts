import type { BreakoutGame } from 'gdk-elements/breakout-game';

const element = document.querySelector('breakout-game') as BreakoutGame;
const summary = document.querySelector('#summary') as HTMLElement;

element.addEventListener('game-over', ({ detail }) => {
  const { gameMs, bricks } = detail.results;
  summary.textContent = `That is ${Math.round((bricks * 60_000) / gameMs)} bricks a minute.`;
});
