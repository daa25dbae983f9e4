import type { ReactiveController, ReactiveElement } from 'lit';
import { viewOf } from '../../element-kit/documents.js';

/** Classes that each make the game-over message shorter, with the smallest loss first. */
const STEPS = ['without-upgrades', 'without-trophy', 'without-subtitle', 'compact', 'without-results'];

/**
 * Leaves details out of the game-over message until it fits without scrolling. CSS alone cannot decide this,
 * because the height also depends on the language and on the page's own content in the slot.
 */
export class FitController implements ReactiveController {
  readonly #element: ReactiveElement;
  #observer: ResizeObserver | null = null;

  constructor(element: ReactiveElement) {
    this.#element = element;
    element.addController(this);
  }

  hostUpdated(): void {
    this.hostDisconnected();
    const panel = this.#fit();
    if (!panel || !this.#element.isConnected) return;
    // A change of layout inside the observer's callback would make the browser report an error.
    this.#observer = new (viewOf(this.#element).ResizeObserver)(() => setTimeout(() => this.#fit()));
    for (const box of [this.#element, ...panel.querySelectorAll('slot')]) this.#observer.observe(box);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = null;
  }

  #fit(): Element | null {
    const panel = this.#element.renderRoot.querySelector('.game-over-message');
    if (!panel) return null;
    panel.classList.remove(...STEPS);
    for (const step of STEPS) {
      if (panel.scrollHeight > panel.clientHeight || panel.scrollWidth > panel.clientWidth)
        panel.classList.add(step);
    }
    return panel;
  }
}
