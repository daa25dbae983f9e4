import type { ReactiveController, ReactiveElement } from 'lit';
import { ancestorsOf, viewOf } from './documents.js';

/**
 * Honours `autofocus` as on any control, by calling the host's `focus()`. Browsers pass over an element that is
 * defined late, or whose focus lies in its shadow root.
 */
export class AutofocusController implements ReactiveController {
  readonly #host: ReactiveElement;
  #openings: MutationObserver | null = null;
  #isNew = true;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    const host = this.#host;
    const dialog = ancestorsOf(host).find(({ localName }) => localName === 'dialog');
    if (dialog) {
      this.#openings = new MutationObserver(() => this.#claim(dialog));
      this.#openings.observe(dialog, { attributeFilter: ['open'] });
    }
    if (this.#isNew) queueMicrotask(() => this.#arrive(dialog));
    this.#isNew = false;
  }

  hostDisconnected(): void {
    this.#openings?.disconnect();
  }

  /** Takes nothing from a visitor who is busy elsewhere or followed a link to a fragment, nor from another site. */
  #arrive(dialog?: Element): void {
    const view = viewOf(this.#host);
    const page = view.document;
    if (!this.#host.autofocus || (view !== view.top && !view.frameElement)) return;
    const isFree = page.activeElement === page.body && !page.querySelector(':target');
    if (isFree || dialog?.matches(':focus-within:not(:has(:focus:read-write))')) this.#claim(dialog);
  }

  /** In a dialog, the first element that asks gets it. */
  #claim(dialog?: Element): void {
    const host = this.#host;
    if (host.autofocus && (dialog?.querySelector('[autofocus]') ?? host) === host) host.focus();
  }
}
