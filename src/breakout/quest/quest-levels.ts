import { EDITIONS } from '../editions/editions.js';
import { PICTURE_AREA } from '../levels/grid.js';
import { hasBreakable, parseLevels, type Level } from '../levels/level-text.js';
import type { Rules } from '../options/rules.js';
import { seededRandom, shuffled } from '../random.js';

/** Fits a picture to another grid. Each new cell takes the brick that lies under its centre. */
function resampled(rows: readonly string[], rowCount: number, columnCount: number): string[] {
  const spread = <T>(items: ArrayLike<T>, length: number): T[] =>
    Array.from({ length }, (_, index) => items[Math.floor(((index + 0.5) * items.length) / length)]);
  const picture = spread(rows, rowCount).map((row) => spread(row, columnCount).join(''));
  // A very small grid can miss every brick of the picture.
  return hasBreakable(picture) ? picture : picture.map(() => 'b'.repeat(columnCount));
}

/**
 * Picks the picture for a level of a quest. The tiers are spread evenly over the game, and the seed shuffles each
 * tier.
 */
export function poolLevel(rules: Rules, seed: number | string, level: number): Level {
  const { pool } = EDITIONS[rules.edition].quest;
  const tier = Math.floor(((level - 1) * pool.length) / Math.max(rules.lastLevel, 2 * pool.length));
  const levels = shuffled(pool[tier], seededRandom(`${seed} tier ${tier}`));
  const [picture] = parseLevels(levels[(level - 1) % levels.length]);
  const { rows = picture.rows.length, columns = picture.rows[0].length } = rules.questGrid;
  const kinds = resampled(
    picture.rows,
    Math.min(rows, Math.floor(rules.height * PICTURE_AREA.down)),
    Math.min(columns, Math.floor(rules.width * PICTURE_AREA.across)),
  );
  return {
    ...picture,
    rows: rules.powerUps.length ? kinds : kinds.map((row) => row.replaceAll('?', 'y')),
  };
}

/** Makes up to `count` of a level's plain bricks explosive. */
export function withFuses(level: Level, count: number, seed: string): Level {
  const random = seededRandom(seed);
  let plain = level.rows.join('').replace(/[^a-z]/g, '').length;
  // With this chance for each brick, exactly `count` bricks have been picked by the end.
  const maybeFuse = (kind: string): string => {
    if (random() * plain-- >= count) return kind;
    count--;
    return '*';
  };
  return { ...level, rows: level.rows.map((row) => row.replace(/[a-z]/g, maybeFuse)) };
}
