import type { ReactiveController, ReactiveElement } from 'lit';
import { ENGLISH, type Labels } from '../locales/labels.js';
import { langOf, languageOf, translations } from '../locales/translations.js';

const BLANK: Partial<Labels> = Object.fromEntries(Object.keys(ENGLISH).map((name) => [name, '']));

/** Follows the nearest `lang`, and the translations that the page loads, in whichever order they come. */
export class LanguageController implements ReactiveController {
  lang = '';
  labels: Labels = ENGLISH;
  readonly #element: ReactiveElement;
  readonly #onChange: () => void;
  #translation: Partial<Labels> | undefined;
  #observer: MutationObserver | null = null;

  constructor(element: ReactiveElement, onChange: () => void) {
    this.#element = element;
    this.#onChange = onChange;
    element.addController(this);
  }

  hostConnected(): void {
    this.#observer = new MutationObserver(this.#look);
    for (const element of this.#withShadowHosts())
      this.#observer.observe(element.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    translations().listeners.add(this.#look);
    this.#look();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    translations().listeners.delete(this.#look);
  }

  /** The element, and the host of each shadow tree round it. */
  #withShadowHosts(): Element[] {
    const elements: Element[] = [];
    for (
      let each: Element | undefined = this.#element;
      each?.isConnected;
      each = (each.getRootNode() as ShadowRoot).host
    )
      elements.push(each);
    return elements;
  }

  readonly #look = (): void => {
    const lang = langOf(this.#element);
    const { byLanguage, requestTranslation } = translations();
    let translation = byLanguage.get(languageOf(lang));
    // While the loader fetches a translation, the game keeps its texts. A new game shows none, rather than English.
    if (requestTranslation?.(this.#element, languageOf(lang)))
      translation = this.#element.hasUpdated ? this.#translation : BLANK;
    if (lang === this.lang && translation === this.#translation) return;
    [this.lang, this.#translation, this.labels] = [lang, translation, { ...ENGLISH, ...translation }];
    this.#onChange();
  };
}
