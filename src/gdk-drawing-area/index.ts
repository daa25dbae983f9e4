import { define } from '../element-kit/define.js';
import { GdkDrawingArea } from './gdk-drawing-area.js';
import { setNames } from './keysyms/characters.js';
import { nameOf } from './keysyms/names.js';

// The long table of names comes with this entry, so that an element built on the class can do without it.
setNames(nameOf);
define('gdk-drawing-area', GdkDrawingArea);

declare global {
  interface HTMLElementTagNameMap {
    'gdk-drawing-area': GdkDrawingArea;
  }
}

export { GdkDrawingArea };
export type { ConfigErrorDetail } from '../element-kit/config-errors.js';
export type {
  ButtonPressDetail,
  ConfigureDetail,
  ExposeDetail,
  FocusDetail,
  GdkDrawingAreaEventMap,
  KeyDetail,
  PointerDetail,
  PointerState,
  ScrollDetail,
  ScrollDirection,
} from './events.js';
export type { CursorImage } from './screen/cursors.js';
export type { GdkWindow } from './gdk-window.js';
