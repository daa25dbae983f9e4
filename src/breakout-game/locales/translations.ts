import type { Labels } from './labels.js';

/** Scripts of different releases meet in this, so its key and its shape stay as they are. */
interface Translations {
  /** By the first part of a language tag. One from an older release lacks the newer labels. */
  byLanguage: Map<string, Partial<Labels>>;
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
