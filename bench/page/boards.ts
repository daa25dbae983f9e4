import type { GdkDrawingArea } from 'gdk-elements';
import { GC } from 'gdk-elements/gdk';
import type { Case } from './cases.js';
import type { Spots } from './spots.js';

/** Somewhere to draw a case: a drawing area, or a plain canvas. */
export interface Board {
  /** The canvas in the page, where the pixels must end up. */
  readonly screen: CanvasRenderingContext2D;
  /** Sets the state for a case, and returns what draws it. */
  prepare(which: Case, color: string): (spots: Spots) => void;
  /** Returns once all that was drawn is in the canvas. */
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
