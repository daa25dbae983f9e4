import { GC } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';

const { window: win } = document.querySelector('#hello') as GdkDrawingArea;
const gc = new GC(win, { lineWidth: 12, lineStyle: 'on-off-dash', capStyle: 'round' });
gc.setDashes(0, [40, 20]);

['tomato', 'orange', 'gold', 'SeaGreen2', 'turquoise'].forEach((color, i) => {
  gc.setForeground(color);
  win.drawArc(gc, false, 40 + 36 * i, 24 + 20 * i, 520 - 72 * i, 280 - 40 * i, 0, 180 * 64);
});
