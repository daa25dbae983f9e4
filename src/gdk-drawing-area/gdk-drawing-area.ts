import type { CSSResultGroup, PropertyDeclarations } from 'lit';
import { drawableSize, wholeRectangle } from '../gdk/arguments.js';
import { Colormap, pixelOf, type ColorLike } from '../gdk/color/color.js';
import { GC } from '../gdk/gc.js';
import type { Point } from '../gdk/geometry.js';
import { Region } from '../gdk/region.js';
import { ConfigErrors } from '../element-kit/config-errors.js';
import { PortableElement } from '../element-kit/portable-element.js';
import type { ListenerMethod } from '../element-kit/typed-events.js';
import { FLAG_VALUES, isBlank, readFlag, readNumber } from '../element-kit/typed-values.js';
import type { GdkDrawingAreaEventMap } from './events.js';
import { FrameController } from './frame-controller.js';
import { styles } from './gdk-drawing-area.styles.js';
import type { GdkWindow } from './gdk-window.js';
import { relayInput } from './input/input.js';
import { DEFAULT_SIZE, SizeController } from './size-controller.js';

const DEFAULT_BACKGROUND = '#d6d6d6';

/**
 * GTK's drawing area: a window to draw on with GDK's calls, which draws the same pixels as GDK.
 *
 * @tag gdk-drawing-area
 * @event {CustomEvent<ConfigureDetail>} configure - The window has a new size. Comes before the first `expose`.
 * @event {CustomEvent<ExposeDetail>} expose - Part of the window needs drawing. A listener added late still gets one.
 * @event {CustomEvent<KeyDetail>} key-press - A key went down while the element had focus.
 * @event {CustomEvent<KeyDetail>} key-release - A key came up.
 * @event {CustomEvent<PointerDetail>} button-press - A mouse button, pen or finger went down.
 * @event {CustomEvent<PointerDetail>} button-release - It came up, or the browser took the gesture over.
 * @event {CustomEvent<PointerDetail>} motion-notify - The pointer moved.
 * @event {CustomEvent<ConfigErrorDetail>} config-error - An attribute has a bad value, and its default is used.
 */
export class GdkDrawingArea extends PortableElement {
  /** @internal */
  static override styles: CSSResultGroup = styles;
  /** @internal The accessors read attribute text themselves. */
  static override properties: PropertyDeclarations = {
    width: { noAccessor: true },
    height: { noAccessor: true },
    fit: { noAccessor: true },
    background: { noAccessor: true },
  };

  readonly #frames = new FrameController(this);
  readonly #size = new SizeController(this, this.#frames);
  readonly #errors = new ConfigErrors(this);
  #background: ColorLike = DEFAULT_BACKGROUND;
  /** Once a program holds the window, it must see every new size at once. */
  #windowIsHeld = false;

  /** Allocates colours. */
  readonly colormap: Colormap = new Colormap();
  /** A graphics context that draws in black. */
  readonly blackGc: GC = new GC(this.#frames.window, { foreground: '#000', background: '#fff' });
  /** A graphics context that draws in white. */
  readonly whiteGc: GC = new GC(this.#frames.window, { foreground: '#fff', background: '#000' });

  /** @ignore */
  declare removeEventListener: ListenerMethod<this, GdkDrawingAreaEventMap, EventListenerOptions>;

  constructor() {
    super();
    this.#frames.window.setBackground(pixelOf(DEFAULT_BACKGROUND, 'background'));
    relayInput(this, (event) => this.pointOf(event));
  }

  /**
   * The width that it asks for. If CSS gives it another, the window follows.
   * @default 300
   */
  get width(): number {
    return this.#size.width;
  }

  set width(value: number) {
    this.#askFor('width', value);
  }

  /**
   * The height that it asks for.
   * @default 150
   */
  get height(): number {
    return this.#size.height;
  }

  set height(value: number) {
    this.#askFor('height', value);
  }

  /**
   * Keeps the window at `width` by `height`, and scales it, crisp and in proportion, to the element's box.
   * @default false
   */
  get fit(): boolean {
    return this.#size.fit;
  }

  set fit(value: boolean) {
    const fit = readFlag(value, 'fit');
    if (fit === undefined) this.#errors.report('fit', value, FLAG_VALUES);
    else this.#errors.forget('fit');
    this.#size.fit = fit ?? false;
    this.#sizeChanged();
  }

  /**
   * What `clearArea` and a resize fill with: `#rgb` to `#rrrrggggbbbb`, or an X11 colour name.
   * @default '#d6d6d6'
   */
  get background(): ColorLike {
    return this.#background;
  }

  set background(value: ColorLike) {
    this.#background = isBlank(value) ? DEFAULT_BACKGROUND : value;
    try {
      pixelOf(this.#background, 'background');
      this.#errors.forget('background');
    } catch {
      this.#errors.report('background', value, 'must be #rgb to #rrrrggggbbbb, or an X11 colour name');
      this.#background = DEFAULT_BACKGROUND;
    }
    this.#frames.window.setBackground(pixelOf(this.#background, 'background'));
    this.#frames.exposeAll();
  }

  /** The drawable that shows in the element. It is the same object for the element's life. */
  get window(): GdkWindow {
    this.#windowIsHeld = true;
    this.#size.settle();
    return this.#frames.window;
  }

  /** Sets `width` and `height` together. Throws a RangeError for a size that no drawable can have. */
  setSize(width: number, height: number): void {
    [this.#size.width, this.#size.height] = drawableSize(width, height);
    this.#sizeChanged();
  }

  /** Asks for an `expose` of the whole window at the next frame. */
  queueDraw(): void {
    this.#frames.exposeAll();
  }

  /** Asks for an `expose` of a rectangle. All that is asked for before a frame comes as one event. */
  queueDrawArea(x: number, y: number, width: number, height: number): void {
    this.#frames.expose(Region.rectangle(wholeRectangle({ x, y, width, height }, 'area')));
  }

  /** Does the next frame's work now: sends what events are due, and shows what was drawn. */
  processUpdates(): void {
    this.#size.settle();
    this.#frames.process();
  }

  /** The window pixel under a mouse or pointer event, also one from outside the element. */
  pointOf(event: MouseEvent): Point {
    return this.#size.box.pointOf(event);
  }

  /** The picture as a PNG. */
  toBlob(): Promise<Blob> {
    this.processUpdates();
    return this.#frames.buffer.toBlob(this.window.surface);
  }

  /** @ignore */
  override addEventListener<Type extends keyof GdkDrawingAreaEventMap>(
    type: Type,
    listener: (this: this, event: GdkDrawingAreaEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  /** @ignore */
  override addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  /** @ignore */
  override addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void {
    super.addEventListener(type, listener, options);
    if (type === 'expose') this.queueDraw();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // Keys need focus. A page that wants no tab stop sets its own `tabindex`.
    if (!this.hasAttribute('tabindex')) this.tabIndex = 0;
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    this.#size.attach(root as ShadowRoot);
    return root;
  }

  #askFor(side: 'width' | 'height', value: unknown): void {
    const size = { width: this.width, height: this.height, [side]: readNumber(value) as number };
    if (isBlank(value)) size[side] = DEFAULT_SIZE[side];
    try {
      [size.width, size.height] = drawableSize(size.width, size.height);
      this.#errors.forget(side);
    } catch {
      this.#errors.report(side, value, 'must be from 1 to 16384, with at most 2^25 pixels in all');
      size[side] = DEFAULT_SIZE[side];
    }
    this.#size[side] = size[side];
    this.#sizeChanged();
  }

  #sizeChanged(): void {
    this.#size.changed();
    if (this.#windowIsHeld) this.#size.settle();
  }
}
