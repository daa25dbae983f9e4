import type { ReactiveController, ReactiveElement } from 'lit';
import { ConfigErrors } from '../../element-kit/config-errors.js';
import { LEAVES_SHADOW } from '../events.js';
import { LanguageController } from '../page/language-controller.js';
import type { Size } from '../play/environment.js';
import { pageConfigOf, type PageConfig } from './page-config.js';

const attributeOf = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Each element's controller, for the accessors that `setting` makes. */
const controllers = new WeakMap<object, AttributesController>();

/** Keeps what the page gave as it came, so that values are judged together and in no particular order. */
export class AttributesController implements ReactiveController {
  readonly #language: LanguageController;
  readonly #host: ReactiveElement;
  readonly #field: () => Size;
  readonly #errors: ConfigErrors;
  readonly #given = new Map<string, unknown>();
  #config: PageConfig | null = null;

  /** `field` is that of the game being played. */
  constructor(host: ReactiveElement, field: () => Size) {
    this.#host = host;
    this.#field = field;
    this.#language = new LanguageController(host, () => this.#changed());
    this.#errors = new ConfigErrors(host, LEAVES_SHADOW);
    host.addController(this);
    controllers.set(host, this);
  }

  /** A new object after every change. */
  get config(): PageConfig {
    return (this.#config ??= pageConfigOf(this.#given, this.#language.labels));
  }

  /** The value in force: the page's own if it is good, and otherwise the default. */
  get(name: string): unknown {
    const { options, rules, ...extras } = this.config;
    if (name.endsWith('Sprite'))
      return name in extras && !extras.problems.has(name) ? this.#given.get(name) : '';
    if (extras.hasAutoHeight && (name === 'width' || name === 'height')) return this.#field()[name];
    if (name === 'lastLevel' && rules.lastLevel === Infinity) return undefined;
    const defaults = { levels: '', text: extras.drawnText, powerUps: rules.powerUps.length ? 'all' : 'none' };
    const values: Record<string, unknown> = { ...rules, ...defaults, ...options, ...extras };
    return values[name];
  }

  set(name: string, value: unknown): void {
    if (Object.is(this.#given.get(name), value ?? undefined)) return;
    const { hasUpdated } = this.#host;
    const oldValue = hasUpdated ? this.get(name) : undefined;
    if (value === null || value === undefined) this.#given.delete(name);
    else this.#given.set(name, value);
    this.#errors.forget(attributeOf(name));
    this.#changed();
    // This fills a subclass's `changedProperties`. Before the first update Lit gets the raw value, so that the
    // configuration is not validated again for each attribute.
    this.#host.requestUpdate(name, oldValue, undefined, !hasUpdated, value);
  }

  hostUpdate(): void {
    for (const [name, reason] of this.config.problems) {
      this.#errors.report(attributeOf(name), this.#given.get(name), reason);
    }
  }

  hostUpdated(): void {
    this.#language.markTexts(this.config.ownLabels);
  }

  #changed(): void {
    this.#config = null;
    this.#host.requestUpdate();
  }
}

/** Makes a field a property and an attribute, both kept by the element's `AttributesController`. */
export function setting(prototype: ReactiveElement, name: string): void {
  const element = prototype.constructor as typeof ReactiveElement;
  element.createProperty(name, { attribute: attributeOf(name), noAccessor: true });
  Object.defineProperty(prototype, name, {
    configurable: true,
    enumerable: true,
    get(this: ReactiveElement): unknown {
      return controllers.get(this)?.get(name);
    },
    set(this: ReactiveElement, value: unknown): void {
      controllers.get(this)?.set(name, value);
    },
  });
}
