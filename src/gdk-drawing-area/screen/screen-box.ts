import type { Point } from '../../gdk/geometry.js';
import { ancestorsOf } from '../../element-kit/documents.js';

/**
 * A pointer's position is the corner of a screen pixel. Moving it slightly into that pixel gives the right result
 * when a transform flips the element.
 */
const NUDGE_PX = 1 / 256;

/** The combined CSS `zoom` of an element and its ancestors. */
export function zoomOf(element: Element): number {
  return ancestorsOf(element).reduce(
    (zoom, ancestor) => zoom * (Number(getComputedStyle(ancestor).zoom) || 1),
    1,
  );
}

/**
 * Contains the canvas, and converts screen positions to window pixels. It marks three corners with empty elements and
 * asks the browser where they are, which accounts for every 2D transform and zoom of any ancestor.
 */
export class ScreenBox {
  readonly element = document.createElement('div');
  /** The top left, top right and bottom left corners. */
  readonly #corners = [0, 1, 2].map(() => document.createElement('i'));

  constructor(canvas: HTMLCanvasElement) {
    this.element.append(...this.#corners, canvas);
  }

  /** Sets the size of the box, in CSS lengths. */
  setSize(width: string, height: string): void {
    Object.assign(this.element.style, { width, height });
  }

  /** Returns the window pixel under a pointer. The picture is centred in the box and scaled to fit it. */
  pointOf({ clientX, clientY }: MouseEvent): Point {
    const [origin, right, below] = this.#corners.map((corner) => corner.getBoundingClientRect());
    const [topEdgeX, topEdgeY] = [right.x - origin.x, right.y - origin.y];
    const [leftEdgeX, leftEdgeY] = [below.x - origin.x, below.y - origin.y];
    const canvas = this.element.lastChild as HTMLCanvasElement;
    // Browsers that lack `currentCSSZoom` do not include the zoom in a bounding rectangle.
    const zoom = canvas.currentCSSZoom ? 1 : zoomOf(canvas);
    const [x, y] = [(clientX + NUDGE_PX) / zoom - origin.x, (clientY + NUDGE_PX) / zoom - origin.y];
    const style = getComputedStyle(canvas);
    const [boxWidth, boxHeight] = [parseFloat(style.width), parseFloat(style.height)];
    const scale = Math.min(boxWidth / canvas.width, boxHeight / canvas.height);
    // Cramer's rule gives the pointer's position as fractions of the box's top and left edges.
    const determinant = topEdgeX * leftEdgeY - topEdgeY * leftEdgeX;
    const toPixel = (numerator: number, boxSize: number, size: number): number =>
      (determinant && Math.floor(((numerator / determinant - 0.5) * boxSize) / scale + size / 2)) || 0;
    return {
      x: toPixel(x * leftEdgeY - y * leftEdgeX, boxWidth, canvas.width),
      y: toPixel(y * topEdgeX - x * topEdgeY, boxHeight, canvas.height),
    };
  }
}
