import type { GameSeries } from '../play/game-series.js';
import { act, browse, isChoosing, takeOffer, togglePause } from '../play/intents.js';

/** By physical key, so that A and D lie in the same place on every layout. */
const DIRECTIONS: Partial<Record<string, number>> = { ArrowLeft: -1, KeyA: -1, ArrowRight: 1, KeyD: 1 };

/** Whether the browser itself uses this key to operate one of the game's buttons or radio buttons. */
export function operatesControl({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const { localName } = target as Element;
  if (ctrlKey || metaKey || altKey) return false;
  if (localName === 'button') return key === ' ' || key === 'Enter';
  return localName === 'input' && (key === ' ' || key.startsWith('Arrow'));
}

/** Plays by the keys that reach the game, which they do only while it has focus. */
export class Keyboard {
  readonly #series: GameSeries;
  /** The direction keys that are down; the latest wins. */
  #held: string[] = [];

  constructor(series: GameSeries) {
    this.#series = series;
  }

  get isSteering(): boolean {
    return this.#held.length > 0;
  }

  /** True if the key was the game's. */
  press(event: KeyboardEvent): boolean {
    // macOS sends no release for a key that is let go while Command is down.
    if (event.key === 'Meta') this.releaseAll();
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return false;
    if (this.#handle(event)) event.preventDefault();
    return event.defaultPrevented;
  }

  readonly release = (event: KeyboardEvent): void => {
    const code = codeOf(event);
    if (!this.#held.includes(code)) return;
    this.#held = this.#held.filter((held) => held !== code);
    this.#steerAfterRelease();
  };

  releaseAll(): void {
    if (!this.isSteering) return;
    this.#held = [];
    this.#steerAfterRelease();
  }

  /** False leaves the key to the browser. */
  #handle(event: KeyboardEvent): boolean {
    const series = this.#series;
    const { key, repeat } = event;
    const code = codeOf(event);
    const control = (event.target as Element).localName;
    const isArrow = key.startsWith('Arrow');
    // The key marked P, or on a layout without Latin letters, the key in its place.
    const isP = /^[a-z]$/i.test(key) ? key.toLowerCase() === 'p' : code === 'KeyP';
    // An Escape that resumes is the page's too, so that a second press still closes a dialog round the game.
    const isShared = key === 'Escape' && series.current.game.state === 'paused' && !series.isMenuOpen;
    if (key === 'Escape' || isP) return repeat || (togglePause(series) && !isShared);
    if (key === ' ' || key === 'Enter') {
      // A key that has been down since the level's end must not press the offer that took focus.
      if (control === 'button' || control === 'input') return repeat;
      if (!repeat) act(series);
      return true;
    }
    if (series.isMenuOpen) return isArrow && control !== 'input';
    const digit = /^(?:Digit|Numpad)([1-3])$/.exec(code)?.[1];
    if (digit && isChoosing(series)) {
      takeOffer(series, +digit - 1);
      return true;
    }
    if (!isArrow && !DIRECTIONS[code]) return false;
    if (isChoosing(series) || series.current.screening) {
      if (!repeat) browse(series, DIRECTIONS[code] ?? (key === 'ArrowUp' ? -1 : 1));
      return true;
    }
    series.takeOver();
    if (DIRECTIONS[code] && !this.#held.includes(code)) this.#held.push(code);
    if (DIRECTIONS[code]) this.#steer();
    else if (key === 'ArrowDown') series.current.game.stop();
    return true;
  }

  #steer(): void {
    this.#series.current.steer(DIRECTIONS[this.#held[this.#held.length - 1]] ?? 0);
  }

  /** The classic pad keeps going until Down stops it. */
  #steerAfterRelease(): void {
    if (this.#series.current.game.world.rules.mode !== 'classic') this.#steer();
  }
}

/** Arrows go by meaning, so that the keypad's count too. */
function codeOf({ key, code }: KeyboardEvent): string {
  return key.startsWith('Arrow') ? key : code;
}
