import type { ReactiveController, ReactiveElement } from 'lit';
import { viewOf } from './documents.js';

/** Whether anyone can see the host: it is in a page that shows, displayed, and in view. */
export class VisibilityController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #onChange: () => void;
  #observer: IntersectionObserver | null = null;
  #page: Document | null = null;
  /** Assumed until the observer's first report. */
  #inView = true;

  constructor(host: ReactiveElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  get visible(): boolean {
    return this.#inView && this.#page?.hidden === false;
  }

  hostConnected(): void {
    this.#inView = true;
    this.#page = this.#host.ownerDocument;
    this.#observer = new (viewOf(this.#host).IntersectionObserver)((entries) => {
      this.#inView = entries[entries.length - 1].isIntersecting;
      this.#onChange();
    });
    this.#observer.observe(this.#host);
    this.#page.addEventListener('visibilitychange', this.#onChange);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#page?.removeEventListener('visibilitychange', this.#onChange);
    this.#observer = this.#page = null;
  }
}
