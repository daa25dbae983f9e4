import { OptionError } from '../../breakout/options/option-error.js';
import { isNumberOption, without, type BreakoutOptions } from '../../breakout/options/options.js';
import { rulesOf, type Rules } from '../../breakout/options/rules.js';
import { FLAG_VALUES, isBlank, readFlag, readNumber } from '../../element-kit/typed-values.js';
import { ENGLISH, labelsOf, type Labels } from '../locales/labels.js';
import { readSprite, type Sprite } from '../view/sprites.js';

/** What a page's attributes and properties come to, with the default in place of each bad value. */
export interface PageConfig {
  options: BreakoutOptions;
  rules: Rules;
  autoplay: boolean;
  sound: boolean;
  storageKey: string;
  labels: Labels;
  ballSprite?: Sprite;
  padSprite?: Sprite;
  /** Why a value was refused, by property name. */
  problems: Map<string, string>;
}

function flagOf(value: unknown, name: string): boolean {
  const flag = readFlag(value, name);
  if (flag === undefined) throw new RangeError(FLAG_VALUES);
  return flag;
}

type Reader = (value: unknown, name: string, report: (reason: string) => void) => unknown;

/** How to read each property that is not one of the rules' options. */
const READERS: Partial<Record<string, Reader>> = {
  autoplay: flagOf,
  sound: flagOf,
  storageKey: (value) => String(value).trim(),
  labels: (value, _, report) => (isBlank(value) ? ENGLISH : labelsOf(value, report)),
  ballSprite: (value) => (isBlank(value) ? undefined : readSprite(value as string)),
  padSprite: (value) => (isBlank(value) ? undefined : readSprite(value as string)),
};

function optionOf(name: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (isNumberOption(name)) return readNumber(value);
  // A seed too long for a number stays text, so that no two come out the same.
  if (name === 'seed') return Number.isSafeInteger(readNumber(value)) ? readNumber(value) : value.trim();
  return name === 'mode' || name === 'difficulty' ? value.trim().toLowerCase() : value;
}

export function pageConfigOf(given: ReadonlyMap<string, unknown>): PageConfig {
  const problems = new Map<string, string>();
  const extras = { autoplay: false, sound: false, storageKey: 'breakout-game', labels: ENGLISH };
  let options: BreakoutOptions = {};
  for (const [name, value] of given) {
    const read = READERS[name];
    try {
      if (read) Object.assign(extras, { [name]: read(value, name, (reason) => problems.set(name, reason)) });
      else if (!isBlank(value)) Object.assign(options, { [name]: optionOf(name, value) });
    } catch (error) {
      problems.set(name, (error as Error).message);
    }
  }
  // Each round drops the one option that is to blame, and the defaults alone always make a game.
  for (;;) {
    try {
      return { ...extras, options, rules: rulesOf(options), problems };
    } catch (error) {
      if (!(error instanceof OptionError && error.option in options)) throw error;
      problems.set(error.option, error.reason);
      options = without(options, error.option);
    }
  }
}
