type Listener = EventListenerOrEventListenerObject;

/** Listeners that were added after an event, and are owed a copy of it that the earlier ones must not hear. */
export class LateListeners {
  readonly #host: HTMLElement;
  readonly #known = new WeakSet<Listener>();
  /** Removed since the last event, and so still up to date. */
  #away = new WeakSet<Listener>();
  readonly #owed = new Map<Listener, boolean | AddEventListenerOptions | undefined>();
  /** By source text. A framework swaps a listener for its twin at each render, which counts as the same one. */
  readonly #justRemoved = new Set<string>();

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get areWaiting(): boolean {
    return !!this.#owed.size;
  }

  add(listener: Listener, options?: boolean | AddEventListenerOptions): void {
    const hasHeard =
      this.#known.has(listener) || this.#away.has(listener) || this.#justRemoved.has(`${listener}`);
    if (!hasHeard) this.#owed.set(listener, options);
    this.#known.add(listener);
  }

  remove(listener: Listener): void {
    if (!this.#known.delete(listener) || this.#owed.delete(listener)) return;
    this.#away.add(listener);
    this.#justRemoved.add(`${listener}`);
    queueMicrotask(() => this.#justRemoved.clear());
  }

  /** Call just before the event goes to all listeners. */
  forgive(): void {
    this.#owed.clear();
    this.#away = new WeakSet();
  }

  deliver(event: Event): void {
    const host = this.#host;
    Object.defineProperties(event, { target: { value: host }, currentTarget: { value: host } });
    for (const [listener, options] of [...this.#owed]) {
      const { once, signal } = Object(options) as AddEventListenerOptions;
      if (!this.#owed.delete(listener) || signal?.aborted) continue;
      if (once) EventTarget.prototype.removeEventListener.call(host, event.type, listener, options);
      try {
        if (typeof listener === 'function') listener.call(host, event);
        else listener.handleEvent(event);
      } catch (error) {
        reportError(error);
      }
    }
  }
}
