import { MAX_CELLS } from '../../breakout/levels/level-text.js';
import { clamp } from '../../breakout/measures.js';
import type { BreakoutOptions, Difficulty, Mode } from '../../breakout/options/options.js';
import { works, type PageConfig } from './page-config.js';

export const SIZES = ['small', 'medium', 'large'] as const;
export const OFFERED_MODES = ['arcade', 'quest'] as const;
export type GameSize = (typeof SIZES)[number];

/** What a visitor can choose in the menu. */
export interface VisitorPreferences {
  /** Unlike the others, this preference is not stored. It lasts until the page is closed. */
  mode: Mode;
  size: GameSize;
  difficulty: Difficulty;
  sound: boolean;
}

/** Each size multiplies the page's rows and columns by this. The size of the element itself does not change. */
const WALL_SCALES: Record<GameSize, number> = { small: 0.7, medium: 1, large: 1.4 };

export function pageDefaults({ rules, sound }: PageConfig): VisitorPreferences {
  return { mode: rules.mode, size: 'medium', difficulty: rules.difficulty, sound };
}

/** Says which of the preferences that affect the rules a visitor may change. A daily game is the same for everyone. */
export function openChoices(
  { options, rules, drawnText, daily }: PageConfig,
  chosenMode: Mode,
): Record<'mode' | 'size' | 'difficulty', boolean> {
  const mode = !daily && !drawnText && !Object.keys(options).length;
  const isQuest = (mode ? chosenMode : rules.mode) === 'quest';
  return { mode, size: !daily && !isQuest && !rules.ownLevels.length, difficulty: !daily };
}

/** Returns the page's options with a visitor's choices applied. A larger wall is used only if it fits the field. */
export function optionsWith(
  config: PageConfig,
  { mode, size, difficulty }: VisitorPreferences,
): BreakoutOptions {
  const { options, rules } = config;
  const canChoose = openChoices(config, mode);
  const unscaled = {
    ...options,
    ...(canChoose.mode && mode === 'quest' && { mode }),
    ...(canChoose.difficulty && { difficulty }),
  };
  if (size === 'medium' || !canChoose.size) return unscaled;
  const scaled = (count: number): number => clamp(Math.round(count * WALL_SCALES[size]), 1, MAX_CELLS);
  const columns = scaled(rules.columns);
  return (
    [
      { ...unscaled, rows: scaled(rules.rows), columns },
      { ...unscaled, columns },
    ].find(works) ?? unscaled
  );
}
