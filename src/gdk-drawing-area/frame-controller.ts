import type { ReactiveController, ReactiveElement } from 'lit';
import { Region } from '../gdk/region.js';
import { DoubleBuffer } from './screen/double-buffer.js';
import { viewOf } from '../element-kit/documents.js';
import { VisibilityController } from '../element-kit/visibility-controller.js';
import type { ConfigureDetail, ExposeDetail } from './events.js';
import { GdkWindow } from './gdk-window.js';
import { announce } from './input/relay.js';
import { LateListeners } from './late-listeners.js';

/** Handlers that keep changing the size go on in the next frame. */
const CONFIGURES_PER_FRAME = 4;

export interface FrameOwner {
  /** Gives the window the size that is due. */
  settle(): void;
  /** The browser gave no working canvas of the window's size. */
  canvasFailed: () => void;
}

/** Once a frame, and only when there is work: `configure`, then one merged `expose`, then the copy to the screen. */
export class FrameController implements ReactiveController {
  readonly window = new GdkWindow({
    damaged: () => this.schedule(),
    exposed: (region) => this.expose(region),
  });
  readonly lateListeners: LateListeners;
  clearsOnExpose = false;
  readonly #host: ReactiveElement;
  readonly #owner: FrameOwner;
  readonly #visibility: VisibilityController;
  #buffer: DoubleBuffer | null = null;
  #page: Document | null = null;
  #exposed = new Region();
  #configureDue = false;
  #request = 0;
  /** The window that was asked for the frame. */
  #view: Window | null = null;
  #isProcessing = false;
  /** An expose handler asked for another expose: an animation, which rests while nobody can see it. */
  #isAnimating = false;

  constructor(host: ReactiveElement, owner: FrameOwner) {
    this.#owner = owner;
    this.lateListeners = new LateListeners(host);
    this.#host = host;
    this.#visibility = new VisibilityController(host, () => {
      if (this.#isAnimating && this.#visibility.visible) this.schedule();
    });
    host.addController(this);
  }

  /** Made on first use, so that the element can be constructed where there is no DOM. */
  get buffer(): DoubleBuffer {
    return (this.#buffer ??= new DoubleBuffer(() => {
      this.#damageAll();
      this.exposeAll();
    }, this.#owner.canvasFailed));
  }

  hostConnected(): void {
    const page = this.#host.ownerDocument;
    // A canvas stops for good when a document that held it goes, so each document gets a new one.
    if (this.#page && this.#page !== page) {
      const { screen } = this.buffer;
      this.#buffer = null;
      screen.replaceWith(this.buffer.screen);
      this.#damageAll();
    }
    this.#page = page;
    this.schedule();
  }

  hostDisconnected(): void {
    if (this.#request) this.#view?.cancelAnimationFrame(this.#request);
    this.#view = null;
    this.#request = 0;
  }

  resize(width: number, height: number): void {
    const { window } = this;
    if (window.surface.damage && width === window.width && height === window.height) return;
    window.resize(width, height);
    this.#configureDue = true;
    this.exposeAll();
  }

  exposeAll(): void {
    this.expose(Region.rectangle(this.window.bounds()));
  }

  expose(region: Region): void {
    if (!this.#exposed.union(region).isEmpty()) this.schedule();
  }

  /** A frame that was asked for still comes: cancelling it, only to ask again, costs more than a small copy. */
  process(): void {
    if (this.#isProcessing) return;
    this.#isProcessing = true;
    this.#configure();
    // A handler that resized the window, or added another, is owed its `configure` first.
    if (!this.#owesConfigure() && !this.#exposed.isEmpty()) this.#sendExpose();
    this.#isProcessing = false;
    this.buffer.present(this.window.surface);
    this.#isAnimating = !this.#exposed.isEmpty();
    if (this.#owesConfigure() || (this.#isAnimating && this.#visibility.visible)) this.schedule();
  }

  #owesConfigure(): boolean {
    return this.#configureDue || this.lateListeners.areWaiting;
  }

  #configure(): void {
    this.#owner.settle();
    for (let sent = 0; sent < CONFIGURES_PER_FRAME && this.#owesConfigure(); sent++) {
      const { width, height } = this.window;
      const event = new CustomEvent<ConfigureDetail>('configure', { detail: { width, height } });
      if (this.#configureDue) {
        this.#configureDue = false;
        this.lateListeners.forgive();
        this.#host.dispatchEvent(event);
      } else {
        this.lateListeners.deliver(event);
        this.exposeAll();
      }
      this.#owner.settle();
    }
  }

  #sendExpose(): void {
    const region = this.#exposed.intersect(Region.rectangle(this.window.bounds()));
    this.#exposed = new Region();
    if (region.isEmpty()) return;
    const send = (): void =>
      announce<ExposeDetail>(this.#host, 'expose', { area: region.getClipbox(), region });
    if (this.clearsOnExpose) this.window.paint(region, send);
    else send();
  }

  #damageAll(): void {
    this.window.surface.changed(0, 0, this.window.width, this.window.height);
  }

  schedule(): void {
    if (this.#request || this.#isProcessing || !this.#host.isConnected) return;
    this.#view = viewOf(this.#host);
    this.#request = this.#view.requestAnimationFrame(() => {
      this.#request = 0;
      this.process();
    });
  }
}
