import { viewOf } from './documents.js';

/** The `detail` of a `config-error` event, which reports a bad attribute or property value. */
export interface ConfigErrorDetail {
  /** The name of the attribute, such as `ball-speed`. */
  attribute: string;
  /** The bad value, exactly as the page gave it. */
  value: unknown;
  /** What is wrong with the value, or which values are allowed. */
  reason: string;
  /** The warning that was written to the console. It names the tag, the attribute, the value and the reason. */
  message: string;
}

/** Runs `action` after the page's own scripts have had the chance to add their listeners. */
function afterPageScripts({ document, performance }: Window, action: () => void): void {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const { readyState } = document;
  if (
    readyState === 'loading' ||
    (readyState === 'interactive' && navigation?.domContentLoadedEventStart === 0)
  ) {
    document.addEventListener('DOMContentLoaded', () => setTimeout(action), { once: true });
  } else {
    setTimeout(action);
  }
}

/** Tells the page about each bad attribute value once, with a console warning and a `config-error` event. */
export class ConfigErrors {
  readonly #host: HTMLElement;
  readonly #eventInit: EventInit;
  readonly #reported = new Map<string, unknown>();

  constructor(host: HTMLElement, eventInit: EventInit = {}) {
    this.#host = host;
    this.#eventInit = eventInit;
  }

  report(attribute: string, value: unknown, reason: string): void {
    if (this.#reported.has(attribute) && Object.is(this.#reported.get(attribute), value)) return;
    this.#reported.set(attribute, value);
    const text = (Object(value) === value && !Array.isArray(value) ? typeof value : String(value)).replace(
      /\s+/g,
      ' ',
    );
    const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text;
    const message = `<${this.#host.localName}> ${attribute}="${shown}": ${reason}`;
    console.warn(message);
    const detail: ConfigErrorDetail = { attribute, value, reason, message };
    afterPageScripts(viewOf(this.#host), () =>
      this.#host.dispatchEvent(new CustomEvent('config-error', { ...this.#eventInit, detail })),
    );
  }

  /** Call this when the attribute changes, so that the same mistake is reported again if the page repeats it. */
  forget(attribute: string): void {
    this.#reported.delete(attribute);
  }
}
