import type { BreakoutOptions } from '../../breakout/options/options.js';
import { rulesOf } from '../../breakout/options/rules.js';
import type { PageConfig } from '../config/page-config.js';
import { optionsWith, pageDefaults, type VisitorPreferences } from '../config/visitor-preferences.js';
import { scoreKeyOf } from '../storage/score-key.js';
import type { Store } from '../storage/store.js';

/** What a new game is played under: the page's configuration, with a visitor's choices on top. */
export interface Terms {
  readonly config: PageConfig;
  readonly store: Store;
  readonly chosen: Partial<VisitorPreferences>;
  readonly options: BreakoutOptions;
  /** What a best score is filed under, but for the circumstances. */
  readonly scoreKey: string;
  /** The same for any two terms that give the same game in the same circumstances. */
  readonly signature: string;
}

export function termsOf(config: PageConfig, store: Store, chosen: Partial<VisitorPreferences>): Terms {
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

/** The terms once the page's configuration has become `config`. */
export function termsAfter(before: Terms | null, config: PageConfig, store: Store): Terms {
  if (before?.store !== store) return termsOf(config, store, store.preferences());
  const chosen = { ...before.chosen };
  // A page that changes a value in a running element means it, whatever the visitor chose earlier.
  if (config.sound !== before.config.sound) delete chosen.sound;
  if (config.rules.difficulty !== before.config.rules.difficulty) delete chosen.difficulty;
  return termsOf(config, store, chosen);
}
