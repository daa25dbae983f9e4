import type { Point } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';

/** Two fingers: the point between them, and how far apart they are. */
export interface Pinch extends Point {
  spread: number;
}

/** GDK has one pointer, so the fingers are followed by the browser's own events. `before` is null at the start. */
export function followPinches(
  area: GdkDrawingArea,
  pinched: (now: Pinch, before: Pinch | null) => void,
): void {
  const fingers = new Map<number, Point>();
  let before: Pinch | null = null;
  const follow = (event: PointerEvent): void => {
    if (event.pointerType !== 'touch') return;
    if (event.buttons) fingers.set(event.pointerId, area.pointOf(event));
    else fingers.delete(event.pointerId);
    if (event.type !== 'pointermove') before = null;
    const [a, b] = fingers.values();
    if (!b) return;
    const now = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, spread: Math.hypot(a.x - b.x, a.y - b.y) + 1 };
    pinched(now, before);
    before = now;
  };
  for (const name of ['down', 'move', 'up', 'cancel'] as const)
    area.addEventListener(`pointer${name}`, follow);
}
