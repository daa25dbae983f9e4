import type { ReactiveController, ReactiveElement } from 'lit';
import { Region } from '../gdk/region.js';
import { DoubleBuffer } from './screen/double-buffer.js';
import { viewOf } from '../element-kit/documents.js';
import { VisibilityController } from '../element-kit/visibility-controller.js';
import type { ConfigureDetail, ExposeDetail } from './events.js';
import { GdkWindow } from './gdk-window.js';
import { dispatch } from './input/dispatch.js';
import { LateListeners } from './late-listeners.js';

/** If listeners keep changing the size, the remaining `configure` events wait for the next frame. */
const MAX_CONFIGURES_PER_FRAME = 4;

export interface FrameOwner {
  /** Applies any pending change of size to the window. */
  updateSize(): void;
  /** Called when the browser cannot make a working canvas of the window's size. */
  onCanvasFailure: () => void;
}

/**
 * Does the work of one frame, and only requests a frame when there is work. It dispatches `configure`, then one
 * merged `expose`, and then copies the changed pixels to the screen.
 */
export class FrameController implements ReactiveController {
  readonly window = new GdkWindow({
    onDamage: () => this.schedule(),
    onExpose: (region) => this.expose(region),
  });
  readonly lateListeners: LateListeners;
  clearsOnExpose = false;
  readonly #host: ReactiveElement;
  readonly #owner: FrameOwner;
  readonly #visibility: VisibilityController;
  #buffer: DoubleBuffer | null = null;
  #document: Document | null = null;
  #exposed = new Region();
  #isConfigurePending = false;
  #frameRequest = 0;
  /** The browser window in which the frame was requested. */
  #view: Window | null = null;
  #isProcessing = false;
  /** True if an `expose` listener requested another `expose`. Such an animation pauses while it is not visible. */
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

  /** The buffer is created on first use, so that the element can be constructed where there is no DOM. */
  get buffer(): DoubleBuffer {
    return (this.#buffer ??= new DoubleBuffer(() => {
      this.#damageAll();
      this.exposeAll();
    }, this.#owner.onCanvasFailure));
  }

  hostConnected(): void {
    const page = this.#host.ownerDocument;
    // A canvas stops working for good when a document that contained it is closed, so each document gets a new one.
    if (this.#document && this.#document !== page) {
      const { screen } = this.buffer;
      this.#buffer = null;
      screen.replaceWith(this.buffer.screen);
      this.#damageAll();
    }
    this.#document = page;
    this.schedule();
  }

  hostDisconnected(): void {
    if (this.#frameRequest) this.#view?.cancelAnimationFrame(this.#frameRequest);
    this.#view = null;
    this.#frameRequest = 0;
  }

  resize(width: number, height: number): void {
    const { window } = this;
    if (window.surface.damage && width === window.width && height === window.height) return;
    window.resize(width, height);
    this.#isConfigurePending = true;
    this.exposeAll();
  }

  exposeAll(): void {
    this.expose(Region.rectangle(this.window.bounds()));
  }

  expose(region: Region): void {
    if (!this.#exposed.union(region).isEmpty()) this.schedule();
  }

  /**
   * Does a frame's work now. A requested frame is not cancelled, because cancelling and requesting it again costs
   * more than a small copy.
   */
  process(): void {
    if (this.#isProcessing) return;
    this.#isProcessing = true;
    this.#dispatchConfigure();
    // If a listener resized the window or added another listener, the next `configure` must come before `expose`.
    if (!this.#needsConfigure() && !this.#exposed.isEmpty()) this.#dispatchExpose();
    this.#isProcessing = false;
    this.buffer.present(this.window.surface);
    this.#isAnimating = !this.#exposed.isEmpty();
    if (this.#needsConfigure() || (this.#isAnimating && this.#visibility.visible)) this.schedule();
  }

  #needsConfigure(): boolean {
    return this.#isConfigurePending || this.lateListeners.hasPending;
  }

  #dispatchConfigure(): void {
    this.#owner.updateSize();
    for (let sent = 0; sent < MAX_CONFIGURES_PER_FRAME && this.#needsConfigure(); sent++) {
      const { width, height } = this.window;
      const event = new CustomEvent<ConfigureDetail>('configure', { detail: { width, height } });
      if (this.#isConfigurePending) {
        this.#isConfigurePending = false;
        this.lateListeners.markAllUpToDate();
        this.#host.dispatchEvent(event);
      } else {
        this.lateListeners.deliver(event);
        this.exposeAll();
      }
      this.#owner.updateSize();
    }
  }

  #dispatchExpose(): void {
    const region = this.#exposed.intersect(Region.rectangle(this.window.bounds()));
    this.#exposed = new Region();
    if (region.isEmpty()) return;
    const send = (): void =>
      dispatch<ExposeDetail>(this.#host, 'expose', { area: region.getClipbox(), region });
    if (this.clearsOnExpose) this.window.paint(region, send);
    else send();
  }

  #damageAll(): void {
    this.window.surface.changed(0, 0, this.window.width, this.window.height);
  }

  schedule(): void {
    if (this.#frameRequest || this.#isProcessing || !this.#host.isConnected) return;
    this.#view = viewOf(this.#host);
    this.#frameRequest = this.#view.requestAnimationFrame(() => {
      this.#frameRequest = 0;
      this.process();
    });
  }
}
