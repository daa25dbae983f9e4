type Listener = EventListenerOrEventListenerObject;

/** What a function shares with its twin from the next render. Bound ones differ only in name; objects have no twins. */
const likenessOf = (listener: Listener): unknown =>
  typeof listener === 'function' ? listener.name + listener : listener;

/** Listeners that were added after an event, and are owed a copy of it that the earlier ones must not hear. */
export class LateListeners {
  readonly #host: HTMLElement;
  readonly #added = new Map<Listener, AddEventListenerOptions>();
  readonly #owed = new Set<Listener>();
  /** Removed since the last event, and so still up to date. */
  #away = new WeakSet<Listener>();
  /** A framework swaps a listener for its twin at each render, which counts as the same one. */
  readonly #justRemoved = new Set<unknown>();

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get areWaiting(): boolean {
    return !!this.#owed.size;
  }

  add(listener: Listener, given?: boolean | AddEventListenerOptions): void {
    const options = typeof given === 'boolean' ? { capture: given } : (given ?? {});
    if (this.#added.has(listener) || options.signal?.aborted) return;
    this.#added.set(listener, options);
    options.signal?.addEventListener(
      'abort',
      () => this.#added.get(listener) === options && this.remove(listener),
    );
    if (!this.#away.has(listener) && !this.#justRemoved.has(likenessOf(listener))) this.#owed.add(listener);
  }

  remove(listener: Listener): void {
    if (!this.#added.delete(listener) || this.#owed.delete(listener)) return;
    this.#away.add(listener);
    this.#justRemoved.add(likenessOf(listener));
    queueMicrotask(() => this.#justRemoved.clear());
  }

  /** Call just before the event goes to all listeners. */
  forgive(): void {
    this.#owed.clear();
    this.#away = new WeakSet();
    for (const [listener, { once }] of this.#added) if (once) this.remove(listener);
  }

  deliver(event: Event): void {
    const host = this.#host;
    Object.defineProperties(event, { target: { value: host }, currentTarget: { value: host } });
    for (const [listener, options] of [...this.#added]) {
      if (!this.#owed.delete(listener)) continue;
      if (options.once) host.removeEventListener(event.type, listener, options);
      try {
        if (typeof listener === 'function') listener.call(host, event);
        else listener.handleEvent(event);
      } catch (error) {
        reportError(error);
      }
    }
  }
}
