import type { ReactiveController, ReactiveElement } from 'lit';
import { viewOf } from '../../element-kit/documents.js';

/**
 * A style sheet for a single element, which follows the element into other documents. The page's own rules override
 * it.
 */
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
    // If the element's shared sheet is missing, the element is not yet in a document that is displayed.
    if (!sheets?.length) return;
    if (this.#rules && !sheets.includes(this.#sheet as CSSStyleSheet))
      sheets.push((this.#sheet = new (viewOf(this.#host).CSSStyleSheet)()));
    this.#sheet?.replaceSync(this.#rules);
  }
}
