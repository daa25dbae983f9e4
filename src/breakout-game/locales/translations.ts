import type { Labels } from './labels.js';

/** The page's registry of translations. Scripts from different releases share it, so never change its key or shape. */
interface Translations {
  /** The key is the first part of a language tag. A translation from an older release lacks the newer labels. */
  byLanguage: Map<string, Partial<Labels>>;
  /** Called whenever a translation is added. */
  listeners: Set<() => void>;
}

export function translations(): Translations {
  const shared = globalThis as unknown as Record<symbol, Translations | undefined>;
  return (shared[Symbol.for('gdk-elements.translations')] ??= {
    byLanguage: new Map(),
    listeners: new Set(),
  });
}

/** A label that the translation lacks is shown in English. */
export function addTranslation(language: string, labels: Partial<Labels>): void {
  const { byLanguage, listeners } = translations();
  byLanguage.set(language, { ...byLanguage.get(language), ...labels });
  for (const listener of listeners) listener();
}
