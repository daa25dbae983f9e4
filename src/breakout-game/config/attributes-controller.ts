import type { ReactiveController, ReactiveElement } from 'lit';
import { ConfigErrors } from '../../element-kit/config-errors.js';
import { LEAVES_SHADOW } from '../events.js';
import { LanguageController } from '../page/language-controller.js';
import type { Size } from '../play/environment.js';
import { pageConfigOf, type PageConfig } from './page-config.js';

const attributeOf = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

/** The accessors that `defineSettings` creates find their element's controller here. */
const controllers = new WeakMap<object, AttributesController>();

/** Stores the raw attributes and validates them together, so that the order of setting them never matters. */
export class AttributesController implements ReactiveController {
  readonly #language: LanguageController;
  readonly #host: ReactiveElement;
  readonly #fieldSize: () => Size;
  readonly #errors: ConfigErrors;
  readonly #rawValues = new Map<string, unknown>();
  #config: PageConfig | null = null;

  /** `fieldSize` returns the size of the field in the game that is being shown. */
  constructor(host: ReactiveElement, fieldSize: () => Size) {
    this.#host = host;
    this.#fieldSize = fieldSize;
    this.#language = new LanguageController(host, () => this.#changed());
    this.#errors = new ConfigErrors(host, LEAVES_SHADOW);
    host.addController(this);
    controllers.set(host, this);
  }

  /** The validated configuration. It is a new object after every change. */
  get config(): PageConfig {
    return (this.#config ??= pageConfigOf(this.#rawValues, this.#language.labels));
  }

  /** Returns a property's value: the one that the page set if that is valid, and otherwise the default. */
  get(name: string): unknown {
    const { options, rules, ...extras } = this.config;
    if (name.endsWith('Sprite'))
      return name in extras && !extras.problems.has(name) ? this.#rawValues.get(name) : '';
    if (extras.hasAutoHeight && (name === 'width' || name === 'height')) return this.#fieldSize()[name];
    if (name === 'lastLevel' && rules.lastLevel === Infinity) return undefined;
    const defaults = { levels: '', text: extras.drawnText, powerUps: rules.powerUps.length ? 'all' : 'none' };
    const values: Record<string, unknown> = { ...rules, ...defaults, ...options, ...extras };
    return values[name];
  }

  set(name: string, value: unknown): void {
    if (Object.is(this.#rawValues.get(name), value ?? undefined)) return;
    const { hasUpdated } = this.#host;
    const oldValue = hasUpdated ? this.get(name) : undefined;
    if (value === null || value === undefined) this.#rawValues.delete(name);
    else this.#rawValues.set(name, value);
    this.#errors.forget(attributeOf(name));
    this.#changed();
    // This fills a subclass's `changedProperties`. Before the first update Lit gets the raw value, so that the
    // configuration is not validated again for each attribute.
    this.#host.requestUpdate(name, oldValue, undefined, !hasUpdated, value);
  }

  hostUpdate(): void {
    for (const [name, reason] of this.config.problems) {
      this.#errors.report(attributeOf(name), this.#rawValues.get(name), reason);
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

/** Makes each name a property and an attribute of the element, stored in its `AttributesController`. */
export function defineSettings<Host>(
  element: typeof ReactiveElement & { prototype: Host },
  names: (keyof Host & string)[],
): void {
  for (const name of names) {
    element.createProperty(name, { attribute: attributeOf(name), noAccessor: true });
    Object.defineProperty(element.prototype, name, {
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
}
