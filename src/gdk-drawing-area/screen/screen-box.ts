import type { Point } from '../../gdk/geometry.js';
import { ancestorsOf } from '../../element-kit/documents.js';

/** A pointer's position is the corner of a screen pixel; a little inside it, a flipped edge falls on the right side. */
const INWARD = 1 / 256;

/** What the CSS `zoom` of its ancestors comes to. */
export function zoomOf(element: Element): number {
  return ancestorsOf(element).reduce((zoom, each) => zoom * (Number(getComputedStyle(each).zoom) || 1), 1);
}

/**
 * Holds the canvas, and knows where it lies on the screen. It marks three of its corners with empty elements, and
 * asks the browser where those are: that takes in every transform and zoom on the way up, whatever made it.
 */
export class ScreenBox {
  readonly element = document.createElement('div');
  /** Top left, top right and bottom left. */
  readonly #corners = [0, 1, 2].map(() => document.createElement('i'));

  constructor(canvas: HTMLCanvasElement) {
    this.element.append(...this.#corners, canvas);
  }

  /** Takes CSS lengths. */
  setSize(width: string, height: string): void {
    Object.assign(this.element.style, { width, height });
  }

  /** The window pixel under a pointer. The picture is centred in the box, and scaled to fit it. */
  pointOf({ clientX, clientY }: MouseEvent): Point {
    const [origin, right, below] = this.#corners.map((corner) => corner.getBoundingClientRect());
    const [acrossX, acrossY] = [right.x - origin.x, right.y - origin.y];
    const [downX, downY] = [below.x - origin.x, below.y - origin.y];
    const canvas = this.element.lastChild as HTMLCanvasElement;
    // Browsers from before `currentCSSZoom` leave the zoom out of a rectangle.
    const zoom = canvas.currentCSSZoom ? 1 : zoomOf(canvas);
    const [x, y] = [(clientX + INWARD) / zoom - origin.x, (clientY + INWARD) / zoom - origin.y];
    const style = getComputedStyle(canvas);
    const [boxWidth, boxHeight] = [parseFloat(style.width), parseFloat(style.height)];
    const scale = Math.min(boxWidth / canvas.width, boxHeight / canvas.height);
    // By Cramer's rule, the pointer lies at these shares of the box's two edges.
    const determinant = acrossX * downY - acrossY * downX;
    const along = (part: number, boxSize: number, size: number): number =>
      (determinant && Math.floor(((part / determinant - 0.5) * boxSize) / scale + size / 2)) || 0;
    return {
      x: along(x * downY - y * downX, boxWidth, canvas.width),
      y: along(y * acrossX - x * acrossY, boxHeight, canvas.height),
    };
  }
}
