import { setNames } from './keysyms/characters.js';
import { nameOf } from './keysyms/names.js';
import './register.js';

setNames(nameOf);

export { GdkDrawingArea } from './gdk-drawing-area.js';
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
