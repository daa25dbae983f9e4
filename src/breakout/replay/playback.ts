import { effort, INPUT_COST, maxEffortAfter } from '../effort.js';
import { DigitReader, zigzagDecode } from './digits.js';
import { FIRST_MOVE, INPUTS, MAX_GAME_MS, ONE_TICK, TILT_STEPS, type Input } from './format.js';
import { throwDamaged, ReplayError } from './replay-error.js';

/** The part of `Breakout` that a playback uses. Importing the class itself would make an import cycle. */
export interface Playable extends Record<
  'goLeft' | 'goRight' | 'stop' | 'launch' | 'pause' | 'resume' | 'step',
  () => void
> {
  readonly tickMs: number;
  readonly state: string;
  readonly offers: readonly string[];
  aimAt(x: number): void;
  tilt(fraction: number): void;
  choose(upgrade: string): void;
}

/**
 * Reads the entries of a replay one by one. It keeps the current entry in its own fields, to avoid allocating
 * objects.
 */
class Entries {
  input: Input = 'wait';
  argument = 0;
  ticks = 0;
  readonly #reader: DigitReader;
  #lastWhole = 0;

  constructor(inputs: string) {
    this.#reader = new DigitReader(inputs);
  }

  next(): boolean {
    const reader = this.#reader;
    if (reader.isAtEnd) return false;
    const code = reader.count();
    const input = (this.input = INPUTS[code] ?? (code === ONE_TICK ? 'wait' : 'aimAtWhole'));
    if (input === 'choose') this.argument = reader.count();
    if (input === 'tilt') this.argument = zigzagDecode(reader.count()) / TILT_STEPS;
    if (input === 'aimAtFraction') this.argument = reader.fraction();
    if (input === 'aimAtWhole')
      this.argument = this.#lastWhole += zigzagDecode(code < FIRST_MOVE ? reader.count() : code - FIRST_MOVE);
    this.ticks = code < ONE_TICK ? reader.count() : 1;
    if (!Number.isFinite(this.argument)) throwDamaged('it aims at no place');
    return true;
  }
}

/** Plays a replay by giving its input to a new game, one tick at a time. */
export class Playback<Game extends Playable> {
  readonly game: Game;
  /** The length of the replay, and how much of it has been played. */
  readonly totalMs: number = 0;
  playedMs = 0;
  /** When a person watches the replay, the recorded pauses are skipped, and only the viewer can pause the game. */
  isWatched = false;
  readonly #entries: Entries;
  #ticksLeft = 0;

  /** Reads all the input once, so that a replay that is too long is refused before any of it is played. */
  constructor(game: Game, inputs: string) {
    this.game = game;
    this.#entries = new Entries(inputs);
    for (const entries = new Entries(inputs); entries.next();) {
      this.totalMs += entries.ticks * game.tickMs;
      if (this.totalMs > MAX_GAME_MS)
        throw new ReplayError('The replay is too long: at most two hours of game time are allowed.');
    }
  }

  /** Gives the game its input up to the next tick, and runs that tick. Returns false at the end of the replay. */
  step(): boolean {
    const { game } = this;
    for (; ; this.#ticksLeft = this.#entries.ticks) {
      if (this.isWatched && game.state === 'paused') return true;
      if (this.#ticksLeft) break;
      if (!this.#entries.next()) return false;
      this.#give();
    }
    if (game.state === 'paused' || game.state === 'game-over')
      throwDamaged(`time passes while the state is ${game.state}`);
    this.#ticksLeft--;
    this.playedMs += game.tickMs;
    game.step();
    return true;
  }

  /** Plays the rest of the replay. Throws a `ReplayError` if that takes more effort than any usual game. */
  finish(): Game {
    const start = effort.units;
    while (this.step()) {
      if (effort.units - start > maxEffortAfter(this.playedMs))
        throw new ReplayError('The replay is too costly to check: its rules ask for too much work a tick.');
    }
    return this.game;
  }

  #give(): void {
    const { game } = this;
    const { input, argument } = this.#entries;
    effort.units += INPUT_COST;
    if (input === 'aimAtWhole' || input === 'aimAtFraction') game.aimAt(argument);
    else if (input === 'tilt') game.tilt(argument);
    else if (input === 'choose')
      game.choose(game.offers[argument] ?? throwDamaged('it takes an upgrade that is not on offer'));
    else if (input !== 'wait' && !(input === 'pause' && this.isWatched)) game[input]();
  }
}
