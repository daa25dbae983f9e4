import type { Point } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';

/** The point between two fingers, and the distance between them. */
export interface Pinch extends Point {
  spread: number;
}

/**
 * Calls `pinched` while two fingers are down. GDK has only one pointer, so this uses the browser's own events.
 * `before` is null when a pinch starts.
 */
export function followPinches(
  area: GdkDrawingArea,
  pinched: (now: Pinch, before: Pinch | null) => void,
): void {
  const fingers = new Map<number, Point>();
  let before: Pinch | null = null;
  let isPenDown = false;
  const follow = (event: PointerEvent): void => {
    if (event.pointerType === 'pen') isPenDown = event.pressure > 0;
    if (event.pointerType !== 'touch') return;
    if (event.buttons) fingers.set(event.pointerId, area.pointOf(event));
    else fingers.delete(event.pointerId);
    if (event.type !== 'pointermove') before = null;
    const [a, b] = fingers.values();
    // While the pen draws, touches are the palm of the hand.
    if (!b || isPenDown) return;
    const now = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, spread: Math.hypot(a.x - b.x, a.y - b.y) + 1 };
    pinched(now, before);
    before = now;
  };
  for (const name of ['down', 'move', 'up', 'cancel'] as const)
    area.addEventListener(`pointer${name}`, follow);
}
