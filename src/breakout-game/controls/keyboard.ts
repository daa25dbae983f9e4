import { actionForPauseKey, type Play } from '../play/actions.js';

/** These are physical keys, so that A and D are in the same place on every keyboard layout. */
const DIRECTIONS: Partial<Record<string, number>> = { ArrowLeft: -1, KeyA: -1, ArrowRight: 1, KeyD: 1 };

/** Whether the browser itself uses this key to operate one of the game's buttons or radio buttons. */
export function operatesControl({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const { localName } = target as Element;
  if (ctrlKey || metaKey || altKey) return false;
  if (localName === 'button') return key === ' ' || key === 'Enter';
  return localName === 'input' && (key === ' ' || key.startsWith('Arrow'));
}

/** Turns key presses into the game's actions. Keys reach the game only while it has focus. */
export class Keyboard {
  readonly #play: Play;
  readonly #moveSideways: (side: number) => void;
  /** The direction keys that are down. The one that was pressed last steers. */
  #held: string[] = [];

  /** `moveSideways` moves the selection left (-1) or right (1) on the screen. */
  constructor(play: Play, moveSideways: (side: number) => void) {
    this.#moveSideways = moveSideways;
    this.#play = play;
  }

  get isSteering(): boolean {
    return this.#held.length > 0;
  }

  /** Returns true if the game used the key. */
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

  /** Returns false to leave the key to the browser and the page. */
  #handle(event: KeyboardEvent): boolean {
    const play = this.#play;
    const { screen } = play;
    const { key, repeat } = event;
    const code = codeOf(event);
    const control = (event.target as Element).localName;
    const isArrow = key.startsWith('Arrow');
    // This is the key labelled P. On a layout without Latin letters, it is the key in that position.
    const isP = /^[a-z]$/i.test(key) ? key.toLowerCase() === 'p' : code === 'KeyP';
    if (key === 'Escape' || isP) {
      if (repeat) return true;
      const action = actionForPauseKey(screen);
      if (action) play.dispatch(action);
      // An Escape that resumes reaches the page too, so that a second press can close a dialog around the game.
      return !!action && !(key === 'Escape' && action.type === 'resume');
    }
    if (key === ' ' || key === 'Enter') {
      // A key that is still held from the end of a level must not press the upgrade that has just got focus.
      if (control === 'button' || control === 'input') return repeat;
      if (!repeat) play.dispatch({ type: 'press' });
      return true;
    }
    if (screen.kind === 'menu') return isArrow && control !== 'input';
    const digit = /^(?:Digit|Numpad)([1-3])$/.exec(code)?.[1];
    if (digit && screen.kind === 'upgrades') {
      play.dispatch({ type: 'take-upgrade', index: +digit - 1 });
      return true;
    }
    if (!isArrow && !DIRECTIONS[code]) return false;
    if (screen.kind === 'upgrades' || screen.kind === 'game-over' || screen.kind.startsWith('replay')) {
      if (repeat) return true;
      if (DIRECTIONS[code]) this.#moveSideways(DIRECTIONS[code]);
      else play.dispatch({ type: 'move', direction: key === 'ArrowUp' ? -1 : 1 });
      return true;
    }
    play.dispatch({ type: 'take-over' });
    if (DIRECTIONS[code] && !this.#held.includes(code)) this.#held.push(code);
    if (DIRECTIONS[code]) this.#steer();
    else if (key === 'ArrowDown') play.dispatch({ type: 'steer', tilt: 0 });
    return true;
  }

  #steer(): void {
    this.#play.dispatch({ type: 'steer', tilt: DIRECTIONS[this.#held[this.#held.length - 1]] ?? 0 });
  }

  /** The classic pad keeps going until Down stops it. */
  #steerAfterRelease(): void {
    if (this.#play.status.mode !== 'classic') this.#steer();
  }
}

/** Arrow keys are identified by their meaning, so that those on the numeric keypad count too. */
function codeOf({ key, code }: KeyboardEvent): string {
  return key.startsWith('Arrow') ? key : code;
}
