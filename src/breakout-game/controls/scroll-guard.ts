import { viewOf } from '../../element-kit/documents.js';

/** The game pauses when the visible share of the element falls below one of these. */
const VISIBLE_SHARES = [0.3, 0.6, 0.9];

function blockWheel(event: WheelEvent): void {
  // Ctrl with the wheel zooms the page, and so does a pinch on a touchpad.
  if (event.ctrlKey) return;
  event.preventDefault();
  // Smooth-scrolling libraries scroll even when the event is cancelled.
  event.stopPropagation();
}

/**
 * Keeps a visitor from losing a ball to scrolling. While it is on, the wheel does nothing over the game, and any other
 * scrolling that hides part of the game is reported.
 */
export class ScrollGuard {
  readonly #element: HTMLElement;
  readonly #onScrolledAway: () => void;
  #observer: IntersectionObserver | null = null;

  constructor(element: HTMLElement, onScrolledAway: () => void) {
    this.#element = element;
    this.#onScrolledAway = onScrolledAway;
  }

  /** Turn it on only while a ball is in flight: a wheel listener that can cancel slows the page's scrolling. */
  toggle(on: boolean): void {
    if (on === !!this.#observer) return;
    const element = this.#element;
    this.#observer?.disconnect();
    this.#observer = null;
    if (!on) return element.removeEventListener('wheel', blockWheel);
    element.addEventListener('wheel', blockWheel, { passive: false });
    let lastShare = 0;
    this.#observer = new (viewOf(element).IntersectionObserver)(
      (entries) => {
        const share = entries[entries.length - 1].intersectionRatio;
        if (share < lastShare) this.#onScrolledAway();
        lastShare = share;
      },
      { threshold: VISIBLE_SHARES },
    );
    this.#observer.observe(element);
  }
}
