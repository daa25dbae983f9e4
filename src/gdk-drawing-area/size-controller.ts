import type { ReactiveController, ReactiveElement } from 'lit';
import { largestSize } from '../gdk/arguments.js';
import { viewOf } from '../element-kit/documents.js';
import type { FrameController } from './frame-controller.js';
import { ScreenBox, zoomOf } from './screen/screen-box.js';
import { SheetController } from './screen/sheet-controller.js';

export const DEFAULT_SIZE = { width: 300, height: 150 };

/** Layout keeps lengths in 60ths or 64ths of a pixel, so a box may come out this many screen pixels short. */
const LAYOUT_ERROR = 0.1;

type Size = [width: number, height: number];

/** Asks the page's layout for a size, and gives the window the size that the layout grants. */
export class SizeController implements ReactiveController {
  width = DEFAULT_SIZE.width;
  height = DEFAULT_SIZE.height;
  fit = false;
  pixelSize: number | null = null;
  readonly #host: ReactiveElement;
  readonly #frames: FrameController;
  #observer: ResizeObserver | null = null;
  /** Holds until the screen's pixel ratio changes. */
  #resolution: MediaQueryList | null = null;
  /** Tells the layout what size the element asks for. */
  readonly #sheet: SheetController;
  #box: ScreenBox | null = null;
  #isDue = true;
  /** While hidden, a window that the layout has sized keeps that size, and so its picture. */
  #followsLayout = false;

  constructor(host: ReactiveElement, frames: FrameController) {
    this.#host = host;
    this.#frames = frames;
    this.#sheet = new SheetController(host);
    host.addController(this);
  }

  get box(): ScreenBox {
    return (this.#box ??= new ScreenBox(this.#frames.buffer.screen));
  }

  hostConnected(): void {
    const host = this.#host;
    this.#isDue = true;
    host.requestUpdate();
    this.#observer = new (viewOf(host).ResizeObserver)(() => {
      const { width, height } = this.#frames.window;
      const granted = this.#granted(1);
      this.#followsLayout ||= !!granted;
      if (this.pixelSize || (granted && `${granted}` !== `${[width, height]}`)) this.remeasure();
    });
    this.#observer.observe(host);
  }

  hostUpdated(): void {
    this.settle();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#watchResolution(null);
  }

  /** Call after changing `width`, `height`, `fit` or `pixelSize`. */
  changed(): void {
    this.#isDue = true;
    this.#followsLayout = false;
    this.#host.requestUpdate();
  }

  /**
   * Settles in the next frame, and shows the old picture until then. Inside an observer's callback, a handler that
   * changed any size would raise an error on the page.
   */
  readonly remeasure = (): void => {
    this.#isDue = true;
    this.#frames.schedule();
  };

  /** Brings the window up to date with what was asked. */
  settle(): void {
    if (!this.#isDue) return;
    this.#isDue = false;
    const { width, height, fit, pixelSize } = this;
    const ratio = this.#ratio();
    // A window pixel's side in screen pixels; 0 stretches the picture to its box.
    let side = Math.max(1, Math.round((pixelSize ?? 1) * ratio));
    const lengthOf = (pixels: number): string => (side ? `${(pixels * side) / ratio}px` : '100%');
    this.#sheet.set(
      `p { width: ${lengthOf(width)}; height: ${lengthOf(height)} }` +
        (fit ? `:host { aspect-ratio: auto ${width} / ${height} } div div { margin: auto }` : ''),
    );
    const granted = this.#granted(side);
    if (granted || !this.#followsLayout) this.#frames.resize(...(granted ?? largestSize(width, height)));
    this.#followsLayout ||= !!granted;
    if (!this.#host.renderRoot) return;

    // Pointer positions go by the canvas's size, also before the first frame.
    const { surface } = this.#frames.window;
    this.#frames.buffer.match(surface);
    if (fit) {
      const [across, down] = pixelSize ? this.#room() : [0, 0];
      side = Math.floor(Math.min(across / width, down / height));
    }
    this.box.setSize(lengthOf(surface.width), lengthOf(surface.height));
  }

  /** Screen pixels to a CSS pixel. Without `pixelSize` they do not matter, and count as alike. */
  #ratio(): number {
    const host = this.#host;
    if (!this.pixelSize || !host.isConnected) return 1;
    const view = viewOf(host);
    this.#watchResolution(view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`));
    return view.devicePixelRatio * zoomOf(this.box.element);
  }

  #watchResolution(query: MediaQueryList | null): void {
    this.#resolution?.removeEventListener('change', this.remeasure);
    (this.#resolution = query)?.addEventListener('change', this.remeasure);
  }

  /** The size inside the host's padding, in screen pixels. Not above 0 while the element is not shown. */
  #room(): Size {
    const host = this.#host;
    if (this.pixelSize) {
      const { width, height } = getComputedStyle(this.box.element.parentElement ?? host);
      const ratio = this.#ratio();
      return [width, height].map(
        (length) => parseFloat(length) && parseFloat(length) * ratio + LAYOUT_ERROR,
      ) as Size;
    }
    const { paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(host);
    return [
      Math.round(host.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight)),
      Math.round(host.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom)),
    ];
  }

  /** Null if the layout grants no size: under `fit`, or while the element is not shown. */
  #granted(side: number): Size | null {
    if (this.fit || !this.#host.renderRoot || !this.#host.isConnected) return null;
    const [width, height] = this.#room().map((length) => Math.floor(length / side));
    return width > 0 && height > 0 ? largestSize(width, height) : null;
  }
}
