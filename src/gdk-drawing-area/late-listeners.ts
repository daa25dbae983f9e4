type Listener = EventListenerOrEventListenerObject;

/**
 * Frameworks create a new function for the same listener at each render, so functions are compared by name and source
 * text. The name tells bound functions apart, which all have the same source text.
 */
const identityOf = (listener: Listener): unknown =>
  typeof listener === 'function' ? listener.name + listener : listener;

/**
 * Tracks the listeners that were added after an event was dispatched. Each of them gets its own copy of the event,
 * which the earlier listeners must not receive again.
 */
export class LateListeners {
  readonly #host: HTMLElement;
  readonly #added = new Map<Listener, AddEventListenerOptions>();
  readonly #pending = new Set<Listener>();
  /** Listeners that were removed after the last event. They need no copy if they are added again. */
  #upToDate = new WeakSet<Listener>();
  /** The identities of the listeners that were just removed. A replacement for one of them does not count as new. */
  readonly #justRemoved = new Set<unknown>();

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get hasPending(): boolean {
    return !!this.#pending.size;
  }

  add(listener: Listener, given?: boolean | AddEventListenerOptions): void {
    const options = typeof given === 'boolean' ? { capture: given } : (given ?? {});
    if (this.#added.has(listener) || options.signal?.aborted) return;
    this.#added.set(listener, options);
    options.signal?.addEventListener(
      'abort',
      () => this.#added.get(listener) === options && this.remove(listener),
    );
    if (!this.#upToDate.has(listener) && !this.#justRemoved.has(identityOf(listener)))
      this.#pending.add(listener);
  }

  remove(listener: Listener): void {
    if (!this.#added.delete(listener) || this.#pending.delete(listener)) return;
    this.#upToDate.add(listener);
    this.#justRemoved.add(identityOf(listener));
    queueMicrotask(() => this.#justRemoved.clear());
  }

  /** Call this just before the event is dispatched to all listeners. */
  markAllUpToDate(): void {
    this.#pending.clear();
    this.#upToDate = new WeakSet();
    for (const [listener, { once }] of this.#added) if (once) this.remove(listener);
  }

  /** Calls only the late listeners with `event`. */
  deliver(event: Event): void {
    const host = this.#host;
    Object.defineProperties(event, { target: { value: host }, currentTarget: { value: host } });
    for (const [listener, options] of [...this.#added]) {
      if (!this.#pending.delete(listener)) continue;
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
