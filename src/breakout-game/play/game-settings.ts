import type { BreakoutOptions } from '../../breakout/options/options.js';
import { rulesOf } from '../../breakout/options/rules.js';
import type { PageConfig } from '../config/page-config.js';
import { optionsWith, pageDefaults, type VisitorPreferences } from '../config/visitor-preferences.js';
import { scoreKeyOf } from '../storage/score-key.js';
import type { Store } from '../storage/store.js';

/** The settings for a new game: the page's configuration, with the visitor's choices on top. */
export interface GameSettings {
  readonly config: PageConfig;
  readonly store: Store;
  readonly chosen: Partial<VisitorPreferences>;
  readonly options: BreakoutOptions;
  /** The name of the best score, before the wall image and the date are added to it. */
  readonly scoreKey: string;
  /** Two settings with the same signature give the same game in the same environment. */
  readonly signature: string;
}

export function createSettings(
  config: PageConfig,
  store: Store,
  chosen: Partial<VisitorPreferences>,
): GameSettings {
  const options = optionsWith(config, { ...pageDefaults(config), ...chosen });
  const rules = rulesOf(options);
  return {
    config,
    store,
    chosen,
    options,
    scoreKey: scoreKeyOf(options, rules, config),
    signature: JSON.stringify([
      store.key,
      rules,
      options.seed,
      config.hasAutoHeight,
      config.drawnText,
      config.daily,
    ]),
  };
}

/** Returns the settings that follow `previous` when the page's configuration changes to `config`. */
export function updateSettings(
  previous: GameSettings | undefined,
  config: PageConfig,
  store: Store,
): GameSettings {
  if (previous?.store !== store) return createSettings(config, store, store.preferences());
  const chosen = { ...previous.chosen };
  // When the page changes a value in a running element, that wins over the visitor's earlier choice.
  if (config.sound !== previous.config.sound) delete chosen.sound;
  if (config.rules.difficulty !== previous.config.rules.difficulty) delete chosen.difficulty;
  return createSettings(config, store, chosen);
}

/** Returns every preference: the visitor's choice where there is one, and otherwise the page's default. */
export function preferencesOf({ config, chosen }: GameSettings): VisitorPreferences {
  return { ...pageDefaults(config), ...chosen };
}
