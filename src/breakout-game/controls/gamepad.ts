import type { GameSeries } from '../play/game-series.js';

const DEAD_ZONE = 0.2;
/** Buttons of the standard mapping. */
const ACTION = 0;
const START = 9;
const LEFT = 14;
const RIGHT = 15;

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    // An insecure page or a permissions policy hides them.
    return [];
  }
}

/** Plays by gamepad. Gamepads send no events, so they are asked once a frame while the game has focus. */
export class Gamepads {
  readonly #series: GameSeries;
  #tilt = 0;
  #actionWasDown = false;
  #startWasDown = false;

  constructor(series: GameSeries) {
    this.#series = series;
  }

  /** False if there is no gamepad, and so no reason to ask again. */
  poll(): boolean {
    const series = this.#series;
    const pads = connectedPads();
    const isDown = (button: number): boolean => pads.some((pad) => pad.buttons[button]?.pressed);
    const stick = pads.map((pad) => pad.axes[0]).find((axis) => Math.abs(axis) > DEAD_ZONE) ?? 0;
    const tilt = Number(isDown(RIGHT)) - Number(isDown(LEFT)) || stick;
    if (tilt || this.#tilt) {
      series.takeOver();
      const { game } = series.current;
      game.stop();
      game.world.pad.speed = tilt * game.world.padSpeed;
    }
    if (isDown(ACTION) && !this.#actionWasDown) series.act();
    if (isDown(START) && !this.#startWasDown && !series.togglePause()) series.act();
    this.#tilt = tilt;
    this.#actionWasDown = isDown(ACTION);
    this.#startWasDown = isDown(START);
    return pads.length > 0;
  }
}
