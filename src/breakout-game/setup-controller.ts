import type { ReactiveController, ReactiveElement } from 'lit';
import { ConfigErrors } from '../gdk-drawing-area/element-kit/config-errors.js';
import { LEAVES_SHADOW } from './events.js';
import { setupOf, type Setup } from './setup.js';

const attributeOf = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Each element's controller, for the accessors that `setting` makes. */
const setups = new WeakMap<object, SetupController>();

/** Keeps what the page gave as it came, so that values are judged together and in no particular order. */
export class SetupController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #errors: ConfigErrors;
  readonly #given = new Map<string, unknown>();
  #setup: Setup | null = null;

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#errors = new ConfigErrors(host, LEAVES_SHADOW);
    host.addController(this);
    setups.set(host, this);
  }

  /** A new object after every change. */
  get current(): Setup {
    return (this.#setup ??= setupOf(this.#given));
  }

  /** The value in force: the page's own if it is good, and otherwise the default. */
  get(name: string): unknown {
    const { options, settings, ...extras } = this.current;
    if (name.endsWith('Sprite'))
      return name in extras && !extras.problems.has(name) ? this.#given.get(name) : '';
    const defaults = { levels: '', text: '', powerUps: settings.powerUps.length ? 'all' : 'none' };
    const values: Record<string, unknown> = { ...settings, ...defaults, ...options, ...extras };
    return values[name];
  }

  set(name: string, value: unknown): void {
    if (Object.is(this.#given.get(name), value ?? undefined)) return;
    if (value === null || value === undefined) this.#given.delete(name);
    else this.#given.set(name, value);
    this.#errors.forget(attributeOf(name));
    this.#setup = null;
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    for (const [name, reason] of this.current.problems) {
      this.#errors.report(attributeOf(name), this.#given.get(name), reason);
    }
  }
}

/** Makes a field a property and an attribute, both kept by the element's `SetupController`. */
export function setting(prototype: ReactiveElement, name: string): void {
  const element = prototype.constructor as typeof ReactiveElement;
  element.createProperty(name, { attribute: attributeOf(name), noAccessor: true });
  Object.defineProperty(prototype, name, {
    configurable: true,
    enumerable: true,
    get(this: ReactiveElement): unknown {
      return setups.get(this)?.get(name);
    },
    set(this: ReactiveElement, value: unknown): void {
      setups.get(this)?.set(name, value);
    },
  });
}
