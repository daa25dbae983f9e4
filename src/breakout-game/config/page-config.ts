import { canSpell, MAX_LETTERS } from '../../breakout/levels/lettering.js';
import { OptionError } from '../../breakout/options/option-error.js';
import { isNumberOption, without, type BreakoutOptions } from '../../breakout/options/options.js';
import { numbersOf, rulesOf, type Rules } from '../../breakout/options/rules.js';
import { readSeed } from '../../breakout/options/seed.js';
import { FLAG_VALUES, isBlank, readFlag, readNumber } from '../../element-kit/typed-values.js';
import { labelsOf, type Labels } from '../locales/labels.js';
import { readSprite, type Sprite } from '../view/sprites.js';
import { drawText } from './drawn-text.js';

/** The validated attributes and properties of an element. Each bad value has been replaced by its default. */
export interface PageConfig {
  /** The options for the rules. They leave out an `auto` height and `drawnText`, which are added for each game. */
  options: BreakoutOptions;
  rules: Rules;
  hasAutoHeight: boolean;
  /** A `text` that the game's own alphabet cannot spell, so that it is drawn with the browser's fonts. */
  drawnText: string;
  autoplay: boolean;
  attract: boolean;
  daily: boolean;
  resumable: boolean;
  sound: boolean;
  storageKey: string;
  labels: Labels;
  /** The labels that the page gave itself. */
  ownLabels: Partial<Labels>;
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
  attract: flagOf,
  daily: flagOf,
  resumable: flagOf,
  sound: flagOf,
  storageKey: (value) => String(value).trim(),
  labels: (value, _, report) => (isBlank(value) ? {} : labelsOf(value, report)),
  ballSprite: (value) => (isBlank(value) ? undefined : readSprite(value as string)),
  padSprite: (value) => (isBlank(value) ? undefined : readSprite(value as string)),
};

function optionOf(name: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (isNumberOption(name)) return readNumber(value);
  if (name === 'seed') return readSeed(value);
  return name === 'mode' || name === 'difficulty' ? value.trim().toLowerCase() : value;
}

export function works(options: BreakoutOptions): boolean {
  try {
    return !!rulesOf(options);
  } catch {
    return false;
  }
}

/** Adds the `pictures` option, made from the level text of a wall image and from a drawn text. */
export function withPictures(options: BreakoutOptions, drawnText: string, wall = ''): BreakoutOptions {
  const pictures = `${wall}\n\n${drawnText && drawText(drawnText, numbersOf(options))}`.trim();
  return pictures ? { ...options, pictures } : options;
}

/** Throws if `text` cannot be drawn in bricks under these options. */
function checkDrawnText(options: BreakoutOptions, text: string): void {
  if ([...text].length > MAX_LETTERS) throw new RangeError(`must be at most ${MAX_LETTERS} characters`);
  if (!works(withPictures(options, text)))
    throw new RangeError('does not fit the field; use shorter words or a larger field');
}

/** Validates the page's values together. The page's own labels override the `translated` ones. */
export function pageConfigOf(given: ReadonlyMap<string, unknown>, translated: Labels): PageConfig {
  const problems = new Map<string, string>();
  const extras = {
    autoplay: false,
    attract: false,
    daily: false,
    resumable: false,
    sound: false,
    storageKey: 'breakout-game',
    labels: {},
  };
  let [hasAutoHeight, drawnText] = [false, ''];
  let options: BreakoutOptions = {};
  for (const [name, value] of given) {
    const read = READERS[name];
    try {
      if (read) Object.assign(extras, { [name]: read(value, name, (reason) => problems.set(name, reason)) });
      else if (isBlank(value)) continue;
      else if (name === 'height' && /^\s*auto\s*$/i.test(value as string)) hasAutoHeight = true;
      else if (name === 'text' && typeof value === 'string' && !canSpell(value)) drawnText = value;
      else Object.assign(options, { [name]: optionOf(name, value) });
    } catch (error) {
      problems.set(name, (error as Error).message);
    }
  }
  let rules: Rules | undefined;
  // Each round drops one bad option. The loop ends, because the defaults alone always make a game.
  while (!rules) {
    try {
      rules = rulesOf(options);
    } catch (error) {
      if (!(error instanceof OptionError && error.option in options)) throw error;
      problems.set(error.option, error.option === 'height' ? `${error.reason}, or auto` : error.reason);
      options = without(options, error.option);
    }
  }
  try {
    if (drawnText) checkDrawnText(options, drawnText);
  } catch (error) {
    problems.set('text', (error as Error).message);
    drawnText = '';
  }
  const labels = { ...translated, ...extras.labels };
  return { ...extras, labels, ownLabels: extras.labels, options, rules, hasAutoHeight, drawnText, problems };
}
