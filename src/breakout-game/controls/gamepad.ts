import { actionForPauseKey, type Play } from '../play/actions.js';

const DEAD_ZONE = 0.2;
/** An axis that moves less than this is only jitter. */
const MIN_AXIS_CHANGE = 0.08;
/** A stick that is tilted this far moves the selection in a list of choices. */
const SELECTION_TILT = 0.5;
/** An axis that stays centred for this many polls is a stick. A trigger or a pedal only passes through the centre. */
const POLLS_TO_REST = 12;
/** Buttons of the standard mapping. */
const ACTION = 0;
const START = 9;
const LEFT = 14;
const RIGHT = 15;

function connectedPads({ navigator }: Window): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    // An insecure page or a permissions policy hides them.
    return [];
  }
}

const sideOf = (tilt: number): number => (Math.abs(tilt) < SELECTION_TILT ? 0 : Math.sign(tilt));

const nameOf = ({ index, id }: Gamepad): string => `${index} ${id}`;

/** Tracks the changes of one gamepad. Its state when it is first seen may be its resting state, so that is not input. */
class Device {
  /** How fast this gamepad asks the pad to move, from -1 to 1. */
  tilt = 0;
  #axis: number;
  #hasMoved = false;
  #restingAxis: number;
  #pollsInMiddle = 0;
  #wasDown: boolean[];
  /** The buttons that were seen being pressed and are still down. */
  readonly #held = new Set<number>();

  /** `first` is the gamepad's first reading. Without it, the stick starts centred and every button starts up. */
  constructor(first?: Gamepad) {
    this.#axis = first?.axes[0] ?? 0;
    this.#restingAxis = first?.mapping === 'standard' ? 0 : this.#axis;
    this.#wasDown = first?.buttons.map(({ pressed }) => pressed) ?? [];
  }

  /** Returns the buttons that were pressed since the last reading, and whether the visitor has just steered. */
  read({ axes: [axis = 0], buttons }: Gamepad): { presses: number[]; isSteered: boolean } {
    const presses = [ACTION, START, LEFT, RIGHT].filter((at) => buttons[at]?.pressed && !this.#wasDown[at]);
    this.#wasDown = buttons.map(({ pressed }) => pressed);
    this.#pollsInMiddle = Math.abs(axis) > DEAD_ZONE ? 0 : this.#pollsInMiddle + 1;
    if (this.#pollsInMiddle > POLLS_TO_REST) this.#restingAxis = 0;
    const hasMoved = Math.abs(axis - this.#axis) > MIN_AXIS_CHANGE;
    if (hasMoved) [this.#axis, this.#hasMoved] = [axis, true];
    for (const button of presses) this.#held.add(button);
    for (const button of this.#held) if (!this.#wasDown[button]) this.#held.delete(button);

    const isAtRest =
      !this.#hasMoved || Math.min(Math.abs(axis), Math.abs(axis - this.#restingAxis)) <= DEAD_ZONE;
    const dPad = Number(this.#held.has(RIGHT)) - Number(this.#held.has(LEFT));
    this.tilt = dPad || (isAtRest ? 0 : axis);
    return { presses, isSteered: !!this.tilt && (hasMoved || presses.some((button) => button >= LEFT)) };
  }
}

/** Turns gamepad input into actions. Gamepads send no events, so they are polled each frame while the game has focus. */
export class Gamepads {
  /** Whether a visitor has played with a gamepad yet. */
  wasUsed = false;
  readonly #play: Play;
  readonly #moveSideways: (side: number) => void;
  #devices = new Map<string, Device>();
  /** The gamepad that steered last, until it is released or another device steers. */
  #steering: Device | null = null;

  /** `moveSideways` moves the selection left (-1) or right (1) on the screen. */
  constructor(play: Play, moveSideways: (side: number) => void) {
    this.#moveSideways = moveSideways;
    this.#play = play;
  }

  /** Call this when the game gains focus. Anything that is already held down was not meant for the game. */
  reset(view: Window): void {
    this.#devices = new Map(connectedPads(view).map((pad) => [nameOf(pad), new Device(pad)]));
    this.#steering = null;
  }

  /** Call this when the keys or a pointer take over the steering. */
  stopSteering(): void {
    this.#steering = null;
  }

  /** Returns false if there is no gamepad, and so no reason to poll again. */
  poll(view: Window): boolean {
    const play = this.#play;
    const known = this.#devices;
    this.#devices = new Map();
    for (const pad of connectedPads(view)) {
      const name = nameOf(pad);
      // A browser reveals a gamepad at its first press. Only with the standard mapping is it certain that this is a
      // press and not the resting state.
      const device = known.get(name) ?? new Device(pad.mapping === 'standard' ? undefined : pad);
      this.#devices.set(name, device);
      const before = sideOf(device.tilt);
      const { presses, isSteered } = device.read(pad);
      this.wasUsed ||= isSteered || presses.length > 0;
      if (sideOf(device.tilt) && sideOf(device.tilt) !== before) this.#moveSideways(sideOf(device.tilt));
      if (isSteered) {
        this.#steering = device;
        play.dispatch({ type: 'take-over' });
      }
      if (presses.includes(ACTION)) play.dispatch({ type: 'press' });
      if (presses.includes(START)) play.dispatch(actionForPauseKey(play.screen) ?? { type: 'press' });
    }
    if (this.#steering)
      this.#steer([...this.#devices.values()].includes(this.#steering) ? this.#steering.tilt : 0);
    return this.#devices.size > 0;
  }

  #steer(tilt: number): void {
    this.#play.dispatch({ type: 'steer', tilt });
    if (!tilt) this.#steering = null;
  }
}
