import { Breakout } from '../breakout.js';
import { quote } from '../options/option-error.js';
import type { BreakoutOptions } from '../options/options.js';
import { rulesOf, type Rules } from '../options/rules.js';
import { readSeed } from '../options/seed.js';
import { ReplayError } from './replay-error.js';

/** What a replay's input comes to when it is played again. */
export interface VerifiedReplay {
  score: number;
  level: number;
  won: boolean;
  isOver: boolean;
  /** Game time, without pauses. */
  gameMs: number;
  /** As the game was given them, with its seed. */
  options: BreakoutOptions;
}

/** The options behind the rules that have another name. */
const OPTION_NAMES: Partial<Record<keyof Rules, string>> = {
  ownLevels: 'levels',
  lettering: 'text',
  placement: 'spacing, totalRows or startRow',
  padShrink: 'padWidth',
  questGrid: 'rows or columns',
};

export function checkSameRules(game: Breakout, expected: BreakoutOptions): void {
  // Not in the signature, which would put the internal `world` in the published types.
  const { seed, world } = game;
  const { rules } = world;
  const wanted = rulesOf(expected);
  // The mode and the difficulty come first, as they move the defaults of the rest.
  const names = ['mode', 'difficulty', 'touch', ...Object.keys(wanted)] as (keyof Rules)[];
  const other = names.find((name) => JSON.stringify(rules[name]) !== JSON.stringify(wanted[name]));
  if (other)
    throw new ReplayError(
      `The replay was played under other rules: ${OPTION_NAMES[other] ?? other} is not as expected.`,
    );
  // A page and its server share the text of a seed. `new Breakout` plays that text as it is, but the element
  // reads "0042" as 42, so both games are honest.
  const expectedSeed = String(expected.seed ?? seed);
  if (![expectedSeed, String(readSeed(expectedSeed))].includes(String(seed)))
    throw new ReplayError(`The replay was played with the seed ${quote(seed)}, not ${quote(expected.seed)}.`);
}

/**
 * Plays a replay again, and says what happened. With `expected`, it must have been played under those rules, and
 * with that seed if one is named. Throws a `ReplayError`, or a RangeError if `expected` is itself bad.
 */
export function verifyReplay(replay: string, expected?: BreakoutOptions): VerifiedReplay {
  const playback = Breakout.playbackOf(replay);
  if (expected) checkSameRules(playback.game, expected);
  playback.game.recorder = null;
  const { score, level, won, state, options } = playback.finish();
  return { score, level, won, isOver: state === 'game-over', gameMs: playback.playedMs, options };
}
