import type { ReactiveController, ReactiveElement } from 'lit';
import { largestSize } from '../gdk/arguments.js';
import { viewOf } from '../element-kit/documents.js';
import type { FrameController } from './frame-controller.js';
import type { RequestedSize } from './requested-size.js';
import { ScreenBox, zoomOf } from './screen/screen-box.js';
import { SheetController } from './screen/sheet-controller.js';

/** Browsers round lengths to 60ths or 64ths of a pixel, so a box may be this many screen pixels too small. */
const LAYOUT_ERROR = 0.1;

type Size = [width: number, height: number];

/** Asks the page's layout for the requested size, and resizes the window to the size that the layout gives it. */
export class SizeController implements ReactiveController {
  fit = false;
  pixelSize: number | null = null;
  readonly #host: ReactiveElement;
  readonly #frames: FrameController;
  readonly #requested: RequestedSize;
  #observer: ResizeObserver | null = null;
  /** A media query that stops matching when the screen's pixel ratio changes. */
  #resolution: MediaQueryList | null = null;
  /** The style rules that tell the layout which size the element asks for. */
  readonly #sheet: SheetController;
  #box: ScreenBox | null = null;
  #isStale = true;
  /**
   * True if the layout has set the window's size. The window then keeps its size and its picture while it is hidden.
   */
  #followsLayout = false;

  constructor(host: ReactiveElement, frames: FrameController, requested: RequestedSize) {
    this.#requested = requested;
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
    this.#isStale = true;
    host.requestUpdate();
    this.#observer = new (viewOf(host).ResizeObserver)(() => {
      const { width, height } = this.#frames.window;
      const layoutSize = this.#layoutSize(1);
      this.#followsLayout ||= !!layoutSize;
      if (this.pixelSize || (layoutSize && `${layoutSize}` !== `${[width, height]}`)) this.remeasure();
    });
    this.#observer.observe(host);
  }

  hostUpdated(): void {
    this.update();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#watchResolution(null);
  }

  /** Call this after `width`, `height`, `fit` or `pixelSize` has changed. */
  changed(): void {
    this.#isStale = true;
    this.#followsLayout = false;
    this.#host.requestUpdate();
  }

  /**
   * Updates the size in the next frame, and shows the old picture until then. Updating inside a `ResizeObserver`
   * callback would raise an error on the page if a `configure` listener changed any size.
   */
  readonly remeasure = (): void => {
    this.#isStale = true;
    this.#frames.schedule();
  };

  /** Applies any pending change of size to the window and the canvas. */
  update(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    const { fit, pixelSize } = this;
    const width = this.#requested.get('width');
    const height = this.#requested.get('height');
    const ratio = this.#pixelRatio();
    // The size of a window pixel in screen pixels. A scale of 0 stretches the picture to its box.
    let scale = Math.max(1, Math.round((pixelSize ?? 1) * ratio));
    const lengthOf = (pixels: number): string => (scale ? `${(pixels * scale) / ratio}px` : '100%');
    this.#sheet.set(
      `p { width: ${lengthOf(width)}; height: ${lengthOf(height)} }` +
        (fit ? `:host { aspect-ratio: auto ${width} / ${height} } div div { margin: auto }` : ''),
    );
    const layoutSize = this.#layoutSize(scale);
    if (layoutSize || !this.#followsLayout)
      this.#frames.resize(...(layoutSize ?? largestSize(width, height)));
    this.#followsLayout ||= !!layoutSize;
    if (!this.#host.renderRoot) return;

    // Pointer positions are calculated from the canvas's size, so it must be right even before the first frame.
    const { surface } = this.#frames.window;
    this.#frames.buffer.resizeTo(surface);
    if (fit) {
      const [boxWidth, boxHeight] = pixelSize ? this.#contentSize() : [0, 0];
      scale = Math.floor(Math.min(boxWidth / width, boxHeight / height));
    }
    this.box.setSize(lengthOf(surface.width), lengthOf(surface.height));
  }

  /** The number of screen pixels in a CSS pixel. It only matters with `pixelSize`, and is 1 without it. */
  #pixelRatio(): number {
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

  /** The size of the host's content box in screen pixels. It is 0 or less while the element is hidden. */
  #contentSize(): Size {
    const host = this.#host;
    if (this.pixelSize) {
      const { width, height } = getComputedStyle(this.box.element.parentElement ?? host);
      const ratio = this.#pixelRatio();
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

  /** The window size that fills the host. It is null with `fit`, and while the element is hidden. */
  #layoutSize(scale: number): Size | null {
    if (this.fit || !this.#host.renderRoot || !this.#host.isConnected) return null;
    const [width, height] = this.#contentSize().map((length) => Math.floor(length / scale));
    return width > 0 && height > 0 ? largestSize(width, height) : null;
  }
}
