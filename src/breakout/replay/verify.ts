import { Breakout } from '../breakout.js';
import { quote } from '../options/option-error.js';
import type { BreakoutOptions } from '../options/options.js';
import { rulesOf, type Rules } from '../options/rules.js';
import { readSeed } from '../options/seed.js';
import { ReplayError } from './replay-error.js';

/** What `verifyReplay` found when it played a replay again. */
export interface VerifiedReplay {
  /** The score at the end of the replay. */
  score: number;
  /** The level that the game had reached. */
  level: number;
  /** Whether the game was won. */
  won: boolean;
  /** Whether the game was over. This is false for the replay of a game that was still in progress. */
  isOver: boolean;
  /** The game time in milliseconds, without pauses. */
  gameMs: number;
  /** The options that the game was created with, including its seed. */
  options: BreakoutOptions;
}

/** For each rule that is not named after its option, the option that an error message should name. */
const OPTION_NAMES: Partial<Record<keyof Rules, string>> = {
  ownLevels: 'levels',
  lettering: 'text',
  placement: 'spacing, totalRows or startRow',
  padShrink: 'padWidth',
  questGrid: 'rows or columns',
};

/** Throws a `ReplayError` unless the game has the expected rules, and the expected seed if there is one. */
export function checkSameRules(game: Breakout, expected: BreakoutOptions): void {
  // Destructuring in the parameter list would put the internal `world` in the published types.
  const { seed, world } = game;
  const { rules } = world;
  const wanted = rulesOf(expected);
  // The mode, the difficulty and `touch` are compared first, because they change the defaults of the other rules.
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
 * Plays a replay again and reports how the game went.
 *
 * @param replay The text from a game's `replay` property, or from the `game-over` event.
 * @param expected The options that the game must have been played with. If they name a seed, the seed must match
 * too. Always pass them on a server, because otherwise the sender chooses the rules.
 * @throws {ReplayError} If the replay is damaged, too long, too costly, too new, or was played under other rules.
 * @throws {RangeError} If `expected` has a bad option.
 * @example
 * const { score, isOver } = verifyReplay(replay, { mode: 'quest', seed: '2031-04-09' });
 */
export function verifyReplay(replay: string, expected?: BreakoutOptions): VerifiedReplay {
  const playback = Breakout.playbackOf(replay);
  if (expected) checkSameRules(playback.game, expected);
  playback.game.recorder = null;
  const { score, level, won, state, options } = playback.finish();
  return { score, level, won, isOver: state === 'game-over', gameMs: playback.playedMs, options };
}
