import type { ReactiveController, ReactiveElement } from 'lit';
import { largestSize } from '../gdk/arguments.js';
import { viewOf } from '../element-kit/documents.js';
import type { FrameController } from './frame-controller.js';
import { ScreenBox } from './screen-box.js';

export const DEFAULT_SIZE = { width: 300, height: 150 };

/** Asks the page's layout for a size, and gives the window the size that the layout grants. */
export class SizeController implements ReactiveController {
  width = DEFAULT_SIZE.width;
  height = DEFAULT_SIZE.height;
  fit = false;
  readonly #host: ReactiveElement;
  readonly #frames: FrameController;
  #observer: ResizeObserver | null = null;
  /** Tells the layout what size the element asks for. Any rule of the page's outweighs it. */
  #sheet: CSSStyleSheet | null = null;
  #box: ScreenBox | null = null;
  #isDue = true;
  /** While hidden, a window that the layout has sized keeps that size, and so its picture. */
  #followsLayout = false;

  constructor(host: ReactiveElement, frames: FrameController) {
    this.#host = host;
    this.#frames = frames;
    host.addController(this);
  }

  get box(): ScreenBox {
    return (this.#box ??= new ScreenBox(this.#frames.buffer.screen));
  }

  /** Fills the shadow root by hand, since the element must be measured before Lit's first render. */
  attach(root: ShadowRoot): void {
    root.appendChild(document.createElement('div')).append(this.box.element);
  }

  hostConnected(): void {
    this.#isDue = true;
    const view = viewOf(this.#host);
    const sheets = (this.#host.renderRoot as ShadowRoot).adoptedStyleSheets;
    if (sheets.length && !sheets.includes(this.#sheet as CSSStyleSheet))
      sheets.push((this.#sheet = new view.CSSStyleSheet()));
    this.#host.requestUpdate();
    this.#observer = new view.ResizeObserver(() => {
      const { surface } = this.#frames.window;
      this.#measure();
      this.#placeCanvas();
      // Observers run just before painting: drawing now shows no frame at the old size.
      if (surface !== this.#frames.window.surface) this.#frames.process();
    });
    this.#observer.observe(this.#host);
  }

  hostUpdated(): void {
    this.settle();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** Call after changing `width`, `height` or `fit`. */
  changed(): void {
    this.#isDue = true;
    this.#followsLayout = false;
    this.#host.requestUpdate();
  }

  /** Brings the window up to date with what was asked. */
  settle(): void {
    if (!this.#isDue) return;
    this.#isDue = false;
    const { width, height } = this;
    const scaled = `:host { aspect-ratio: auto ${width} / ${height} }`;
    this.#sheet?.replaceSync(
      `:host { contain-intrinsic-size: ${width}px ${height}px } ${this.fit ? scaled : ''}`,
    );
    if (!this.#measure() && !this.#followsLayout) this.#frames.resize(...largestSize(width, height));
    this.#placeCanvas();
  }

  /** Pointer positions go by the canvas's size, also before the first frame. */
  #placeCanvas(): void {
    if (!this.#sheet) return;
    const { surface } = this.#frames.window;
    this.#frames.buffer.match(surface);
    if (this.fit) this.box.setSize('100%', '100%');
    else this.box.setSize(`${surface.width}px`, `${surface.height}px`);
  }

  /** False if the layout grants no size: under `fit`, or while the element is not shown. */
  #measure(): boolean {
    const host = this.#host;
    if (this.fit || !this.#sheet || !host.isConnected) return false;
    const { paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(host);
    const width = Math.round(host.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight));
    const height = Math.round(host.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom));
    if (!(width > 0 && height > 0)) return false;
    this.#frames.resize(...largestSize(width, height));
    return (this.#followsLayout = true);
  }
}
