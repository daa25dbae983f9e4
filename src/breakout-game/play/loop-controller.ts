import type { ReactiveController, ReactiveElement } from 'lit';
import { viewOf } from '../../element-kit/documents.js';
import { outsideZone } from '../../element-kit/zones.js';

/** A longer gap between frames means that the page was blocked, so the game does not try to catch up. */
const MAX_FRAME_MS = 250;
const USUAL_FRAME_MS = 16;

/** After `wake()`, calls `frame` once for each animation frame, for as long as `frame` returns true. */
export class LoopController implements ReactiveController {
  readonly #frame: (elapsedMs: number) => boolean;
  readonly #mayRun: () => boolean;
  readonly #host: ReactiveElement;
  /** The window that was asked for a frame. Each window has its own frames and its own clock. */
  #view: Window | null = null;
  #request = 0;
  #lastMs = 0;

  constructor(host: ReactiveElement, mayRun: () => boolean, frame: (elapsedMs: number) => boolean) {
    this.#host = host;
    this.#frame = frame;
    this.#mayRun = mayRun;
    host.addController(this);
  }

  wake(): void {
    if (this.#request || !this.#mayRun()) return;
    const view = (this.#view = viewOf(this.#host));
    this.#lastMs = view.performance.now();
    outsideZone(() => (this.#request = view.requestAnimationFrame(this.#run)));
  }

  sleep(): void {
    this.#view?.cancelAnimationFrame(this.#request);
    [this.#view, this.#request] = [null, 0];
  }

  hostDisconnected(): void {
    this.sleep();
  }

  readonly #run = (nowMs: number): void => {
    const [view, request] = [this.#view, this.#request];
    const gapMs = nowMs - this.#lastMs;
    this.#lastMs = nowMs;
    // `#request` stays set meanwhile, so that a `wake()` from inside the frame starts no second loop.
    const needsNextFrame = this.#frame(gapMs > MAX_FRAME_MS ? USUAL_FRAME_MS : Math.max(gapMs, 0));
    if (!view || this.#view !== view || this.#request !== request) return;
    this.#request = needsNextFrame && this.#mayRun() ? view.requestAnimationFrame(this.#run) : 0;
  };
}
