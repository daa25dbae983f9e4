import { MOST_CELLS } from '../../breakout/levels/level-text.js';
import { clamp } from '../../breakout/measures.js';
import type { BreakoutOptions, Difficulty } from '../../breakout/options/options.js';
import { works, type PageConfig } from './page-config.js';

export const SIZES = ['small', 'medium', 'large'] as const;
export type GameSize = (typeof SIZES)[number];

/** What a visitor can choose in the menu. */
export interface VisitorPreferences {
  size: GameSize;
  difficulty: Difficulty;
  sound: boolean;
}

/** Rows and columns, against the page's. The element's box is the page's business, so that stays. */
const WALL_SCALES: Record<GameSize, number> = { small: 0.7, medium: 1, large: 1.4 };

export function pageDefaults({ rules, sound }: PageConfig): VisitorPreferences {
  return { size: 'medium', difficulty: rules.difficulty, sound };
}

/** The page's options with a visitor's choices applied, as far as the field has room for them. */
export function optionsWith(
  { options, rules }: PageConfig,
  { size, difficulty }: VisitorPreferences,
): BreakoutOptions {
  const graded = { ...options, difficulty };
  if (size === 'medium' || rules.ownLevels.length) return graded;
  const scaled = (count: number): number => clamp(Math.round(count * WALL_SCALES[size]), 1, MOST_CELLS);
  const columns = scaled(rules.columns);
  return (
    [
      { ...graded, rows: scaled(rules.rows), columns },
      { ...graded, columns },
    ].find(works) ?? graded
  );
}
