import {
  allPowerUps,
  isNumberOption,
  without,
  type BreakoutOptions,
} from '../../breakout/options/options.js';
import { hashText } from '../../breakout/random.js';
import { numbersOf, type Rules } from '../../breakout/options/rules.js';
import type { PageConfig } from '../config/page-config.js';

/**
 * The name that a best score is stored under, such as `arcade normal columns=12 rows=6`. It lists only what
 * differs from the defaults, so a new option or a retuned default leaves every stored name as it was.
 */
export function scoreKeyOf(
  options: BreakoutOptions,
  rules: Rules,
  { hasAutoHeight, drawnText }: PageConfig,
): string {
  const { mode, difficulty, powerUps, ownLevels } = rules;
  // In a quest, setting one of these changes the game even if the value is the default.
  const isSpecial = (name: string): boolean =>
    mode === 'quest' && ['rows', 'columns', 'padWidth'].includes(name);
  const parts = Object.keys(options)
    .filter(isNumberOption)
    .filter((name) => isSpecial(name) || numbersOf(without(options, name))[name] !== options[name])
    .map((name) => `${name}=${options[name]}`);
  const drops =
    powerUps.length === allPowerUps(mode, rules.edition).length ? 'all' : powerUps.join() || 'none';
  if (drops !== (mode === 'classic' ? 'none' : 'all')) parts.push(`powerUps=${drops}`);
  if (ownLevels.length) parts.push(`levels=${hashText(ownLevels.map(({ rows }) => rows.join()).join(';'))}`);
  const text = (options.text ?? drawnText).trim().toUpperCase();
  if (text) parts.push(`text=${text}`);
  // All shapes and screens share one name, so that the best score stays when the phone is turned.
  if (hasAutoHeight) parts.push('height=auto');
  return [mode, difficulty, ...parts.sort()].join(' ');
}

/** The name that a page's game is saved under. It has no date, so that a new day's game replaces the old one. */
export function saveKeyOf(config: PageConfig): string {
  const { options, rules, daily } = config;
  const seed = daily ? ' daily' : options.seed === undefined ? '' : ` seed=${options.seed}`;
  return scoreKeyOf(options, rules, config) + seed;
}

/** Adds the wall image and the date of a daily game to a score key. */
export function scoreKeyIn(scoreKey: string, { wall, day }: { wall: string; day: string }): string {
  return `${scoreKey}${wall && ` wall=${hashText(wall)}`}${day && ` daily=${day}`}`;
}

/** Returns the date in the name of a daily score, or undefined for any other score. */
export const dayOf = (scoreKey: string): string | undefined => / daily=([\d-]+)$/.exec(scoreKey)?.[1];

export const today = (): string => new Date().toISOString().slice(0, 10);
