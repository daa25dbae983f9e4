import { letteringGrid, wallGrid, type Grid } from './grid.js';
import type { Level } from './level-text.js';
import { BALL_SIZE } from '../measures.js';
import { PATTERN_COUNT, patternRows } from './patterns.js';
import type { Rules } from '../options/rules.js';
import { Wall } from './wall.js';

/** Never fails: `rulesOf` has made sure that every level fits. */
function gridOf({ placement }: Rules, rows: number, columns: number, lettering = false): Grid {
  return (lettering ? letteringGrid : wallGrid)(placement, rows, columns) as Grid;
}

function builtInLevel(rules: Rules, level: number): Level {
  const { mode, width, rows, columns } = rules;
  if (mode === 'classic') return { title: '', rows: Array<string>(rows).fill('b'.repeat(columns)) };
  const pattern = patternRows((level - 1) % PATTERN_COUNT, rows, columns);
  // Where the ways past steel could be too tight for the ball, tough bricks stand in for it.
  const way = Math.min(width / 10, (rows * gridOf(rules, rows, columns).cellHeight) / 5);
  return {
    title: '',
    rows: way < BALL_SIZE * 1.5 ? pattern.map((row) => row.replaceAll('#', '3')) : pattern,
  };
}

function levelAt(rules: Rules, level: number): Level {
  const { lettering, ownLevels } = rules;
  if (lettering && level === 1) return lettering;
  if (!ownLevels.length) return builtInLevel(rules, level);
  return ownLevels[(level - (lettering ? 2 : 1)) % ownLevels.length];
}

export function buildWall(rules: Rules, level: number): Wall {
  const plan = levelAt(rules, level);
  return new Wall(plan, gridOf(rules, plan.rows.length, plan.rows[0].length, plan.lettering));
}
