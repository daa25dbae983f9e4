import type { ReactiveController, ReactiveElement } from 'lit';
import { largestSize } from '../gdk/arguments.js';
import type { FrameController } from './frame-controller.js';

export const DEFAULT_SIZE = { width: 300, height: 150 };

/** Asks the page's layout for a size, and gives the window the size that the layout grants. */
export class SizeController implements ReactiveController {
  width = DEFAULT_SIZE.width;
  height = DEFAULT_SIZE.height;
  fit = false;
  readonly #host: ReactiveElement;
  readonly #frames: FrameController;
  #observer: ResizeObserver | null = null;
  /** Holds the element open at the size that it asks for. */
  #strut: HTMLElement | null = null;
  #box: HTMLElement | null = null;
  #isDue = true;
  /** While hidden, a window that the layout has sized keeps that size, and so its picture. */
  #followsLayout = false;

  constructor(host: ReactiveElement, frames: FrameController) {
    this.#host = host;
    this.#frames = frames;
    host.addController(this);
  }

  /** The shadow root's content. It is built by hand, since it must be measured before Lit's first render. */
  createNodes(): HTMLElement {
    this.#box = document.createElement('div');
    this.#strut = document.createElement('div');
    this.#box.append(this.#strut, this.#frames.buffer.screen);
    return this.#box;
  }

  hostConnected(): void {
    this.#isDue = true;
    this.#observer = new ResizeObserver(() => {
      const { surface } = this.#frames.window;
      this.#measure();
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
    if (this.#strut && this.#box) {
      Object.assign(this.#strut.style, { width: `${this.width}px`, height: `${this.height}px` });
      this.#box.className = this.fit ? 'fit' : 'follow';
    }
    if (!this.#measure() && !this.#followsLayout)
      this.#frames.resize(...largestSize(this.width, this.height));
    // Under `fit` the canvas's own size is what the layout goes by.
    if (this.#box) this.#frames.buffer.match(this.#frames.window.surface);
  }

  /** False if the layout grants no size: under `fit`, or while the element is not shown. */
  #measure(): boolean {
    const host = this.#host;
    if (this.fit || !this.#box || !host.isConnected) return false;
    const { paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(host);
    const width = Math.round(host.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight));
    const height = Math.round(host.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom));
    if (!(width > 0 && height > 0)) return false;
    this.#frames.resize(...largestSize(width, height));
    return (this.#followsLayout = true);
  }
}
