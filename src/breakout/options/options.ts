import { MOST_CELLS } from '../levels/level-text.js';
import { TOP_SPEED } from '../measures.js';
import { OptionError } from './option-error.js';

const POWER_UPS = ['multi', 'wide', 'slow', 'sticky', 'pierce', 'life'] as const;
export const QUEST_POWER_UPS = [...POWER_UPS, 'laser', 'net', 'bomb'] as const;
const MODES = ['arcade', 'classic', 'quest'] as const;
export const DIFFICULTIES = ['easy', 'normal', 'hard'] as const;

export type Mode = (typeof MODES)[number];
export type Difficulty = (typeof DIFFICULTIES)[number];
export type PowerUp = (typeof QUEST_POWER_UPS)[number];

/** Speeds are pixels per 50 ms. */
export interface BreakoutOptions {
  mode?: Mode;
  width?: number;
  height?: number;
  rows?: number;
  columns?: number;
  spacing?: number;
  totalRows?: number;
  startRow?: number;
  balls?: number;
  ballSpeed?: number;
  padSpeed?: number;
  padWidth?: number;
  padSlope?: number;
  hitAcceleration?: number;
  levelAcceleration?: number;
  difficulty?: Difficulty;
  /** Clearing this level wins the game. */
  lastLevel?: number;
  /** Level text whose levels come first, once each, on square cells. */
  pictures?: string;
  /** Level text. */
  levels?: string;
  /** Spelled in bricks as the first level. */
  text?: string;
  /** `all`, `none`, or names in a list or parted by spaces or commas. */
  powerUps?: string | readonly PowerUp[];
  seed?: number | string;
}

/** The least and most that each number may be, and whether it may have a fraction. */
export const LIMITS = {
  width: [64, 5000],
  height: [64, 5000],
  rows: [1, MOST_CELLS],
  columns: [1, MOST_CELLS],
  spacing: [0, 255],
  totalRows: [1, 1000],
  startRow: [1, 1000],
  balls: [1, 9999],
  lastLevel: [1, 9999],
  padWidth: [4, 5000],
  ballSpeed: [1, TOP_SPEED, true],
  padSpeed: [1, TOP_SPEED, true],
  padSlope: [0, 1000, true],
  hitAcceleration: [0, TOP_SPEED, true],
  levelAcceleration: [0, TOP_SPEED, true],
} satisfies { [Name in keyof BreakoutOptions]: [number, number, true?] };

export type NumberOption = keyof typeof LIMITS;

export const isNumberOption = (name: string): name is NumberOption => Object.hasOwn(LIMITS, name);

export const allPowerUps = (mode: Mode): readonly PowerUp[] =>
  mode === 'quest' ? QUEST_POWER_UPS : POWER_UPS;

/** The power-ups that an option names, in a fixed order. */
export function powerUpsOf(option: string | readonly PowerUp[], mode: Mode): PowerUp[] {
  const all = allPowerUps(mode);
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

/** What an option must be, or nothing if `value` will do. */
function unmetNeed(name: string, value: unknown): string | false {
  const choice = (names: readonly unknown[]): string | false =>
    !names.includes(value) && `one of ${names.join(', ')}`;
  const isText = typeof value === 'string';
  if (isNumberOption(name)) {
    const [least, most, fraction] = LIMITS[name];
    const fine =
      typeof value === 'number' && value >= least && value <= most && (fraction || value % 1 === 0);
    return !fine && `a ${fraction ? '' : 'whole '}number from ${least} to ${most}`;
  }
  switch (name) {
    case 'mode':
      return choice(MODES);
    case 'difficulty':
      return choice(DIFFICULTIES);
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

/** The options that were really given, each checked on its own. */
export function checkOptions(options: BreakoutOptions): BreakoutOptions {
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== null);
  for (const [name, value] of given) {
    const need = unmetNeed(name, value);
    if (need) throw new OptionError(name, value, `must be ${need}`);
  }
  return Object.fromEntries(given);
}

export function without(options: BreakoutOptions, name: string): BreakoutOptions {
  return Object.fromEntries(Object.entries(options).filter(([key]) => key !== name));
}
