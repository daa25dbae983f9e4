import { MOST_CELLS } from '../../breakout/levels/level-text.js';
import { clamp } from '../../breakout/measures.js';
import type { BreakoutOptions, Difficulty, Mode } from '../../breakout/options/options.js';
import { works, type PageConfig } from './page-config.js';

export const SIZES = ['small', 'medium', 'large'] as const;
export const OFFERED_MODES = ['arcade', 'quest'] as const;
export type GameSize = (typeof SIZES)[number];

/** What a visitor can choose in the menu. */
export interface VisitorPreferences {
  /** It lasts for the visit, and is not stored. */
  mode: Mode;
  size: GameSize;
  difficulty: Difficulty;
  sound: boolean;
}

/** Rows and columns, against the page's. The element's box is the page's business, so that stays. */
const WALL_SCALES: Record<GameSize, number> = { small: 0.7, medium: 1, large: 1.4 };

export function pageDefaults({ rules, sound }: PageConfig): VisitorPreferences {
  return { mode: rules.mode, size: 'medium', difficulty: rules.difficulty, sound };
}

/** Which of the preferences that change the rules are the visitor's to choose. A daily game is the same for all. */
export function openChoices(
  { options, rules, drawnText, daily }: PageConfig,
  chosenMode: Mode,
): Record<'mode' | 'size' | 'difficulty', boolean> {
  const mode = !daily && !drawnText && !Object.keys(options).length;
  const isQuest = (mode ? chosenMode : rules.mode) === 'quest';
  return { mode, size: !daily && !isQuest && !rules.ownLevels.length, difficulty: !daily };
}

/** The page's options with a visitor's choices applied, as far as the field has room for them. */
export function optionsWith(
  config: PageConfig,
  { mode, size, difficulty }: VisitorPreferences,
): BreakoutOptions {
  const { options, rules } = config;
  const isOpen = openChoices(config, mode);
  const graded = {
    ...options,
    ...(isOpen.mode && mode === 'quest' && { mode }),
    ...(isOpen.difficulty && { difficulty }),
  };
  if (size === 'medium' || !isOpen.size) return graded;
  const scaled = (count: number): number => clamp(Math.round(count * WALL_SCALES[size]), 1, MOST_CELLS);
  const columns = scaled(rules.columns);
  return (
    [
      { ...graded, rows: scaled(rules.rows), columns },
      { ...graded, columns },
    ].find(works) ?? graded
  );
}
