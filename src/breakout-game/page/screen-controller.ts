import type { ReactiveController, ReactiveElement } from 'lit';
import { viewOf } from '../../element-kit/documents.js';

const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';
const LEAST_SCROLL: ScrollIntoViewOptions = { block: 'nearest', inline: 'nearest', behavior: 'instant' };

export interface ScreenHost {
  /** The element has another size. */
  resized(): void;
  /** The screen was turned, or the element entered or left full screen. */
  rearranged(): void;
  /** `prefersStillness` has changed. */
  motionChanged(): void;
}

/** The element on its visitor's screen: its size, its place, full screen, and how much motion is welcome. */
export class ScreenController implements ReactiveController {
  /** How often the element was put into a page. */
  arrivals = 0;
  readonly #element: ReactiveElement;
  readonly #host: ScreenHost;
  #observer: ResizeObserver | null = null;
  #reducedMotion: MediaQueryList | null = null;
  #orientation: MediaQueryList | null = null;

  constructor(element: ReactiveElement, host: ScreenHost) {
    this.#element = element;
    this.#host = host;
    element.addController(this);
  }

  get prefersStillness(): boolean {
    // Reading the kept query's own answer would make Chromium skip its `change`.
    return viewOf(this.#element).matchMedia(REDUCED_MOTION).matches;
  }

  /** False on an iPhone, and in a frame that is not allowed to. */
  get canFill(): boolean {
    return !!this.#element.ownerDocument.fullscreenEnabled;
  }

  get isFull(): boolean {
    return (this.#element.getRootNode() as Document | ShadowRoot).fullscreenElement === this.#element;
  }

  toggleFull(): void {
    const element = this.#element;
    const change = this.isFull ? element.ownerDocument.exitFullscreen() : element.requestFullscreen();
    // A browser may still refuse; the game then stays where it is.
    change.catch(() => undefined);
  }

  /** Scrolls as little as shows the whole element, or, if the window is too small for that, the pad's end. */
  reveal(): void {
    this.#element.scrollIntoView(LEAST_SCROLL);
    this.#element.renderRoot.querySelector('.thumb-rest')?.scrollIntoView(LEAST_SCROLL);
  }

  hostConnected(): void {
    const view = viewOf(this.#element);
    this.#observer = new view.ResizeObserver(this.#host.resized);
    this.#observer.observe(this.#element);
    this.#reducedMotion = view.matchMedia(REDUCED_MOTION);
    this.#reducedMotion.onchange = this.#host.motionChanged;
    this.#orientation = view.matchMedia('(orientation: portrait) and (pointer: coarse)');
    this.#orientation.onchange = this.#host.rearranged;
    this.#element.addEventListener('fullscreenchange', this.#host.rearranged);
    this.arrivals++;
    // Another document may answer otherwise.
    this.#element.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    for (const query of [this.#reducedMotion, this.#orientation]) if (query) query.onchange = null;
  }
}
