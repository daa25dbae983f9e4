import type { BreakoutGame } from 'gdk-elements/breakout-game';

const element = document.querySelector('#recorded') as BreakoutGame;
const size = document.querySelector('#replay-size') as HTMLOutputElement;
let replay = '';

document.querySelector('#watch')?.addEventListener('click', () => {
  // While a replay is being shown, `game.replay` is null, so the earlier one is used again.
  replay = element.game.replay ?? replay;
  size.value = `${replay.length} characters`;
  element.watch(replay);
  element.focus();
});
