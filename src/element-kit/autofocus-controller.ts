import type { ReactiveController, ReactiveElement } from 'lit';
import { ancestorsOf, viewOf } from './documents.js';

/**
 * Makes `autofocus` work as it does on a built-in control, by calling the host's `focus()`. Browsers ignore the
 * attribute on an element that is defined late, or whose focusable part is inside its shadow root.
 */
export class AutofocusController implements ReactiveController {
  readonly #host: ReactiveElement;
  #dialogObserver: MutationObserver | null = null;
  #isFirstConnection = true;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    const host = this.#host;
    const dialog = ancestorsOf(host).find(({ localName }) => localName === 'dialog');
    if (dialog) {
      this.#dialogObserver = new MutationObserver(() => this.#focusIfRequested(dialog));
      this.#dialogObserver.observe(dialog, { attributeFilter: ['open'] });
    }
    if (this.#isFirstConnection) queueMicrotask(() => this.#focusOnLoad(dialog));
    this.#isFirstConnection = false;
  }

  hostDisconnected(): void {
    this.#dialogObserver?.disconnect();
  }

  /**
   * Does not take focus if the visitor has already focused something or followed a link to a fragment, or if the
   * host is in a frame on another site.
   */
  #focusOnLoad(dialog?: Element): void {
    const view = viewOf(this.#host);
    const page = view.document;
    if (!this.#host.autofocus || (view !== view.top && !view.frameElement)) return;
    const isFocusFree = page.activeElement === page.body && !page.querySelector(':target');
    if (isFocusFree || dialog?.matches(':focus-within:not(:has(:focus:read-write))'))
      this.#focusIfRequested(dialog);
  }

  /** In a dialog, only the first element with `autofocus` gets focus. */
  #focusIfRequested(dialog?: Element): void {
    const host = this.#host;
    if (host.autofocus && (dialog?.querySelector('[autofocus]') ?? host) === host) host.focus();
  }
}
