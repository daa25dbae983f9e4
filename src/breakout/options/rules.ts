import {
  DEFAULT_SPACING,
  defaultTotalRows,
  letteringGrid,
  wallGrid,
  type Placement,
} from '../levels/grid.js';
import { spell } from '../levels/lettering.js';
import { parseLevels, type Level } from '../levels/level-text.js';
import { clamp, TOP_SPEED } from '../measures.js';
import { EDITION, QUESTS } from '../quest/editions.js';
import { OptionError } from './option-error.js';
import { checkOptions, DIFFICULTIES, isNumberOption, LIMITS, powerUpsOf, without } from './options.js';
import type { BreakoutOptions, Difficulty, Mode, NumberOption, PowerUp } from './options.js';

/** The options with every default filled in, known to make a playable game. */
export interface Rules extends Record<NumberOption, number> {
  mode: Mode;
  difficulty: Difficulty;
  powerUps: PowerUp[];
  placement: Placement;
  ownLevels: Level[];
  /** The level that `text` spells. */
  lettering: Level | null;
  pictures: Level[];
  /** The grid that the page asked quest's own pictures to take. */
  questGrid: { rows?: number; columns?: number };
  /** The share of its width that the pad loses over a quest, unless the page set a width. */
  padShrink: number;
  edition: number;
}

type Numbers = Record<NumberOption, number>;

export function numbersOf(options: BreakoutOptions, edition = EDITION): Numbers {
  const { width = 600, height = 400, rows = 5, totalRows = defaultTotalRows(rows) } = options;
  const grade = DIFFICULTIES.indexOf(options.difficulty ?? 'normal');
  // Arcade's defaults grow with the field, so that it plays alike at every size.
  const speed = (onDefaultField: number, scale: number): number =>
    clamp(Math.round(onDefaultField * scale), 1, TOP_SPEED);
  const feel =
    options.mode === 'classic'
      ? {
          ballSpeed: [8, 10, 13][grade],
          padSpeed: [8, 6, 6][grade],
          padWidth: [60, 40, 30][grade],
          hitAcceleration: 1,
          levelAcceleration: 2,
        }
      : {
          ballSpeed: speed([12, 15, 19][grade], height / 400),
          padSpeed: speed(28, width / 600),
          padWidth: Math.max(20, Math.round(([108, 84, 66][grade] * width) / 600)),
          hitAcceleration: 0.5,
          levelAcceleration: ([0.4, 0.6, 0.8][grade] * height) / 400,
        };
  return {
    ...feel,
    width,
    height,
    rows,
    columns: 10,
    spacing: DEFAULT_SPACING,
    totalRows,
    startRow: totalRows - rows,
    balls: [7, 5, 3][grade],
    padSlope: 50,
    lastLevel: Infinity,
    ...(options.mode === 'quest' && QUESTS[edition].defaults(width, height, grade)),
    ...Object.fromEntries(Object.entries(options).filter(([name]) => isNumberOption(name))),
  };
}

function placementOf(options: BreakoutOptions): Placement {
  const { width, height } = numbersOf(options);
  const { mode, spacing, totalRows, startRow } = options;
  return { classic: mode === 'classic', width, height, spacing, totalRows, startRow };
}

function hasRoom(options: BreakoutOptions): boolean {
  const { width, padWidth, rows, columns } = numbersOf(options);
  return padWidth <= width && !!wallGrid(placementOf(options), rows, columns);
}

const SUSPECTS: NumberOption[] = [
  'rows',
  'columns',
  'spacing',
  'totalRows',
  'startRow',
  'padWidth',
  'height',
  'width',
];

/** Blames an option whose default would make room, and says which of its values would too. */
function crowdingError(options: BreakoutOptions): OptionError {
  const given = SUSPECTS.filter((name) => name in options);
  const name = given.find((suspect) => hasRoom(without(options, suspect))) ?? given[0];
  const fitting: number[] = [];
  for (let value = LIMITS[name][0]; value <= LIMITS[name][1]; value++) {
    if (hasRoom({ ...options, [name]: value })) fitting.push(value);
  }
  const advice = fitting.length
    ? `with the other settings it must be from ${fitting[0]} to ${fitting.at(-1)}`
    : 'use a larger field, or fewer rows and columns';
  return new OptionError(name, options[name], `does not fit the field; ${advice}`);
}

function picturesOf(text: string, placement: Placement): Level[] {
  return parseLevels(text, 'pictures').map((level) => {
    if (letteringGrid(placement, level.rows.length, level.rows[0].length))
      return { ...level, lettering: true };
    throw new OptionError('pictures', text, 'does not fit the field; use fewer cells or a larger field');
  });
}

/** Throws an `OptionError` for a bad option. */
export function rulesOf(rawOptions: BreakoutOptions, edition = EDITION): Rules {
  const { pictures = '', levels = '', text = '', powerUps, ...options } = checkOptions(rawOptions);
  const { mode = 'arcade', difficulty = 'normal' } = options;
  if (!hasRoom(options)) throw crowdingError(options);
  const placement = placementOf(options);

  const ownLevels = parseLevels(levels);
  for (const [index, { rows }] of ownLevels.entries()) {
    if (wallGrid(placement, rows.length, rows[0].length)) continue;
    const size = `${rows.length} rows by ${rows[0].length} columns`;
    throw new OptionError('levels', levels, `level ${index + 1}, ${size}, does not fit the field`);
  }
  const lettering = text.trim() ? spell(text, placement) : null;
  if (lettering && !letteringGrid(placement, lettering.rows.length, lettering.rows[0].length)) {
    throw new OptionError('text', text, 'does not fit the field; use shorter words or a larger field');
  }
  return {
    ...numbersOf(options, edition),
    mode,
    difficulty,
    powerUps: powerUpsOf(powerUps ?? (mode === 'classic' ? 'none' : 'all'), mode),
    placement,
    ownLevels,
    lettering,
    pictures: picturesOf(pictures, placement),
    questGrid: mode === 'quest' ? { rows: options.rows, columns: options.columns } : {},
    padShrink: mode === 'quest' && !options.padWidth ? QUESTS[edition].padShrink : 0,
    edition,
  };
}
