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

export interface KeyDetail {
  /** The X keysym, such as 0xff51. */
  keyval: number;
  /** Its name, such as `Left`. */
  name: string;
  /** X's mask, as it was just before the event: Shift 1, Caps Lock 2, Control 4, Alt 8, Super 64. */
  state: number;
  repeat: boolean;
}

export interface PointerDetail {
  x: number;
  y: number;
  /** 1 is left, pen or finger, 2 middle, 3 right; 0 in a motion. */
  button: number;
  /** As for keys, with 256, 512 and 1024 for buttons 1 to 3. */
  state: number;
}

export interface GdkDrawingAreaEventMap extends HTMLElementEventMap {
  configure: CustomEvent<ConfigureDetail>;
  expose: CustomEvent<ExposeDetail>;
  'key-press': CustomEvent<KeyDetail>;
  'key-release': CustomEvent<KeyDetail>;
  'button-press': CustomEvent<PointerDetail>;
  'button-release': CustomEvent<PointerDetail>;
  'motion-notify': CustomEvent<PointerDetail>;
  'config-error': CustomEvent<ConfigErrorDetail>;
}
