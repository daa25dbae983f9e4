type Listener<Host, E> = (this: Host, event: E) => unknown;

/** `addEventListener` and `removeEventListener`, aware of an element's own events. */
export interface ListenerMethod<Host, Events, Options> {
  <Type extends keyof Events>(
    type: Type,
    listener: Listener<Host, Events[Type]>,
    options?: boolean | Options,
  ): void;
  (type: string, listener: EventListenerOrEventListenerObject, options?: boolean | Options): void;
}
