import type { Rectangle } from '../gdk/geometry.js';
import type { Region } from '../gdk/region.js';
import type { ConfigErrorDetail } from '../element-kit/config-errors.js';

/** The `detail` of a `configure` event. */
export interface ConfigureDetail {
  /** The window's new width in pixels. */
  width: number;
  /** The window's new height in pixels. */
  height: number;
}

/** The `detail` of an `expose` event. */
export interface ExposeDetail {
  /** The smallest rectangle that contains `region`. */
  area: Rectangle;
  /** The pixels that need to be drawn. */
  region: Region;
}

/** The `detail` of a `focus-change` event. */
export interface FocusDetail {
  /** True if the element got the keyboard focus, and false if it lost the focus. */
  in: boolean;
}

interface Timed {
  /** When the input happened, in milliseconds on the clock of `performance.now()`. */
  time: number;
}

/** The `detail` of a `key-press` or `key-release` event. */
export interface KeyDetail extends Timed {
  /** The key's X keysym, such as 0xff51 for the left arrow. */
  keyval: number;
  /** The name of the keysym, such as `Left`. */
  name: string;
  /**
   * The text that the key types, as in GDK: `'q'` for Q, `'\r'` for Return and `'\x1a'` for Ctrl+Z. It is empty for
   * a key that types nothing, such as Left.
   */
  string: string;
  /** The modifiers and buttons that were down just before the event. `ModifierType` names the bits. */
  state: number;
  /** True if this press is an automatic repeat of a key that is being held. */
  repeat: boolean;
}

/** The position and state of the pointer. It is also the `detail` of `enter-notify` and `leave-notify`. */
export interface PointerState {
  /** The distance from the window's left edge, in window pixels. During a drag it may be outside the window. */
  x: number;
  /** The distance from the window's top edge, in window pixels. */
  y: number;
  /** The modifiers and buttons that were down just before the event. `ModifierType` names the bits. */
  state: number;
}

/** The kind of device that caused a pointer event. `eraser` is the other end of a pen. */
export type InputSource = 'mouse' | 'pen' | 'eraser' | 'touch';

/** The `detail` of a `button-release` or `motion-notify` event. */
export interface PointerDetail extends PointerState, Timed {
  /**
   * The button: 1 for the left button, a pen or a finger, 2 for the middle one, 3 for the right one, 8 for back
   * and 9 for forward. It is 0 in a `motion-notify` event.
   */
  button: number;
  /** The kind of device that caused the event. */
  source: InputSource;
  /** How hard the device is pressed, from 0 to 1. A device that cannot measure this gives 0.5 while it is down. */
  pressure: number;
}

/** The `detail` of a `button-press` event. */
export interface ButtonPressDetail extends PointerDetail {
  /** 1 for a single click, 2 for the second press of a double click, and 3 for the third press of a triple click. */
  count: 1 | 2 | 3;
}

/** The direction in which a wheel or touchpad scrolls. */
export type ScrollDirection = 'up' | 'down' | 'left' | 'right';

/** The `detail` of a `scroll-notify` event. */
export interface ScrollDetail extends PointerState, Timed {
  /** The direction in which the wheel turned by one notch. */
  direction: ScrollDirection;
}

/** The events of `<gdk-drawing-area>`, by name. */
export interface GdkDrawingAreaEventMap extends HTMLElementEventMap {
  configure: CustomEvent<ConfigureDetail>;
  expose: CustomEvent<ExposeDetail>;
  'key-press': CustomEvent<KeyDetail>;
  'key-release': CustomEvent<KeyDetail>;
  'button-press': CustomEvent<ButtonPressDetail>;
  'button-release': CustomEvent<PointerDetail>;
  'motion-notify': CustomEvent<PointerDetail>;
  'scroll-notify': CustomEvent<ScrollDetail>;
  'enter-notify': CustomEvent<PointerState>;
  'leave-notify': CustomEvent<PointerState>;
  'focus-change': CustomEvent<FocusDetail>;
  'config-error': CustomEvent<ConfigErrorDetail>;
}
