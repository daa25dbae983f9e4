import type { ScrollDirection } from '../events.js';

/** What a notch scrolls in most browsers. */
const NOTCH_PX = 100;
/** A longer pause ends a touchpad's gesture. */
const GESTURE_GAP_MS = 300;
const MOST_NOTCHES = 100;

/** Turns a wheel's or a touchpad's movement into X's whole notches. */
export class Wheel {
  /** By direction: how far a gesture may still go on the notches already given. */
  #creditPx: Partial<Record<ScrollDirection, number>> = {};
  #lastMs = 0;

  notchesOf(event: WheelEvent & { wheelDeltaX?: number; wheelDeltaY?: number }): ScrollDirection[] {
    // Firefox gives lines only if the mode is read first.
    const { deltaMode, deltaX, deltaY, timeStamp } = event;
    if (timeStamp - this.#lastMs > GESTURE_GAP_MS) this.#creditPx = {};
    this.#lastMs = timeStamp;
    const along = (delta: number, direction: ScrollDirection, wheelDelta = 0): ScrollDirection[] => {
      const size = Math.abs(delta);
      let count = 0;
      // Lines, and a Mac's accelerated fractions, say little; the old `wheelDelta` is 120 for each real notch.
      if (event.isTrusted && (deltaMode || size % 1) && wheelDelta && !(wheelDelta % 120)) {
        count = Math.abs(wheelDelta) / 120;
      } else if (deltaMode) {
        count = Math.ceil(deltaMode === event.DOM_DELTA_LINE ? size / 3 : size);
      } else if (size >= NOTCH_PX / 2) {
        count = size % 120 ? Math.round(size / NOTCH_PX) : size / 120;
      } else if (size >= Math.hypot(deltaX, deltaY) * Math.SQRT1_2) {
        // A gesture's first notch comes at once, since only its first event can stop the page scrolling.
        const credit = (this.#creditPx[direction] ?? 0) - size;
        count = Number(credit < 0);
        this.#creditPx[direction] = credit + count * NOTCH_PX;
      }
      return Array<ScrollDirection>(Math.min(count, MOST_NOTCHES)).fill(direction);
    };
    return [
      ...along(deltaY, deltaY < 0 ? 'up' : 'down', event.wheelDeltaY),
      ...along(deltaX, deltaX < 0 ? 'left' : 'right', event.wheelDeltaX),
    ];
  }
}
