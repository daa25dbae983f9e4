import 'gdk-elements/breakout-game';
import { dodge, follow } from '../breakout/support.js';
import { frames, place } from '../page.js';

export const EVENTS = 'game-start game-pause game-resume game-over brick-hit ball-lost level-complete'.split(
  ' ',
);

export const placeGame = (attributes = '') =>
  place(`<breakout-game ${attributes}></breakout-game>`).firstChild;

export async function mountGame(attributes) {
  const element = placeGame(attributes);
  await frames();
  return element;
}

export const partOf = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);
export const fieldOf = (element) => partOf(element, 'field');

/** The text that shows in a part, once the element is up to date. */
export async function textOf(element, part) {
  await element.updateComplete;
  return partOf(element, part)?.innerText.replace(/\s+/g, ' ').trim().toLowerCase();
}

/** A button or a choice, by its text. */
export function controlOf(element, text) {
  const controls = [...element.shadowRoot.querySelectorAll('button, label')];
  return controls.find((control) => control.textContent.trim() === text);
}

/** Plays by the rules' own calls, on a clock from `takeClock`. */
export function playUntil(clock, element, isDone, player = follow) {
  clock.run(60_000, 20, () => (isDone() ? 'done' : player(element.game)));
  if (!isDone()) throw new Error(`never came true: ${isDone}`);
}

export const loseBall = (clock, element, { ballsLeft } = element) =>
  playUntil(clock, element, () => element.ballsLeft < ballsLeft, dodge);

export const loseGame = (clock, element) =>
  playUntil(clock, element, () => element.state === 'game-over', dodge);

export const clearLevel = (clock, element, { level } = element) =>
  playUntil(clock, element, () => element.level > level);
