// A replay is `<version>-<length of the options><options><inputs><checksum>`; docs/replays.md has the details.
import { EDITIONS } from '../editions/editions.js';
import type { BreakoutOptions } from '../options/options.js';
import { hashText } from '../random.js';
import { encodeBytes, encodeNumber, DigitReader } from './digits.js';
import { throwDamaged, ReplayError } from './replay-error.js';

export const MAX_GAME_MS = 2 * 60 * 60_000;
/** This is enough for two hours of play with a new fractional aim on every tick. */
export const MAX_CHARACTERS = 12_000_000;
/** This is 300 kB of options. They need their own limit, because they are checked before any effort is counted. */
const MAX_OPTION_DIGITS = 400_000;
export const CHECKSUM_DIGITS = 6;

/** The tilt of a gamepad's stick is rounded to this many steps on each side. */
export const TILT_STEPS = 16;

/**
 * The code of an input is its index in this list. The input's argument follows the code, and then the number of
 * ticks.
 */
export const INPUTS = [
  'wait',
  'goLeft',
  'goRight',
  'stop',
  'launch',
  'pause',
  'resume',
  'choose',
  'aimAtWhole',
  'aimAtFraction',
  'tilt',
] as const;
export type Input = (typeof INPUTS)[number];
/**
 * The most common entries take a single number. `ONE_TICK` is one tick without input. The codes from `FIRST_MOVE`
 * on are an aim at a whole pixel followed by one tick.
 */
export const ONE_TICK = INPUTS.length;
export const FIRST_MOVE = ONE_TICK + 1;

/** The checksum detects accidental damage. Anyone can compute it, so it proves nothing else. */
export function checksumOf(text: string): string {
  return hashText(text).toString(36).padStart(CHECKSUM_DIGITS, '0').slice(-CHECKSUM_DIGITS);
}

/** Encodes the version and the options. Returns null if the options are too long. */
export function encodeHeader(options: BreakoutOptions): string | null {
  const text = encodeBytes(new TextEncoder().encode(JSON.stringify(options, Object.keys(options).sort())));
  return text.length > MAX_OPTION_DIGITS
    ? null
    : `${options.edition ?? 1}-${encodeNumber(text.length)}${text}`;
}

export interface ReplayParts {
  options: BreakoutOptions;
  inputs: string;
}

export function parseReplay(replay: string): ReplayParts {
  if (typeof replay !== 'string')
    throw new ReplayError(`A replay must be text, not ${replay === null ? null : typeof replay}.`);
  if (replay.length > MAX_CHARACTERS)
    throw new ReplayError(`The replay is too long: at most ${MAX_CHARACTERS} characters are allowed.`);
  const text = replay.trim();
  const [start, version] = /^([1-9]\d{0,5})-/.exec(text) ?? throwDamaged('it does not start with a version');
  if (!EDITIONS[+version])
    throw new ReplayError(`The replay is of version ${version}, which is newer than this release.`);
  const checked = text.slice(0, -CHECKSUM_DIGITS);
  if (/[^\w-]/.test(text) || checksumOf(checked) !== text.slice(-CHECKSUM_DIGITS))
    throwDamaged('it was changed or cut off');
  const reader = new DigitReader(checked.slice(start.length));
  const optionDigits = reader.count();
  if (optionDigits > MAX_OPTION_DIGITS)
    throw new ReplayError('The replay is too long: at most 300 kB of options are allowed.');
  const bytes = reader.bytes(optionDigits);
  let options: BreakoutOptions | null = null;
  try {
    options = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    // `options` stays null, so the check below refuses the replay.
  }
  if ((options?.seed ?? null) === null) throwDamaged('its options cannot be read');
  if ((options?.edition ?? 1) !== +version) throwDamaged('its version is not the edition in its options');
  return { options: options as BreakoutOptions, inputs: reader.rest() };
}
