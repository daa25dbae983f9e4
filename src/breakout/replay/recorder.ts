import type { BreakoutOptions } from '../options/options.js';
import type { World } from '../world.js';
import { encodeNumber, zigzagEncode, encodeFloat } from './digits.js';
import {
  CHECKSUM_DIGITS,
  checksumOf,
  FIRST_MOVE,
  encodeHeader,
  INPUTS,
  MAX_GAME_MS,
  MAX_CHARACTERS,
  ONE_TICK,
  TILT_STEPS,
  type Input,
} from './format.js';

/** A whole number beyond this is stored with all its 64 bits, like a fraction. */
const MAX_WHOLE_AIM = 2 ** 20;
/** Entries are joined in chunks, because one long string takes much less memory than many short ones. */
const ENTRIES_PER_CHUNK = 1024;

/** An input, and the number of ticks that passed after it. */
interface Entry {
  input: Input;
  argument: number;
  ticks: number;
}

function encodeEntry({ input, argument, ticks }: Entry): string {
  if (input === 'wait' && ticks < 2) return ticks ? encodeNumber(ONE_TICK) : '';
  if (input === 'aimAtWhole' && ticks)
    return encodeNumber(FIRST_MOVE + argument) + encodeEntry({ input: 'wait', argument, ticks: ticks - 1 });
  const hasCount = input === 'choose' || input === 'aimAtWhole' || input === 'tilt';
  const given = hasCount ? encodeNumber(argument) : input === 'aimAtFraction' ? encodeFloat(argument) : '';
  return encodeNumber(INPUTS.indexOf(input)) + given + encodeNumber(ticks);
}

/**
 * Records the input of a game. If the pad is steered several times between two ticks, only the last call is kept.
 */
export class Recorder {
  readonly #options: BreakoutOptions;
  readonly #world: World;
  #head: string | null = null;
  #chunks = '';
  #entries: string[] = [];
  #last: Entry = { input: 'wait', argument: 0, ticks: 0 };
  #gameMs = 0;
  /** How the pad is steered according to the entries so far. A new entry is needed only when this is out of date. */
  #speed = 0;
  #target: number | null = null;
  #lastWhole = 0;

  constructor(options: BreakoutOptions, world: World) {
    this.#options = options;
    this.#world = world;
  }

  get isFull(): boolean {
    return this.#gameMs > MAX_GAME_MS || this.#chunks.length > MAX_CHARACTERS;
  }

  get text(): string | null {
    const steering = this.#steering();
    const head = (this.#head ??= encodeHeader(this.#options));
    if (!head) return null;
    const text = [
      head,
      this.#chunks,
      ...this.#entries,
      encodeEntry(this.#last),
      steering ? encodeEntry(steering) : '',
    ].join('');
    return this.isFull || text.length + CHECKSUM_DIGITS > MAX_CHARACTERS ? null : text + checksumOf(text);
  }

  /** Records an input. Call this before the input changes the game. */
  record(input: 'launch' | 'pause' | 'resume' | 'choose', argument = 0): void {
    this.#recordSteering();
    this.#add({ input, argument, ticks: 0 });
  }

  beforeTick(): void {
    this.#recordSteering();
  }

  afterTick(tickMs: number): void {
    this.#last.ticks++;
    this.#gameMs += tickMs;
    this.#settle();
  }

  #steering(): Entry | null {
    const { speed, target } = this.#world.pad;
    if (speed === this.#speed && target === this.#target) return null;
    if (target === null) {
      const steps = Math.round((TILT_STEPS * speed) / this.#world.padSpeed);
      const input = (['goLeft', 'stop', 'goRight'] as const)[steps / TILT_STEPS + 1] ?? 'tilt';
      return { input, argument: zigzagEncode(steps), ticks: 0 };
    }
    return Number.isInteger(target) && Math.abs(target) < MAX_WHOLE_AIM
      ? { input: 'aimAtWhole', argument: zigzagEncode(target - this.#lastWhole), ticks: 0 }
      : { input: 'aimAtFraction', argument: target, ticks: 0 };
  }

  #recordSteering(): void {
    const entry = this.#steering();
    if (!entry) return;
    if (entry.input === 'aimAtWhole') this.#lastWhole = this.#world.pad.target as number;
    this.#add(entry);
    this.#settle();
  }

  #settle(): void {
    this.#speed = this.#world.pad.speed;
    this.#target = this.#world.pad.target;
  }

  #add(entry: Entry): void {
    if (this.#entries.push(encodeEntry(this.#last)) === ENTRIES_PER_CHUNK)
      this.#chunks += this.#entries.splice(0).join('');
    this.#last = entry;
  }
}
