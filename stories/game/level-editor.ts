import type { BreakoutGame } from 'gdk-elements/breakout-game';

const game = document.querySelector('#editor breakout-game') as BreakoutGame;
const source = document.querySelector('#editor textarea') as HTMLTextAreaElement;
const problem = document.querySelector('#problem') as HTMLElement;
let lastGood = '';

function report(text: string): void {
  problem.textContent = text;
  source.ariaInvalid = String(text !== '');
}

function load(): void {
  report('');
  game.levels = source.value;
  // A property reads back the value in force, which is the default after a bad one.
  if (game.levels === source.value) lastGood = source.value;
}

game.addEventListener('config-error', ({ detail }) => {
  if (detail.value !== source.value) return;
  report(detail.reason);
  game.levels = lastGood;
});
source.addEventListener('input', load);
load();
