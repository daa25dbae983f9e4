// What a visitor's input means in each state, whichever device it came from.
import type { GameSeries } from './game-series.js';

/** Space, a click or a tap: the obvious next thing. */
export function act(series: GameSeries): void {
  series.takeOver();
  if (series.current.game.state === 'ready') series.catchUp();
  const { game, ignoresInput, screening, markedOffer } = series.current;
  if (series.isMenuOpen) series.toggleMenu();
  else if (series.restoring && !screening) return;
  else if (screening?.hasEnded) series.stopWatching();
  else if (screening || game.state === 'paused') togglePause(series);
  else if (game.offers.length) takeOffer(series, markedOffer);
  else if (game.state !== 'game-over') game.launch();
  else if (!ignoresInput) series.reset();
}

/** False if there was nothing to pause, resume or close. */
export function togglePause(series: GameSeries): boolean {
  const { game, isUnderWay, isAutoplaying } = series.applyConfig();
  if (series.isMenuOpen) series.toggleMenu();
  else if (game.state === 'paused') game.resume();
  else if (isUnderWay || isAutoplaying) game.pause();
  else return false;
  return true;
}

/** A person is being shown upgrades to choose from. */
export function isChoosing({ current: { game, isUnderWay }, isMenuOpen }: GameSeries): boolean {
  return isUnderWay && !isMenuOpen && game.offers.length > 0;
}

export function takeOffer({ current: { game, ignoresInput } }: GameSeries, index: number): void {
  if (!ignoresInput && game.offers[index]) game.choose(game.offers[index]);
}

/** One push to a side, -1 or 1, where that does not steer: among the offers, or a replay's speeds. */
export function browse(series: GameSeries, direction: number): void {
  const { current } = series;
  const count = current.game.offers.length;
  current.screening?.shiftSpeed(direction);
  if (isChoosing(series)) current.markOffer((current.markedOffer + direction + count) % count);
  if (current.screening || isChoosing(series)) series.changed();
}
