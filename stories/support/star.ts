import type { Point } from 'gdk-elements/gdk';

/** A five-pointed star in one stroke, so its outline crosses itself. */
export function star(x: number, y: number, radius: number): Point[] {
  return [0, 2, 4, 1, 3].map((corner) => ({
    x: x + radius * Math.sin(corner * 0.4 * Math.PI),
    y: y - radius * Math.cos(corner * 0.4 * Math.PI),
  }));
}
