import type { GdkDrawingArea } from 'gdk-elements';
import { GC } from 'gdk-elements/gdk';
import type { Case } from './cases.js';
import type { Spots } from './spots.js';

/** Somewhere to draw a case: a drawing area, or a plain canvas. */
export interface Board {
  /** The canvas in the page, where the pixels must end up. */
  readonly screen: CanvasRenderingContext2D;
  /** Sets the drawing state for a case, and returns the function that draws it. */
  prepare(which: Case, color: string): (spots: Spots) => void;
  /** Returns when everything that was drawn has reached the canvas. */
  flush(): void;
  clear(): void;
}

export function contextOf(canvas: HTMLCanvasElement | null | undefined): CanvasRenderingContext2D {
  const context = canvas?.getContext('2d');
  if (!context) throw new Error('There is no canvas to draw on.');
  return context;
}

export const screenOf = (area: Element | null | undefined): CanvasRenderingContext2D =>
  contextOf(area?.shadowRoot?.querySelector('canvas'));

/** A canvas only records its calls; reading a pixel makes it carry them out. */
export function rasterise(context: CanvasRenderingContext2D): void {
  context.getImageData(0, 0, 1, 1);
}

export function gdkBoard(width: number, height: number): Board {
  const area: GdkDrawingArea = document.createElement('gdk-drawing-area');
  Object.assign(area, { width, height, fit: true, background: 'black' });
  document.body.append(area);
  const { window } = area;
  const screen = screenOf(area);
  if (window.width !== width || window.height !== height) throw new Error('The window has the wrong size.');
  return {
    screen,
    prepare: (which, foreground) => which.gdk(window, new GC(window, { foreground })),
    flush() {
      area.processUpdates();
      rasterise(screen);
    },
    clear: () => window.clear(),
  };
}

export function canvasBoard(width: number, height: number): Board {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  document.body.append(canvas);
  const screen = contextOf(canvas);
  screen.save();
  const resetState = (): void => {
    screen.restore();
    screen.save();
  };
  return {
    screen,
    prepare(which, color) {
      resetState();
      screen.fillStyle = screen.strokeStyle = color;
      return which.canvas(screen);
    },
    flush: () => rasterise(screen),
    clear() {
      resetState();
      screen.fillRect(0, 0, width, height);
    },
  };
}

/**
 * A canvas that is drawn on through an `OffscreenCanvas`, as ours is. Each flush copies only the box of the last
 * call, so it suits cases with one call to a flush.
 */
export function bufferedCanvasBoard(width: number, height: number): Board {
  const { screen } = canvasBoard(width, height);
  screen.imageSmoothingEnabled = false;
  const buffer = new OffscreenCanvas(width, height);
  const back = buffer.getContext('2d', { alpha: false });
  if (!back) throw new Error('There is no back buffer to draw on.');
  const box = { x: 0, y: 0, size: 0 };
  return {
    screen,
    prepare(which, color) {
      back.fillStyle = back.strokeStyle = color;
      const draw = which.canvas(back);
      box.size = which.size;
      return (spots) => {
        draw(spots);
        box.x = spots.x[spots.x.length - 1];
        box.y = spots.y[spots.y.length - 1];
      };
    },
    flush() {
      const { x, y, size } = box;
      const rows = Math.min(size, height);
      screen.drawImage(buffer, x, y, size, rows, x, y, size, rows);
      rasterise(screen);
    },
    clear() {
      for (const context of [back, screen]) {
        context.fillStyle = 'black';
        context.fillRect(0, 0, width, height);
      }
    },
  };
}
