import type { ScrollDirection } from '../events.js';

/** @keepNames These belong to the browser. */
interface LegacyWheelEvent extends WheelEvent {
  wheelDeltaX?: number;
  wheelDeltaY?: number;
}

/** How far one notch of a wheel scrolls in most browsers. */
const NOTCH_PX = 100;
const NOTCH_LINES = 3;
/** The old `wheelDelta` properties, and the pixels of some systems, count this much for each notch. */
const NOTCH_DELTA = 120;
/** A pause that is longer than this ends a touchpad's gesture. */
const GESTURE_GAP_MS = 300;
const MAX_NOTCHES = 100;

/** Converts the movement of a wheel or a touchpad into whole notches, which is all that X can report. */
export class Wheel {
  /** For each direction, how far the touchpad can move before the next notch is due. Null outside a gesture. */
  #remainingPx: Partial<Record<ScrollDirection, number>> | null = null;
  #lastMs = 0;

  notchesOf(event: LegacyWheelEvent): ScrollDirection[] {
    // Firefox reports lines only if `deltaMode` is read before the deltas.
    const { deltaMode, deltaX, deltaY, timeStamp } = event;
    if (timeStamp - this.#lastMs > GESTURE_GAP_MS) this.#remainingPx = null;
    this.#lastMs = timeStamp;
    const notchesOnAxis = (delta: number, direction: ScrollDirection, wheelDelta = 0): ScrollDirection[] => {
      const size = Math.abs(delta);
      const sizePx = size * [1, NOTCH_PX / NOTCH_LINES, NOTCH_PX][deltaMode];
      // A touchpad's gesture goes on when the fingers speed up, although its steps then look like a wheel's.
      let count = this.#remainingPx && !deltaMode ? 0 : countWheelNotches(event, size, wheelDelta);
      // Fingers never move quite straight, so only the main axis of a gesture counts.
      if (!count && size && size >= Math.max(Math.abs(deltaX), Math.abs(deltaY)))
        count = this.#countTouchpadNotches(direction, sizePx);
      return Array<ScrollDirection>(Math.min(count, MAX_NOTCHES)).fill(direction);
    };
    return [
      ...notchesOnAxis(deltaY, deltaY < 0 ? 'up' : 'down', event.wheelDeltaY),
      ...notchesOnAxis(deltaX, deltaX < 0 ? 'left' : 'right', event.wheelDeltaX),
    ];
  }

  /** A gesture's first notch comes at once, because only its first event can stop the page from scrolling. */
  #countTouchpadNotches(direction: ScrollDirection, sizePx: number): number {
    const remainingPx = (this.#remainingPx ??= {});
    const excessPx = sizePx - (remainingPx[direction] ?? 0);
    const count = Math.ceil(excessPx / NOTCH_PX);
    remainingPx[direction] = count * NOTCH_PX - excessPx;
    return count;
  }
}

/** Returns 0 for a step that is too small to be a notch of a wheel. */
function countWheelNotches({ isTrusted, deltaMode }: WheelEvent, size: number, wheelDelta: number): number {
  // The number of lines is a user's setting, and a Mac accelerates its pixels. `wheelDelta` counts real notches.
  if (isTrusted && (deltaMode || size % 1) && wheelDelta && !(wheelDelta % NOTCH_DELTA))
    return Math.abs(wheelDelta) / NOTCH_DELTA;
  if (deltaMode)
    return size < 1 ? 0 : Math.ceil(deltaMode === WheelEvent.DOM_DELTA_LINE ? size / NOTCH_LINES : size);
  return size % NOTCH_DELTA ? Math.round(size / NOTCH_PX) : size / NOTCH_DELTA;
}
