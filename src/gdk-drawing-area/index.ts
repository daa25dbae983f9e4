import { toPng } from '../gdk/saving/png.js';
import { GdkDrawingArea } from './gdk-drawing-area.js';
import { setNameLookup } from './keysyms/characters.js';
import { nameOf } from './keysyms/names.js';
import './register.js';

// The game needs neither the long table of key names nor the PNG writer, so only this entry brings them in.
setNameLookup(nameOf);
// If the game's own script was loaded first, the registered class is that script's copy.
for (const areaClass of [GdkDrawingArea, globalThis.customElements?.get('gdk-drawing-area')])
  if (areaClass) (areaClass as typeof GdkDrawingArea).pngWriter = toPng;

export { GdkDrawingArea };
export type { ConfigErrorDetail } from '../element-kit/config-errors.js';
export type {
  ButtonPressDetail,
  ConfigureDetail,
  ExposeDetail,
  FocusDetail,
  GdkDrawingAreaEventMap,
  InputSource,
  KeyDetail,
  PointerDetail,
  PointerState,
  ScrollDetail,
  ScrollDirection,
} from './events.js';
export type { CursorImage } from './screen/cursors.js';
export type { GdkWindow } from './gdk-window.js';
