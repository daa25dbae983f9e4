import type { Rectangle } from '../gdk/geometry.js';
import type { Region } from '../gdk/region.js';
import type { ConfigErrorDetail } from '../element-kit/config-errors.js';

export interface ConfigureDetail {
  width: number;
  height: number;
}

export interface ExposeDetail {
  /** The smallest rectangle around `region`. */
  area: Rectangle;
  region: Region;
}

export interface FocusDetail {
  in: boolean;
}

interface Timed {
  /** In milliseconds, on the clock of `performance.now()`. */
  time: number;
}

export interface KeyDetail extends Timed {
  /** The X keysym, such as 0xff51. */
  keyval: number;
  /** Its name, such as `Left`. */
  name: string;
  /** X's mask, as it was just before the event: Shift 1, Caps Lock 2, Control 4, Alt 8, Num Lock 16, Super 64, AltGr 128. */
  state: number;
  repeat: boolean;
}

export interface PointerState {
  x: number;
  y: number;
  /** As for keys, with 256, 512 and 1024 for buttons 1 to 3. */
  state: number;
}

export interface PointerDetail extends PointerState, Timed {
  /** 1 is left, pen or finger, 2 middle, 3 right, 8 back, 9 forward; 0 in a motion. */
  button: number;
}

export interface ButtonPressDetail extends PointerDetail {
  /** 2 in a double click's second press, and 3 in a triple click's third. */
  count: 1 | 2 | 3;
}

export type ScrollDirection = 'up' | 'down' | 'left' | 'right';

export interface ScrollDetail extends PointerState, Timed {
  direction: ScrollDirection;
}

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
