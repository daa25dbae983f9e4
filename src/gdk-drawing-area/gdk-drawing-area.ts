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
import { cursorNamed, cursorOfImage, type CursorImage } from './screen/cursors.js';
import { SheetController } from './screen/sheet-controller.js';
import { DEFAULT_SIZE, SizeController } from './size-controller.js';

const DEFAULT_BACKGROUND = '#d6d6d6';
const MAX_PIXEL_SIZE = 256;

/**
 * GTK's drawing area: a window to draw on with GDK's calls, which draws the same pixels as GDK.
 *
 * @tag gdk-drawing-area
 * @event {CustomEvent<ConfigureDetail>} configure - The window has a new size. Comes before the first `expose`, also to a listener added late.
 * @event {CustomEvent<ExposeDetail>} expose - Part of the window needs drawing. A listener added late still gets one.
 * @event {CustomEvent<KeyDetail>} key-press - A key went down while the element had focus.
 * @event {CustomEvent<KeyDetail>} key-release - A key came up.
 * @event {CustomEvent<ButtonPressDetail>} button-press - A mouse button, pen or finger went down.
 * @event {CustomEvent<PointerDetail>} button-release - It came up, or the browser took the gesture over.
 * @event {CustomEvent<PointerDetail>} motion-notify - The pointer moved.
 * @event {CustomEvent<ScrollDetail>} scroll-notify - A wheel turned by a notch. Cancelling it stops the page scrolling.
 * @event {CustomEvent<PointerState>} enter-notify - The pointer came in.
 * @event {CustomEvent<PointerState>} leave-notify - The pointer went out.
 * @event {CustomEvent<FocusDetail>} focus-change - The keyboard came or went. Keys still held get no release.
 * @event {CustomEvent<ConfigErrorDetail>} config-error - An attribute has a bad value, or no canvas of this size can be had.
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
    clearOnExpose: { noAccessor: true, attribute: 'clear-on-expose' },
    pixelSize: { noAccessor: true, attribute: 'pixel-size' },
    cursor: { noAccessor: true },
  };

  readonly #frames: FrameController = new FrameController(this, {
    settle: () => this.#size.settle(),
    canvasFailed: () => {
      const { width, height } = this.#frames.window;
      this.#errors.forget('width');
      this.#errors.report(
        'width',
        width,
        `this browser cannot make a canvas of ${width} by ${height} pixels`,
      );
    },
  });
  readonly #size = new SizeController(this, this.#frames);
  readonly #pointer = new PointerController(this, this.#frames.window);
  readonly #keys = new KeyController(this, this.#pointer);
  readonly #errors = new ConfigErrors(this);
  readonly #cursorSheet = new SheetController(this);
  #cursor = '';
  #background: ColorLike = DEFAULT_BACKGROUND;
  /** Once a program holds the window, it must see every new size at once. */
  #windowIsHeld = false;

  /** Allocates colours. */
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
    this.#size.fit = this.#checked('fit', value, readFlag(value, 'fit'), FLAG_VALUES) ?? false;
    this.#sizeChanged();
  }

  /**
   * Makes a window pixel about this many CSS pixels, and always a whole number of the screen's.
   * @default null
   */
  get pixelSize(): number | null {
    return this.#size.pixelSize;
  }

  set pixelSize(value: number | null) {
    const size = readNumber(value);
    const isGood = typeof size === 'number' && size > 0 && size <= MAX_PIXEL_SIZE;
    const read = isBlank(value) ? null : isGood ? size : undefined;
    this.#size.pixelSize =
      this.#checked('pixel-size', value, read, `must be above 0, and at most ${MAX_PIXEL_SIZE}`) ?? null;
    this.#sizeChanged();
  }

  /**
   * As in GTK 2: the exposed region is first filled with the background, and the handler's drawing is clipped to it.
   * @default false
   */
  get clearOnExpose(): boolean {
    return this.#frames.clearsOnExpose;
  }

  set clearOnExpose(value: boolean) {
    const name = 'clear-on-expose';
    this.#frames.clearsOnExpose = this.#checked(name, value, readFlag(value, name), FLAG_VALUES) ?? false;
  }

  /**
   * A GDK cursor name such as `crosshair`, `fleur` or `hand2`.
   * @default ''
   */
  get cursor(): string {
    return this.#cursor;
  }

  set cursor(value: string) {
    const read = isBlank(value) ? '' : cursorNamed(String(value));
    const style = this.#checked(
      'cursor',
      value,
      read,
      'must be a GDK cursor name such as crosshair, fleur or hand2',
    );
    this.#cursor = style ? String(value) : '';
    this.#showCursor(style);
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
    this.#frames.process();
  }

  /** The window pixel under a mouse or pointer event, also one from outside the element. */
  pointOf(event: MouseEvent): Point {
    return this.#size.box.pointOf(event);
  }

  /** Where the pointer was last seen, and the buttons and modifiers since. At first it is at -1, -1. */
  getPointer(): PointerState {
    return this.#pointer.seen;
  }

  /** Shows a picture of up to 128 by 128 pixels as the cursor, pointing with `x`, `y`. Null goes back to `cursor`. */
  setCursor(pixbuf: CursorImage | null, x = 0, y = 0): void {
    this.#showCursor(pixbuf === null ? cursorNamed(this.#cursor) : cursorOfImage(pixbuf, x, y));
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
    if (!listener) return;
    if (type === 'expose') this.queueDraw();
    if (type === 'scroll-notify') this.#pointer.wantWheel();
    if (type === 'key-press') this.#keys.isWanted = true;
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
    // Keys need focus. A page that wants no tab stop sets its own `tabindex`.
    if (!this.hasAttribute('tabindex')) this.tabIndex = 0;
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // Filled by hand, since the element must be measured before Lit's first render.
    root.append(document.createElement('p'));
    root.appendChild(document.createElement('div')).append(this.#size.box.element);
    return root;
  }

  /** Passes on what was read from an attribute, and reports the attribute if that is undefined. */
  #checked<Read>(attribute: string, value: unknown, read: Read, reason: string): Read {
    if (read === undefined) this.#errors.report(attribute, value, reason);
    else this.#errors.forget(attribute);
    return read;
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

  #showCursor(style?: string): void {
    this.#cursorSheet.set(style ? `:host { cursor: ${style} }` : '');
  }

  #sizeChanged(): void {
    this.#size.changed();
    if (this.#windowIsHeld) this.#size.settle();
  }
}
