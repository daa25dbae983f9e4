import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** A longer gap between frames is a stall, not time that the player had. */
const LONGEST_FRAME_MS = 250;
const USUAL_FRAME_MS = 16;

/** Calls `frame` at the display's rate, from a `wake()` for as long as it returns true. */
export class LoopController implements ReactiveController {
  readonly #frame: (elapsedMs: number) => boolean;
  readonly #mayRun: () => boolean;
  #request = 0;
  #lastMs = 0;

  constructor(host: ReactiveControllerHost, mayRun: () => boolean, frame: (elapsedMs: number) => boolean) {
    this.#frame = frame;
    this.#mayRun = mayRun;
    host.addController(this);
  }

  wake(): void {
    if (this.#request || !this.#mayRun()) return;
    this.#lastMs = performance.now();
    this.#request = requestAnimationFrame(this.#run);
  }

  sleep(): void {
    cancelAnimationFrame(this.#request);
    this.#request = 0;
  }

  hostDisconnected(): void {
    this.sleep();
  }

  readonly #run = (nowMs: number): void => {
    const request = this.#request;
    const gapMs = nowMs - this.#lastMs;
    this.#lastMs = nowMs;
    // `#request` stays set meanwhile, so that a `wake()` from inside the frame starts no second loop.
    const goesOn = this.#frame(gapMs > LONGEST_FRAME_MS ? USUAL_FRAME_MS : Math.max(gapMs, 0));
    if (this.#request !== request) return;
    this.#request = goesOn && this.#mayRun() ? requestAnimationFrame(this.#run) : 0;
  };
}
