import type { ReactiveController, ReactiveElement } from 'lit';

/** Whether anyone can see the host: it is in a page that shows, displayed, and in view. */
export class VisibilityController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #onChange: () => void;
  #observer: IntersectionObserver | null = null;
  /** Assumed until the observer's first report. */
  #inView = true;

  constructor(host: ReactiveElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  get visible(): boolean {
    return !!this.#observer && this.#inView && !document.hidden;
  }

  hostConnected(): void {
    this.#inView = true;
    this.#observer = new IntersectionObserver((entries) => {
      this.#inView = entries[entries.length - 1].isIntersecting;
      this.#onChange();
    });
    this.#observer.observe(this.#host);
    document.addEventListener('visibilitychange', this.#onChange);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = null;
    document.removeEventListener('visibilitychange', this.#onChange);
  }
}
