import type { CSSResultGroup, PropertyDeclarations } from 'lit';
import { drawableSize, wholeRectangle } from '../gdk/arguments.js';
import { Colormap, pixelOf, type ColorLike } from '../gdk/color/color.js';
import { GC } from '../gdk/gc.js';
import type { Point } from '../gdk/geometry.js';
import { Region } from '../gdk/region.js';
import { ConfigErrors } from '../element-kit/config-errors.js';
import { PortableElement } from '../element-kit/portable-element.js';
import { FLAG_VALUES, isBlank, readFlag, readNumber } from '../element-kit/typed-values.js';
import type { GdkDrawingAreaEventMap, PointerState } from './events.js';
import { FrameController } from './frame-controller.js';
import { styles } from './gdk-drawing-area.styles.js';
import type { GdkWindow } from './gdk-window.js';
import { KeyController } from './input/key-controller.js';
import { PointerController } from './input/pointer-controller.js';
import { RequestedSize, type Side } from './requested-size.js';
import { cssCursorForName, cssCursorForImage, type CursorImage } from './screen/cursors.js';
import { SheetController } from './screen/sheet-controller.js';
import { SizeController } from './size-controller.js';

const DEFAULT_BACKGROUND = '#d6d6d6';
const MAX_PIXEL_SIZE = 256;

/**
 * GTK's drawing area as an HTML element. You draw on its `window` with GDK's calls, and get the same pixels as GDK
 * would draw.
 *
 * @tag gdk-drawing-area
 * @event {CustomEvent<ConfigureDetail>} configure - The window has a new size. This event comes before the first `expose`, and a listener that is added later still gets one.
 * @event {CustomEvent<ExposeDetail>} expose - Part of the window needs to be drawn. A listener that is added later still gets one.
 * @event {CustomEvent<KeyDetail>} key-press - A key was pressed while the element had the focus.
 * @event {CustomEvent<KeyDetail>} key-release - A key was released while the element had the focus.
 * @event {CustomEvent<ButtonPressDetail>} button-press - A mouse button was pressed, or a pen or finger touched the element.
 * @event {CustomEvent<PointerDetail>} button-release - The button, pen or finger was lifted, or the browser took over the gesture.
 * @event {CustomEvent<PointerDetail>} motion-notify - The pointer moved.
 * @event {CustomEvent<ScrollDetail>} scroll-notify - The wheel turned by one notch. Cancel this event to stop the page from scrolling.
 * @event {CustomEvent<PointerState>} enter-notify - The pointer entered the element.
 * @event {CustomEvent<PointerState>} leave-notify - The pointer left the element.
 * @event {CustomEvent<FocusDetail>} focus-change - The element got or lost the keyboard focus. Keys that are still held get no `key-release`.
 * @event {CustomEvent<ConfigErrorDetail>} config-error - An attribute has an invalid value, or the browser cannot make a canvas of this size.
 */
export class GdkDrawingArea extends PortableElement {
  /** @internal */
  static override styles: CSSResultGroup = styles;
  /** @internal The setters parse the text of attributes themselves. */
  static override properties: PropertyDeclarations = {
    width: { noAccessor: true },
    height: { noAccessor: true },
    fit: { noAccessor: true },
    background: { noAccessor: true },
    clearOnExpose: { noAccessor: true, attribute: 'clear-on-expose' },
    pixelSize: { noAccessor: true, attribute: 'pixel-size' },
    cursor: { noAccessor: true },
  };
  /**
   * @internal Encodes a window as a PNG file. The public entry sets it, so that the game's bundle need not carry it.
   * Another release on the same page may set it too, so it must keep its name.
   */
  static pngWriter?: (window: GdkWindow) => Promise<Uint8Array<ArrayBuffer>>;

  readonly #frames: FrameController = new FrameController(this, {
    updateSize: () => this.#size.update(),
    onCanvasFailure: () => {
      const { width, height } = this.#frames.window;
      this.#errors.forget('width');
      this.#errors.report(
        'width',
        width,
        `this browser cannot make a canvas of ${width} by ${height} pixels`,
      );
    },
  });
  readonly #errors = new ConfigErrors(this);
  readonly #requestedSize = new RequestedSize(this.#errors);
  readonly #size = new SizeController(this, this.#frames, this.#requestedSize);
  readonly #pointer = new PointerController(this, this.#frames.window);
  readonly #keys = new KeyController(this, this.#pointer);
  readonly #cursorSheet = new SheetController(this);
  #cursor = '';
  #background: ColorLike = DEFAULT_BACKGROUND;
  /** After a program has read `window`, a size change must apply at once and not wait for the next frame. */
  #isWindowInUse = false;

  /** The colormap, for programs that allocate their colours. */
  readonly colormap: Colormap = new Colormap();
  /** A graphics context that draws in black. */
  readonly blackGc: GC = new GC(this.#frames.window, { foreground: '#000', background: '#fff' });
  /** A graphics context that draws in white. */
  readonly whiteGc: GC = new GC(this.#frames.window, { foreground: '#fff', background: '#000' });

  constructor() {
    super();
    this.#frames.window.setBackground(pixelOf(DEFAULT_BACKGROUND, 'background'));
  }

  /**
   * The width that the element asks for, in window pixels. If CSS gives the element another width, the window takes
   * that width.
   * @default 300
   */
  get width(): number {
    return this.#requestedSize.get('width');
  }

  set width(value: number) {
    this.#requestSide('width', value);
  }

  /**
   * The height that the element asks for, in window pixels. If CSS gives the element another height, the window takes
   * that height.
   * @default 150
   */
  get height(): number {
    return this.#requestedSize.get('height');
  }

  set height(value: number) {
    this.#requestSide('height', value);
  }

  /**
   * Keeps the window at `width` by `height` pixels, and scales the picture to fit the element's box. The picture
   * keeps its proportions and its sharp pixels.
   * @default false
   */
  get fit(): boolean {
    return this.#size.fit;
  }

  set fit(value: boolean) {
    this.#size.fit = this.#validated('fit', value, readFlag(value, 'fit'), FLAG_VALUES) ?? false;
    this.#sizeChanged();
  }

  /**
   * The size of one window pixel in CSS pixels. It is rounded to a whole number of screen pixels, so that all window
   * pixels look equally large.
   * @default null
   */
  get pixelSize(): number | null {
    return this.#size.pixelSize;
  }

  set pixelSize(value: number | null) {
    const size = readNumber(value);
    const isValid = typeof size === 'number' && size > 0 && size <= MAX_PIXEL_SIZE;
    const parsed = isBlank(value) ? null : isValid ? size : undefined;
    this.#size.pixelSize =
      this.#validated('pixel-size', value, parsed, `must be above 0, and at most ${MAX_PIXEL_SIZE}`) ?? null;
    this.#sizeChanged();
  }

  /**
   * Makes `expose` work as in GTK 2: the exposed region is first filled with the background, and whatever the
   * listeners draw is clipped to that region.
   * @default false
   */
  get clearOnExpose(): boolean {
    return this.#frames.clearsOnExpose;
  }

  set clearOnExpose(value: boolean) {
    const name = 'clear-on-expose';
    this.#frames.clearsOnExpose = this.#validated(name, value, readFlag(value, name), FLAG_VALUES) ?? false;
  }

  /**
   * The cursor to show over the element, as a GDK cursor name such as `crosshair`, `fleur` or `hand2`.
   * @default ''
   */
  get cursor(): string {
    return this.#cursor;
  }

  set cursor(value: string) {
    const parsed = isBlank(value) ? '' : cssCursorForName(String(value));
    const style = this.#validated(
      'cursor',
      value,
      parsed,
      'must be a GDK cursor name such as crosshair, fleur or hand2',
    );
    this.#cursor = style ? String(value) : '';
    this.#applyCursor(style);
  }

  /**
   * The colour that fills the window when it is cleared or resized. Write it as `#rgb` to `#rrrrggggbbbb`, or as an
   * X11 colour name.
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

  /** The drawable that the element shows. It stays the same object when the size changes. */
  get window(): GdkWindow {
    this.#isWindowInUse = true;
    this.#size.update();
    return this.#frames.window;
  }

  /**
   * Sets `width` and `height` together.
   * @throws RangeError if a side is not from 1 to 16,384, or if there would be more than 2^25 pixels.
   */
  setSize(width: number, height: number): void {
    [width, height] = drawableSize(width, height);
    this.#requestedSize.set('width', width);
    this.#requestedSize.set('height', height);
    this.#sizeChanged();
  }

  /** Requests an `expose` event for the whole window in the next frame. */
  queueDraw(): void {
    this.#frames.exposeAll();
  }

  /** Requests an `expose` event for a rectangle. All requests before the next frame are merged into one event. */
  queueDrawArea(x: number, y: number, width: number, height: number): void {
    this.#frames.expose(Region.rectangle(wholeRectangle({ x, y, width, height }, 'area')));
  }

  /** Dispatches any pending `configure` and `expose` events and shows the picture now, instead of in the next frame. */
  processUpdates(): void {
    this.#frames.process();
  }

  /** Returns the window pixel under a mouse or pointer event. The event may come from outside the element. */
  pointOf(event: MouseEvent): Point {
    return this.#size.box.pointOf(event);
  }

  /**
   * Returns the pointer's last known position, buttons and modifiers. The position is -1, -1 until the pointer has
   * been over the element.
   */
  getPointer(): PointerState {
    return this.#pointer.current;
  }

  /**
   * Shows a picture as the cursor.
   * @param pixbuf A `Pixbuf` or `ImageData` of up to 128 by 128 pixels, or null to go back to `cursor`.
   * @param x The column of the hotspot, which is the pixel that points.
   * @param y The row of the hotspot.
   */
  setCursor(pixbuf: CursorImage | null, x = 0, y = 0): void {
    this.#applyCursor(pixbuf === null ? cssCursorForName(this.#cursor) : cssCursorForImage(pixbuf, x, y));
  }

  /** Returns the window's picture as a PNG file. Pending `configure` and `expose` events are dispatched first. */
  async toBlob(): Promise<Blob> {
    this.processUpdates();
    const { pngWriter } = GdkDrawingArea;
    // Some browsers add noise to what is read from a canvas, so the canvas is only the last resort.
    if (!pngWriter) return this.#frames.buffer.toBlob(this.window.surface);
    return new Blob([await pngWriter(this.window)], { type: 'image/png' });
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
    if (!listener) return;
    if (type === 'expose') this.queueDraw();
    if (type === 'scroll-notify') this.#pointer.makeWheelCancelable();
    if (type === 'key-press') this.#keys.hasListener = true;
    if (type === 'configure') {
      this.#frames.lateListeners.add(listener, options);
      this.#size.remeasure();
    }
  }

  /** @ignore */
  override removeEventListener<Type extends keyof GdkDrawingAreaEventMap>(
    type: Type,
    listener: (this: this, event: GdkDrawingAreaEventMap[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  /** @ignore */
  override removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
  /** @ignore */
  override removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void {
    super.removeEventListener(type, listener, options);
    if (type === 'configure') this.#frames.lateListeners.remove(listener);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // Only a focusable element gets key events. A page that wants no tab stop can set its own `tabindex`.
    if (!this.hasAttribute('tabindex')) this.tabIndex = 0;
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // The content is built without a template, because the element must be measured before Lit's first render.
    root.append(document.createElement('p'));
    root.appendChild(document.createElement('div')).append(this.#size.box.element);
    return root;
  }

  /** Returns `parsed`. If it is undefined, the attribute's value could not be parsed, and this reports the error. */
  #validated<Parsed>(attribute: string, value: unknown, parsed: Parsed, reason: string): Parsed {
    if (parsed === undefined) this.#errors.report(attribute, value, reason);
    else this.#errors.forget(attribute);
    return parsed;
  }

  #requestSide(side: Side, value: unknown): void {
    this.#requestedSize.set(side, value);
    this.#sizeChanged();
  }

  #applyCursor(style?: string): void {
    this.#cursorSheet.set(style ? `:host { cursor: ${style} }` : '');
  }

  #sizeChanged(): void {
    this.#size.changed();
    if (this.#isWindowInUse) this.#size.update();
  }
}
