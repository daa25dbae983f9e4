type Listener<Host, E> = (this: Host, event: E) => unknown;

/** The type of `addEventListener` and `removeEventListener` on an element that has events of its own. */
export interface ListenerMethod<Host, Events, Options> {
  <Type extends keyof Events>(
    type: Type,
    listener: Listener<Host, Events[Type]>,
    options?: boolean | Options,
  ): void;
  (type: string, listener: EventListenerOrEventListenerObject, options?: boolean | Options): void;
}
