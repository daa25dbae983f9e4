import type { ReactiveController, ReactiveElement } from 'lit';

/**
 * Keeps the overlay working under a page translator.
 *
 * Translators replace text nodes, and some also drop the comments that Lit uses as markers. Lit would then write to
 * nodes that are no longer shown, or throw. So before each update, this puts back the nodes that Lit rendered, and the
 * translator translates them again.
 *
 * Text that is bound with `.textContent=${…}` has no markers, and keeps its translation until the text changes. Prefer
 * that for text that stays on the screen during play, which would otherwise flicker between two languages.
 */
export class TranslatorController implements ReactiveController {
  readonly #element: ReactiveElement;
  /** The children, as of the last update, of each element that holds more than plain text. */
  readonly #renderedChildren = new Map<Element, ChildNode[]>();

  constructor(element: ReactiveElement) {
    this.#element = element;
    element.addController(this);
  }

  hostUpdate(): void {
    for (const [parent, children] of this.#renderedChildren) {
      for (const child of [...parent.childNodes]) if (!children.includes(child)) child.remove();
      // Nodes that are already in place must not be moved, or they would lose focus.
      for (const [index, child] of children.entries())
        if (parent.childNodes[index] !== child) parent.insertBefore(child, parent.childNodes[index] ?? null);
    }
  }

  hostUpdated(): void {
    this.#renderedChildren.clear();
    for (const parent of this.#element.renderRoot.querySelectorAll('*')) {
      const children = [...parent.childNodes];
      if (children.some(({ nodeType }) => nodeType !== Node.TEXT_NODE))
        this.#renderedChildren.set(parent, children);
    }
  }
}
