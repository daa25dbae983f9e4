import type { Labels } from './labels.js';

/**
 * The page's registry of translations. Scripts from different releases share it, so never change its key or remove
 * a member.
 * @keepNames
 */
interface Translations {
  /** The key is the first part of a language tag. A translation from an older release lacks the newer labels. */
  byLanguage: Map<string, Partial<Labels>>;
  /** Called whenever a translation is added. */
  listeners: Set<() => void>;
  /**
   * The loader script sets this. It returns true if the translation is going to be loaded for this game. The
   * listeners are called when that has succeeded or failed.
   */
  requestTranslation?: (game: Element, language: string) => boolean;
}

export function translations(): Translations {
  const shared = globalThis as unknown as Record<symbol, Translations | undefined>;
  return (shared[Symbol.for('gdk-elements.translations')] ??= {
    byLanguage: new Map(),
    listeners: new Set(),
  });
}

/** Returns the nearest `lang` attribute, on the element or on an ancestor, also outside its shadow root. */
export function langOf(element: Element): string {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest('[lang]')?.getAttribute('lang')?.trim() ?? (host ? langOf(host) : '');
}

/** Returns the first part of a language tag, such as `pt` for `pt-BR`. */
export const languageOf = (lang: string): string => lang.toLowerCase().split(/[-_]/)[0];

/** A label that the translation lacks is shown in English. */
export function addTranslation(language: string, labels: Partial<Labels>): void {
  const { byLanguage, listeners } = translations();
  byLanguage.set(language, { ...byLanguage.get(language), ...labels });
  for (const listener of listeners) listener();
}
