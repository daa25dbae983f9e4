import { MOST_CELLS } from '../breakout/level-text.js';
import { clamp } from '../breakout/measures.js';
import type { BreakoutOptions, Difficulty } from '../breakout/options.js';
import { settingsOf } from '../breakout/settings.js';
import type { Setup } from './setup.js';

export const SIZES = ['small', 'medium', 'large'] as const;
export type GameSize = (typeof SIZES)[number];

/** What a visitor can choose in the menu. */
export interface Preferences {
  size: GameSize;
  difficulty: Difficulty;
  sound: boolean;
}

/** Rows and columns, against the page's. The element's box is the page's business, so that stays. */
const WALL_SCALES: Record<GameSize, number> = { small: 0.7, medium: 1, large: 1.4 };

export function pageDefaults({ settings, sound }: Setup): Preferences {
  return { size: 'medium', difficulty: settings.difficulty, sound };
}

function works(options: BreakoutOptions): boolean {
  try {
    return !!settingsOf(options);
  } catch {
    return false;
  }
}

/** The page's options with a visitor's choices applied, as far as the field has room for them. */
export function optionsWith(
  { options, settings }: Setup,
  { size, difficulty }: Preferences,
): BreakoutOptions {
  const graded = { ...options, difficulty };
  if (size === 'medium' || settings.ownLevels.length) return graded;
  const scaled = (count: number): number => clamp(Math.round(count * WALL_SCALES[size]), 1, MOST_CELLS);
  const columns = scaled(settings.columns);
  return (
    [
      { ...graded, rows: scaled(settings.rows), columns },
      { ...graded, columns },
    ].find(works) ?? graded
  );
}
