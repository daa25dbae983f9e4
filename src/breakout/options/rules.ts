import { EDITIONS } from '../editions/editions.js';
import type { PadShrink, Setup } from '../editions/tuning.js';
import { DEFAULT_SPACING, defaultTotalRows, squareGrid, wallGrid, type Placement } from '../levels/grid.js';
import { spell } from '../levels/lettering.js';
import { parseLevels, type Level } from '../levels/level-text.js';
import { DEFAULT_BALL_SIZE, maxBallSize } from '../measures.js';
import { OptionError } from './option-error.js';
import { checkOptions, DIFFICULTIES, isNumberOption, LIMITS, powerUpsOf, without } from './options.js';
import type { BreakoutOptions, Difficulty, Mode, NumberOption } from './options.js';
import type { PowerUp } from '../power-ups/names.js';

/** The options with every default filled in. They have been checked, and are known to make a playable game. */
export interface Rules extends Record<NumberOption, number>, Setup {
  mode: Mode;
  difficulty: Difficulty;
  powerUps: PowerUp[];
  placement: Placement;
  ownLevels: Level[];
  /** The level that `text` spells. */
  lettering: Level | null;
  pictures: Level[];
  /** The `rows` and `columns` that the caller set for the pictures of a quest, if any. */
  questGrid: { rows?: number; columns?: number };
  /** How the pad narrows from level to level. Null outside a quest, and if the caller set `padWidth`. */
  padShrink: PadShrink | null;
}

type Numbers = Record<NumberOption, number>;

function setupOf({
  width = 600,
  height = 400,
  difficulty = 'normal',
  touch = false,
}: BreakoutOptions): Setup {
  return { width, height, difficultyIndex: DIFFICULTIES.indexOf(difficulty), touch };
}

/** The value of every numeric option: the one that was given, or else its default. */
export function numbersOf(options: BreakoutOptions): Numbers {
  const { mode = 'arcade', edition = 1, rows = 5, totalRows = defaultTotalRows(rows) } = options;
  const setup = setupOf(options);
  return {
    edition,
    width: setup.width,
    height: setup.height,
    ...EDITIONS[edition][mode].defaults(setup),
    ballSize: DEFAULT_BALL_SIZE,
    rows,
    columns: 10,
    spacing: DEFAULT_SPACING,
    totalRows,
    startRow: totalRows - rows,
    padSlope: 50,
    ...Object.fromEntries(Object.entries(options).filter(([name]) => isNumberOption(name))),
  };
}

function placementOf(options: BreakoutOptions): Placement {
  const { width, height, ballSize } = numbersOf(options);
  const { mode, spacing, totalRows, startRow } = options;
  return { classic: mode === 'classic', width, height, ballSize, spacing, totalRows, startRow };
}

function fitsField(options: BreakoutOptions): boolean {
  const { width, height, ballSize, padWidth, rows, columns } = numbersOf(options);
  return (
    ballSize <= maxBallSize({ width, height }) &&
    padWidth <= width &&
    !!wallGrid(placementOf(options), rows, columns)
  );
}

const LAYOUT_OPTIONS: NumberOption[] = [
  'ballSize',
  'rows',
  'columns',
  'spacing',
  'totalRows',
  'startRow',
  'padWidth',
  'height',
  'width',
];

/**
 * Makes the error for options that do not fit the field. It names an option whose default would fit, and lists the
 * values of that option that would fit too.
 */
function doesNotFitError(options: BreakoutOptions): OptionError {
  const given = LAYOUT_OPTIONS.filter((name) => name in options);
  const name = given.find((suspect) => fitsField(without(options, suspect))) ?? given[0];
  const fitting: number[] = [];
  for (let value = LIMITS[name][0]; value <= LIMITS[name][1]; value++) {
    if (fitsField({ ...options, [name]: value })) fitting.push(value);
  }
  const advice = fitting.length
    ? `with the other settings it must be from ${fitting[0]} to ${fitting.at(-1)}`
    : 'use a larger field, or fewer rows and columns';
  return new OptionError(name, options[name], `does not fit the field; ${advice}`);
}

function picturesOf(text: string, placement: Placement): Level[] {
  return parseLevels(text, 'pictures').map((level) => {
    if (squareGrid(placement, level.rows.length, level.rows[0].length)) return { ...level, lettering: true };
    throw new OptionError('pictures', text, 'does not fit the field; use fewer cells or a larger field');
  });
}

/** Checks the options together and fills in the defaults. Throws an `OptionError` for a bad option. */
export function rulesOf(rawOptions: BreakoutOptions): Rules {
  const { pictures = '', levels = '', text = '', powerUps, ...options } = checkOptions(rawOptions);
  const { mode = 'arcade', difficulty = 'normal' } = options;
  if (!fitsField(options)) throw doesNotFitError(options);
  const placement = placementOf(options);

  const ownLevels = parseLevels(levels);
  for (const [index, { rows }] of ownLevels.entries()) {
    if (wallGrid(placement, rows.length, rows[0].length)) continue;
    const size = `${rows.length} rows by ${rows[0].length} columns`;
    throw new OptionError('levels', levels, `level ${index + 1}, ${size}, does not fit the field`);
  }
  const lettering = text.trim() ? spell(text, placement) : null;
  if (lettering && !squareGrid(placement, lettering.rows.length, lettering.rows[0].length)) {
    throw new OptionError('text', text, 'does not fit the field; use shorter words or a larger field');
  }
  const numbers = numbersOf(options);
  const setup = setupOf(options);
  return {
    ...numbers,
    ...setup,
    mode,
    difficulty,
    powerUps: powerUpsOf(powerUps ?? (mode === 'classic' ? 'none' : 'all'), mode, numbers.edition),
    placement,
    ownLevels,
    lettering,
    pictures: picturesOf(pictures, placement),
    questGrid: mode === 'quest' ? { rows: options.rows, columns: options.columns } : {},
    padShrink:
      mode === 'quest' && !options.padWidth ? EDITIONS[numbers.edition].quest.padShrink(setup) : null,
  };
}
