import type { ReactiveController, ReactiveElement } from 'lit';
import { viewOf } from './documents.js';
import { outsideZone } from './zones.js';

/** No event reports a change to an ancestor's opacity, so the styles are checked this often during an animation. */
const STYLE_CHECK_MS = 200;
/** A host that only touches the edge of a clipping box counts as intersecting. This threshold tells the two apart. */
const ANY_PART = 1e-6;

/** False if styles make the element invisible, or any same-origin frame that contains it. */
function isPainted(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  const frame = viewOf(element).frameElement;
  return (
    width * height > 0 &&
    // Safari has this method from version 17.4.
    element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) !== false &&
    (!frame || isPainted(frame))
  );
}

/** Tracks whether anyone can see the host: its tab is shown, and it is displayed and scrolled into view. */
export class VisibilityController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #onChange: () => void;
  readonly #isAnimating: (() => boolean) | undefined;
  #observer: IntersectionObserver | null = null;
  #page: Document | null = null;
  /** This is assumed until the observer's first report. */
  #inView = true;
  #isHiddenByStyles = false;
  #styleTimer: ReturnType<typeof setTimeout> | undefined;

  /**
   * @param onChange Called when `visible` may have changed.
   * @param isAnimating If given, `opacity: 0`, `visibility: hidden` and `scale(0)` count as invisible too, for as
   * long as this returns true. The host must update when an animation starts.
   */
  constructor(host: ReactiveElement, onChange: () => void, isAnimating?: () => boolean) {
    this.#host = host;
    this.#onChange = onChange;
    this.#isAnimating = isAnimating;
    host.addController(this);
  }

  get visible(): boolean {
    return this.#isOnScreen && !(this.#isHiddenByStyles && this.#isAnimating?.());
  }

  get #isOnScreen(): boolean {
    return this.#inView && this.#page?.hidden === false;
  }

  hostConnected(): void {
    this.#inView = true;
    this.#page = this.#host.ownerDocument;
    this.#observer = new (viewOf(this.#host).IntersectionObserver)(
      (entries) => {
        this.#inView = entries[entries.length - 1].intersectionRatio > 0;
        this.#report();
      },
      { threshold: [0, ANY_PART] },
    );
    this.#observer.observe(this.#host);
    this.#page.addEventListener('visibilitychange', this.#report);
  }

  hostUpdated(): void {
    this.#scheduleStyleCheck();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#page?.removeEventListener('visibilitychange', this.#report);
    this.#observer = this.#page = null;
    this.#scheduleStyleCheck();
  }

  readonly #report = (): void => {
    this.#onChange();
    this.#scheduleStyleCheck();
  };

  /** Keeps a timer running only while there is an animation on the screen. */
  #scheduleStyleCheck(): void {
    if (this.#isOnScreen && this.#isAnimating?.()) {
      outsideZone(() => (this.#styleTimer ??= setTimeout(this.#checkStyles, STYLE_CHECK_MS)));
    } else {
      clearTimeout(this.#styleTimer);
      this.#styleTimer = undefined;
      this.#isHiddenByStyles = false;
    }
  }

  readonly #checkStyles = (): void => {
    const wasHidden = this.#isHiddenByStyles;
    this.#styleTimer = undefined;
    this.#isHiddenByStyles = !isPainted(this.#host);
    if (this.#isHiddenByStyles !== wasHidden) this.#onChange();
    this.#scheduleStyleCheck();
  };
}
