import type { ReactiveController, ReactiveElement } from 'lit';
import { ENGLISH, type Labels } from '../locales/labels.js';
import { langOf, languageOf, translations } from '../locales/translations.js';

const BLANK: Partial<Labels> = Object.fromEntries(Object.keys(ENGLISH).map((name) => [name, '']));

/** Keeps only the letters of a text, so that a label is recognised after numbers have been filled into it. */
const lettersOf = (text: string): string => text.replace(/\{\w+\}|\P{L}/gu, '');

/** Returns what a screen reader speaks for the element itself, without the text of the elements inside it. */
function ownTextOf(element: Element): string {
  const texts = [...element.childNodes].map((node) =>
    node.nodeType === Node.TEXT_NODE ? node.nodeValue : '',
  );
  return element.getAttribute('aria-label') ?? element.getAttribute('title') ?? texts.join('');
}

/** Writes only when the value changes, so that observers of the page are not woken at every update. */
function setLang(element: Element, lang: string): void {
  if (element.getAttribute('lang') !== lang) element.setAttribute('lang', lang);
}

/** Follows the nearest `lang` attribute and the translations that the page loads, in whichever order they come. */
export class LanguageController implements ReactiveController {
  /** The labels in the page's language, with English for any that are missing. */
  labels: Labels = ENGLISH;
  readonly #element: ReactiveElement;
  readonly #onChange: () => void;
  #lang = '';
  #translation: Partial<Labels> | undefined;
  #observer: MutationObserver | null = null;

  constructor(element: ReactiveElement, onChange: () => void) {
    this.#element = element;
    this.#onChange = onChange;
    element.addController(this);
  }

  hostConnected(): void {
    this.#observer = new MutationObserver(this.#refresh);
    for (const element of this.#withShadowHosts())
      this.#observer.observe(element.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    translations().listeners.add(this.#refresh);
    this.#refresh();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    translations().listeners.delete(this.#refresh);
  }

  /**
   * Marks each rendered text with the language that it is really in. Screen readers choose their voice by this, and
   * browsers their rules for capital letters. One screen can mix English with the page's own labels and level titles.
   */
  markTexts(ownLabels: Partial<Labels>): void {
    const lang = this.#lang;
    const english = /^en\b/i.test(lang) ? lang : 'en';
    const translated = { ...this.#translation, ...ownLabels };
    const englishTexts = new Set<string>();
    if (lang !== english)
      for (const [name, text] of Object.entries(ENGLISH))
        if (!(name in translated)) englishTexts.add(lettersOf(text));

    const frame = this.#element.renderRoot.querySelector('.frame');
    if (!frame) return;
    setLang(frame, Object.keys(translated).length ? lang : english);
    for (const element of frame.querySelectorAll('*')) {
      const letters = lettersOf(ownTextOf(element));
      // The page's content in a slot is in the page's language.
      if (letters || element.localName === 'slot')
        setLang(element, englishTexts.has(letters) ? english : lang);
    }
  }

  /** Returns the element and the host of each shadow tree around it. */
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

  readonly #refresh = (): void => {
    const lang = langOf(this.#element);
    const { byLanguage, requestTranslation } = translations();
    let translation = byLanguage.get(languageOf(lang));
    // While the loader fetches a translation, the game keeps its texts. A new game shows none, rather than English.
    if (requestTranslation?.(this.#element, languageOf(lang)))
      translation = this.#element.hasUpdated ? this.#translation : BLANK;
    if (lang === this.#lang && translation === this.#translation) return;
    [this.#lang, this.#translation, this.labels] = [lang, translation, { ...ENGLISH, ...translation }];
    this.#onChange();
  };
}
