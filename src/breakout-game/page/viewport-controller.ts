import type { ReactiveController, ReactiveElement } from 'lit';
import { viewOf } from '../../element-kit/documents.js';

const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';
const MINIMAL_SCROLL: ScrollIntoViewOptions = { block: 'nearest', inline: 'nearest', behavior: 'instant' };

export interface ViewportHost {
  /** The element's size changed. */
  onResize(): void;
  /** The screen was turned, or the element entered or left full screen. */
  onLayoutChange(): void;
  /** `prefersReducedMotion` has changed. */
  onMotionPreferenceChange(): void;
}

/** Follows the element's size, the screen's orientation, full screen, and the setting for reduced motion. */
export class ViewportController implements ReactiveController {
  /** How many times the element has been put into a page. */
  connectionCount = 0;
  readonly #element: ReactiveElement;
  readonly #host: ViewportHost;
  #observer: ResizeObserver | null = null;
  #reducedMotion: MediaQueryList | null = null;
  #orientation: MediaQueryList | null = null;

  constructor(element: ReactiveElement, host: ViewportHost) {
    this.#element = element;
    this.#host = host;
    element.addController(this);
  }

  get prefersReducedMotion(): boolean {
    // Reading `matches` from the stored query would make Chromium skip that query's `change` event.
    return viewOf(this.#element).matchMedia(REDUCED_MOTION).matches;
  }

  /** Whether a finger is the main pointer. This is false on a laptop that also has a touch screen. */
  get isTouchScreen(): boolean {
    return viewOf(this.#element).matchMedia('(pointer: coarse)').matches;
  }

  /** This is false on an iPhone, and in an iframe that has no permission for full screen. */
  get canUseFullScreen(): boolean {
    return !!this.#element.ownerDocument.fullscreenEnabled;
  }

  get isFullScreen(): boolean {
    return (this.#element.getRootNode() as Document | ShadowRoot).fullscreenElement === this.#element;
  }

  toggleFullScreen(): void {
    const element = this.#element;
    const change = this.isFullScreen ? element.ownerDocument.exitFullscreen() : element.requestFullscreen();
    // A browser may still refuse; the game then stays where it is.
    change.catch(() => undefined);
  }

  /** Scrolls just enough to show the whole element. If the window is too small for that, it shows the pad. */
  scrollIntoView(): void {
    this.#element.scrollIntoView(MINIMAL_SCROLL);
    this.#element.renderRoot.querySelector('.thumb-rest')?.scrollIntoView(MINIMAL_SCROLL);
  }

  hostConnected(): void {
    const view = viewOf(this.#element);
    this.#observer = new view.ResizeObserver(this.#host.onResize);
    this.#observer.observe(this.#element);
    this.#reducedMotion = view.matchMedia(REDUCED_MOTION);
    this.#reducedMotion.onchange = this.#host.onMotionPreferenceChange;
    this.#orientation = view.matchMedia('(orientation: portrait) and (pointer: coarse)');
    this.#orientation.onchange = this.#host.onLayoutChange;
    this.#element.addEventListener('fullscreenchange', this.#host.onLayoutChange);
    this.connectionCount++;
    // The answers may differ in another document.
    this.#element.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    for (const query of [this.#reducedMotion, this.#orientation]) if (query) query.onchange = null;
  }
}
