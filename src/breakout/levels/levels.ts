import { squareGrid, pictureGrid, wallGrid, type Grid } from './grid.js';
import type { Level } from './level-text.js';
import { PATTERN_COUNT, patternRows } from './patterns.js';
import type { Rules } from '../options/rules.js';
import { poolLevel, withFuses } from '../quest/quest-levels.js';
import { Wall } from './wall.js';

/** This cannot fail, because `rulesOf` has already checked that every level fits. */
function gridFor({ placement }: Rules, rows: number, columns: number, lettering = false): Grid {
  return (lettering ? squareGrid : wallGrid)(placement, rows, columns) as Grid;
}

function builtInLevel(rules: Rules, level: number): Level {
  const { mode, width, rows, columns, ballSize } = rules;
  if (mode === 'classic') return { title: '', rows: Array<string>(rows).fill('b'.repeat(columns)) };
  const pattern = patternRows((level - 1) % PATTERN_COUNT, rows, columns);
  // If the gaps in the steel could be too narrow for the ball, tough bricks replace the steel.
  const narrowestGap = Math.min(width / 10, (rows * gridFor(rules, rows, columns).cellHeight) / 5);
  return {
    title: '',
    rows: narrowestGap < ballSize * 1.5 ? pattern.map((row) => row.replaceAll('#', '3')) : pattern,
  };
}

/** The levels from `pictures` and `text`, which are played once, before all others. */
export function openingLevels({ pictures, lettering }: Rules): Level[] {
  return lettering ? [...pictures, lettering] : pictures;
}

/**
 * The page's own level with this number, if there is one. A quest does not repeat these levels, but the other modes
 * do.
 */
function pageLevel(rules: Rules, level: number): Level | undefined {
  const { mode, ownLevels } = rules;
  const openings = openingLevels(rules);
  const index = level - 1 - openings.length;
  return openings[level - 1] ?? ownLevels[mode === 'quest' ? index : index % ownLevels.length];
}

function poolGrid({ placement }: Rules, rows: number, columns: number): Grid {
  const isPlaced = placement.totalRows ?? placement.startRow;
  return (isPlaced && wallGrid(placement, rows, columns)) || pictureGrid(placement, rows, columns);
}

/** Builds the wall of a level, and makes `fuses` of its plain bricks explosive. */
export function buildWall(rules: Rules, seed: number | string, level: number, fuses: number): Wall {
  const own = pageLevel(rules, level);
  const isFromPool = !own && rules.mode === 'quest';
  const plan = own ?? (isFromPool ? poolLevel(rules, seed, level) : builtInLevel(rules, level));
  const [rows, columns] = [plan.rows.length, plan.rows[0].length];
  const grid = isFromPool ? poolGrid(rules, rows, columns) : gridFor(rules, rows, columns, plan.lettering);
  return new Wall(fuses ? withFuses(plan, fuses, `${seed} fuses ${level}`) : plan, grid, rules.placement);
}
