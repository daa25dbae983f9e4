import { squareGrid, pictureGrid, wallGrid, type Grid } from './grid.js';
import type { Level } from './level-text.js';
import { PATTERN_COUNT, patternRows } from './patterns.js';
import type { Rules } from '../options/rules.js';
import { poolLevel, withFuses } from '../quest/quest-levels.js';
import { Wall } from './wall.js';

/** Never fails: `rulesOf` has made sure that every level fits. */
function gridFor({ placement }: Rules, rows: number, columns: number, lettering = false): Grid {
  return (lettering ? squareGrid : wallGrid)(placement, rows, columns) as Grid;
}

function builtInLevel(rules: Rules, level: number): Level {
  const { mode, width, rows, columns, ballSize } = rules;
  if (mode === 'classic') return { title: '', rows: Array<string>(rows).fill('b'.repeat(columns)) };
  const pattern = patternRows((level - 1) % PATTERN_COUNT, rows, columns);
  // Where the ways past steel could be too tight for the ball, tough bricks stand in for it.
  const way = Math.min(width / 10, (rows * gridFor(rules, rows, columns).cellHeight) / 5);
  return {
    title: '',
    rows: way < ballSize * 1.5 ? pattern.map((row) => row.replaceAll('#', '3')) : pattern,
  };
}

/** The levels that come once, before all others. */
export function openingLevels({ pictures, lettering }: Rules): Level[] {
  return lettering ? [...pictures, lettering] : pictures;
}

/** The page's own level for a number, if it has one. Quest goes on with its pool where the others repeat. */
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

/** `fuses` of its plain bricks are made explosive. */
export function buildWall(rules: Rules, seed: number | string, level: number, fuses: number): Wall {
  const own = pageLevel(rules, level);
  const isFromPool = !own && rules.mode === 'quest';
  const plan = own ?? (isFromPool ? poolLevel(rules, seed, level) : builtInLevel(rules, level));
  const [rows, columns] = [plan.rows.length, plan.rows[0].length];
  const grid = isFromPool ? poolGrid(rules, rows, columns) : gridFor(rules, rows, columns, plan.lettering);
  return new Wall(fuses ? withFuses(plan, fuses, `${seed} fuses ${level}`) : plan, grid, rules.placement);
}
