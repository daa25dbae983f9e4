import type { ReactiveController, ReactiveElement } from 'lit';
import { viewOf } from '../../element-kit/documents.js';

/** Style rules of one element's own, in whatever document holds it. Any rule of the page's outweighs them. */
export class SheetController implements ReactiveController {
  readonly #host: ReactiveElement;
  #sheet: CSSStyleSheet | undefined;
  #rules = '';

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  set(rules: string): void {
    if (rules === this.#rules) return;
    this.#rules = rules;
    this.hostConnected();
  }

  hostConnected(): void {
    const sheets = this.#host.shadowRoot?.adoptedStyleSheets;
    // Without the element's shared sheet, it is not yet in a document that shows.
    if (!sheets?.length) return;
    if (this.#rules && !sheets.includes(this.#sheet as CSSStyleSheet))
      sheets.push((this.#sheet = new (viewOf(this.#host).CSSStyleSheet)()));
    this.#sheet?.replaceSync(this.#rules);
  }
}
