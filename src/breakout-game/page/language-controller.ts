import type { ReactiveController, ReactiveElement } from 'lit';
import { ENGLISH, type Labels } from '../locales/labels.js';
import { translations } from '../locales/translations.js';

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
    const nearest = this.#withShadowHosts()
      .map((element) => element.closest('[lang]'))
      .find(Boolean);
    const lang = nearest?.getAttribute('lang')?.trim() ?? '';
    const translation = translations().byLanguage.get(lang.toLowerCase().split(/[-_]/)[0]);
    if (lang === this.lang && translation === this.#translation) return;
    [this.lang, this.#translation, this.labels] = [lang, translation, { ...ENGLISH, ...translation }];
    this.#onChange();
  };
}
