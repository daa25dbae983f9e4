import { actionForPauseKey, type Play } from '../play/actions.js';

const DEAD_ZONE = 0.2;
/** An axis that moves less than this is only trembling. */
const LEAST_CHANGE = 0.08;
/** A stick that is tilted this far counts as a push, in a choice. */
const PUSH = 0.5;
/** A stick comes to rest in the middle; a trigger or a pedal only passes through. */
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

const sideOf = (tilt: number): number => (Math.abs(tilt) < PUSH ? 0 : Math.sign(tilt));

const nameOf = ({ index, id }: Gamepad): string => `${index} ${id}`;

/** One gamepad's changes. What it already reports when first seen may be its rest, and is no input. */
class Device {
  /** What its last change asks of the pad, from -1 to 1. */
  tilt = 0;
  #axis: number;
  #hasMoved = false;
  #rest: number;
  #pollsInMiddle = 0;
  #wasDown: boolean[];
  /** Buttons that were seen going down, and still are. */
  readonly #held = new Set<number>();

  /** Without `first`, it starts with everything let go. */
  constructor(first?: Gamepad) {
    this.#axis = first?.axes[0] ?? 0;
    this.#rest = first?.mapping === 'standard' ? 0 : this.#axis;
    this.#wasDown = first?.buttons.map(({ pressed }) => pressed) ?? [];
  }

  /** The buttons that went down since the last reading, and whether `tilt` is news. */
  read({ axes: [axis = 0], buttons }: Gamepad): { presses: number[]; isSteered: boolean } {
    const presses = [ACTION, START, LEFT, RIGHT].filter((at) => buttons[at]?.pressed && !this.#wasDown[at]);
    this.#wasDown = buttons.map(({ pressed }) => pressed);
    this.#pollsInMiddle = Math.abs(axis) > DEAD_ZONE ? 0 : this.#pollsInMiddle + 1;
    if (this.#pollsInMiddle > POLLS_TO_REST) this.#rest = 0;
    const hasMoved = Math.abs(axis - this.#axis) > LEAST_CHANGE;
    if (hasMoved) [this.#axis, this.#hasMoved] = [axis, true];
    for (const button of presses) this.#held.add(button);
    for (const button of this.#held) if (!this.#wasDown[button]) this.#held.delete(button);

    const isAtRest = !this.#hasMoved || Math.min(Math.abs(axis), Math.abs(axis - this.#rest)) <= DEAD_ZONE;
    const cross = Number(this.#held.has(RIGHT)) - Number(this.#held.has(LEFT));
    this.tilt = cross || (isAtRest ? 0 : axis);
    return { presses, isSteered: !!this.tilt && (hasMoved || presses.some((button) => button >= LEFT)) };
  }
}

/** Plays by gamepad. Gamepads send no events, so they are asked once a frame while the game has focus. */
export class Gamepads {
  /** Whether a visitor has played with a gamepad yet. */
  wasUsed = false;
  readonly #play: Play;
  #devices = new Map<string, Device>();
  /** The one that steered last, until it lets go or something else steers. */
  #leader: Device | null = null;

  constructor(play: Play) {
    this.#play = play;
  }

  /** Call when the game gains focus: whatever is held by then was not meant for it. */
  meet(view: Window): void {
    this.#devices = new Map(connectedPads(view).map((pad) => [nameOf(pad), new Device(pad)]));
    this.#leader = null;
  }

  /** Keys or a pointer steer now. */
  giveWay(): void {
    this.#leader = null;
  }

  /** False if there is no gamepad, and so no reason to ask again. */
  poll(view: Window): boolean {
    const play = this.#play;
    const known = this.#devices;
    this.#devices = new Map();
    for (const pad of connectedPads(view)) {
      const name = nameOf(pad);
      // A browser shows a gamepad at its first press. Only the standard mapping tells that press from a rest.
      const device = known.get(name) ?? new Device(pad.mapping === 'standard' ? undefined : pad);
      this.#devices.set(name, device);
      const before = sideOf(device.tilt);
      const { presses, isSteered } = device.read(pad);
      this.wasUsed ||= isSteered || presses.length > 0;
      if (sideOf(device.tilt) && sideOf(device.tilt) !== before)
        play.dispatch({ type: 'move', direction: sideOf(device.tilt) });
      if (isSteered) {
        this.#leader = device;
        play.dispatch({ type: 'take-over' });
      }
      if (presses.includes(ACTION)) play.dispatch({ type: 'press' });
      if (presses.includes(START)) play.dispatch(actionForPauseKey(play.screen) ?? { type: 'press' });
    }
    if (this.#leader) this.#steer([...this.#devices.values()].includes(this.#leader) ? this.#leader.tilt : 0);
    return this.#devices.size > 0;
  }

  #steer(tilt: number): void {
    this.#play.dispatch({ type: 'steer', tilt });
    if (!tilt) this.#leader = null;
  }
}
