import { GC, Pixmap } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';

const SIZE = 24;
const slider = document.querySelector('#clearing input') as HTMLInputElement;

const tile = new Pixmap(10, 10);
tile.drawRectangle(new GC(tile, { foreground: '#2a2f5e' }), true, 0, 0, -1, -1);
tile.drawRectangle(new GC(tile, { foreground: '#141733' }), true, 1, 1, 9, 9);

for (const area of document.querySelectorAll<GdkDrawingArea>('#clearing gdk-drawing-area')) {
  const { window: win } = area;
  const gc = new GC(win, { foreground: '#ffd93d' });
  let [x, y] = [0, 0];
  win.setBackPixmap(tile);
  win.clear();

  area.addEventListener('expose', () => {
    win.drawArc(gc, true, x, y, SIZE, SIZE, 0, 360 * 64);
    win.drawArc(area.blackGc, false, x, y, SIZE - 1, SIZE - 1, 0, 360 * 64);
  });

  const moveTo = (step: number): void => {
    area.queueDrawArea(x, y, SIZE, SIZE);
    [x, y] = [6 + 11 * step, Math.round(80 - 72 * Math.abs(Math.sin(step / 2.6)))];
    area.queueDrawArea(x, y, SIZE, SIZE);
    area.processUpdates();
  };
  for (let step = 0; step <= slider.valueAsNumber; step++) moveTo(step);
  slider.addEventListener('input', () => moveTo(slider.valueAsNumber));
}
