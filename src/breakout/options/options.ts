import { EDITIONS, LATEST_EDITION } from '../editions/editions.js';
import { MAX_CELLS } from '../levels/level-text.js';
import { DEFAULT_BALL_SIZE, MAX_SPEED } from '../measures.js';
import { POWER_UPS, type PowerUp } from '../power-ups/names.js';
import { OptionError } from './option-error.js';

const MODES = ['arcade', 'classic', 'quest'] as const;
export const DIFFICULTIES = ['easy', 'normal', 'hard'] as const;

/** The kind of game: the endless `arcade`, the article's `classic`, or a `quest` that can be won. */
export type Mode = (typeof MODES)[number];
/** The difficulty chooses the defaults for the number of balls, the speeds and the pad's width. */
export type Difficulty = (typeof DIFFICULTIES)[number];

/**
 * The settings of a game. Every option can be left out. Sizes are in pixels of the field, and speeds are in pixels
 * per 50 ms. Where no default is named, it depends on the mode, the difficulty and the size of the field.
 */
export interface BreakoutOptions {
  /** The kind of game. The default is `arcade`. */
  mode?: Mode;
  /** The width of the field, from 64 to 5000. The default is 600. */
  width?: number;
  /** The height of the field, from 64 to 5000. The default is 400. */
  height?: number;
  /** The number of rows of bricks, from 1 to 200. The default is 5, but a quest's pictures keep their own. */
  rows?: number;
  /** The number of bricks in a row, from 1 to 200. The default is 10, but a quest's pictures keep their own. */
  columns?: number;
  /** The gap between two bricks. The default is 2, or less if the bricks are very small. */
  spacing?: number;
  /** The number of rows that the field's height is divided into. The default is 20, or more for a tall wall. */
  totalRows?: number;
  /** The lowest row that has bricks, counted from the bottom. By default, one row stays empty above the wall. */
  startRow?: number;
  /** The number of balls that the player can lose before the game is over. */
  balls?: number;
  /**
   * The diameter of the ball. Falling power-ups grow in proportion to it. The default is 10, which is also the
   * minimum. A larger ball may measure up to an eighth of the field's shorter side.
   */
  ballSize?: number;
  /** The speed of the ball in the first level, from 1 to 250. */
  ballSpeed?: number;
  /** The speed of the pad after `goLeft()` or `goRight()`, from 1 to 250. */
  padSpeed?: number;
  /** The width of the pad. In a quest, the pad narrows from level to level unless this option is set. */
  padWidth?: number;
  /** How strongly a hit away from the pad's centre turns the ball. 0 is a flat pad, and the default is 50. */
  padSlope?: number;
  /** The speed that a ball gains from a pad that moves in its direction, and loses to one that moves against it. */
  hitAcceleration?: number;
  /** The speed that the pad and the ball gain with each level. In classic mode, the ball gains it only when `levels` repeat. */
  levelAcceleration?: number;
  /** Chooses the defaults for the number of balls, the speeds and the pad's width. The default is `normal`. */
  difficulty?: Difficulty;
  /**
   * Tunes the defaults of arcade and quest for a thumb on a touch screen, which aims less exactly than a mouse.
   * The pad then starts at a sixth of the field's width or more. Options that are set keep their values.
   */
  touch?: boolean;
  /** Clearing this level wins the game. The default is 10 in a quest. The other modes have no end by default. */
  lastLevel?: number;
  /** Level text for levels that are played first, once each. Their cells are square, as suits an image. */
  pictures?: string;
  /** Level text for your own levels. Arcade and classic repeat them, and a quest goes on with its pictures. */
  levels?: string;
  /** A text of up to 80 characters that is spelled in bricks. It is played after `pictures` and before `levels`. */
  text?: string;
  /**
   * The power-ups that can fall: `all`, `none`, an array of names, or names separated by spaces or commas. The
   * default is `none` in classic mode and `all` in the others.
   */
  powerUps?: string | readonly PowerUp[];
  /** The same options, seed and input always give the same game. By default, a random seed is drawn. */
  seed?: number | string;
  /**
   * The edition of the rules. New power-ups, upgrades and tuning only ever arrive in a new edition, so that existing
   * games stay as they are. The default is always 1, which is also the only edition so far.
   */
  edition?: number;
}

/** The minimum and maximum of each numeric option. A third entry of `true` means that it may have a fraction. */
export const LIMITS = {
  width: [64, 5000],
  height: [64, 5000],
  rows: [1, MAX_CELLS],
  columns: [1, MAX_CELLS],
  spacing: [0, 255],
  totalRows: [1, 1000],
  startRow: [1, 1000],
  balls: [1, 9999],
  lastLevel: [1, 9999],
  edition: [1, LATEST_EDITION],
  ballSize: [DEFAULT_BALL_SIZE, 500],
  padWidth: [4, 5000],
  ballSpeed: [1, MAX_SPEED, true],
  padSpeed: [1, MAX_SPEED, true],
  padSlope: [0, 1000, true],
  hitAcceleration: [0, MAX_SPEED, true],
  levelAcceleration: [0, MAX_SPEED, true],
} satisfies { [Name in keyof BreakoutOptions]: [number, number, true?] };

export type NumberOption = keyof typeof LIMITS;

export const isNumberOption = (name: string): name is NumberOption => Object.hasOwn(LIMITS, name);

/** The power-ups that exist in a mode. */
export const allPowerUps = (mode: Mode, edition: number): PowerUp[] =>
  POWER_UPS.filter((name) => EDITIONS[edition][mode].powerUps[name]);

/** Parses the `powerUps` option. The result is always in the same order, whatever the order of the names. */
export function powerUpsOf(option: string | readonly PowerUp[], mode: Mode, edition: number): PowerUp[] {
  const all = allPowerUps(mode, edition);
  const names: string[] =
    String(option)
      .toLowerCase()
      .match(/[^\s,;]+/g) ?? [];
  if (!names.every((name) => ['all', 'none', ...all].includes(name))) {
    throw new OptionError(
      'powerUps',
      option,
      `must be all, none, or a list of ${all.join(', ')} in ${mode} mode`,
    );
  }
  return all.filter((name) => names.includes(name) || names.includes('all'));
}

/** Returns what the option must be if `value` is bad, and false if `value` is good. */
function unmetRequirement(name: string, value: unknown): string | false {
  const choice = (names: readonly unknown[]): string | false =>
    !names.includes(value) && `one of ${names.join(', ')}`;
  const isText = typeof value === 'string';
  if (isNumberOption(name)) {
    const [min, max, fraction] = LIMITS[name];
    const isValid =
      typeof value === 'number' && value >= min && value <= max && (fraction || value % 1 === 0);
    return !isValid && `a ${fraction ? '' : 'whole '}number from ${min} to ${max}`;
  }
  switch (name) {
    case 'mode':
      return choice(MODES);
    case 'difficulty':
      return choice(DIFFICULTIES);
    case 'touch':
      return typeof value !== 'boolean' && 'true or false';
    case 'pictures':
    case 'levels':
    case 'text':
      return !isText && 'a string';
    case 'powerUps':
      return !isText && !Array.isArray(value) && 'a string or an array';
    case 'seed':
      return !isText && !Number.isFinite(value) && 'a number or a string';
    default:
      return 'left out: there is no such option';
  }
}

/** Checks each option on its own, and returns the options without those that are null or undefined. */
export function checkOptions(options: BreakoutOptions): BreakoutOptions {
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== null);
  for (const [name, value] of given) {
    const requirement = unmetRequirement(name, value);
    if (requirement) throw new OptionError(name, value, `must be ${requirement}`);
  }
  return Object.fromEntries(given);
}

export function without(options: BreakoutOptions, name: string): BreakoutOptions {
  return Object.fromEntries(Object.entries(options).filter(([key]) => key !== name));
}
