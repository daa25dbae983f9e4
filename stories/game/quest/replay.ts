import type { BreakoutGame } from 'gdk-elements/breakout-game';

const element = document.querySelector('#recorded') as BreakoutGame;
const size = document.querySelector('#replay-size') as HTMLOutputElement;
let replay = '';

document.querySelector('#watch')?.addEventListener('click', () => {
  // A replay that is being shown has none of its own.
  replay = element.game.replay ?? replay;
  size.value = `${replay.length} characters`;
  element.watch(replay);
  element.focus();
});
