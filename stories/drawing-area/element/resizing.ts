import { GC } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';
import { RAINBOW } from '../../support/colors.js';
import { logEvent } from '../../support/log.js';

const area = document.querySelector('#resizing gdk-drawing-area') as GdkDrawingArea;
const box = area.parentElement as HTMLElement;
const slider = document.querySelector('#resizing input') as HTMLInputElement;
const log = document.querySelector('#resizing pre') as HTMLElement;
const { window: win } = area;
const gc = new GC(win, { lineWidth: 3 });
const dot = { x: 0, y: 0 };
const STEPS: Record<string, number[]> = { Left: [-12, 0], Right: [12, 0], Up: [0, -12], Down: [0, 12] };

area.addEventListener('configure', ({ detail }) => {
  logEvent(log, 'configure', detail);
  dot.x = detail.width / 2 - 12;
  dot.y = detail.height / 2 - 12;
});

area.addEventListener('expose', ({ detail }) => {
  logEvent(log, 'expose', detail.area);
  const { x, y, width, height } = detail.area;
  win.clearArea(x, y, width, height);
  gc.setClipRectangle(detail.area);
  RAINBOW.forEach((color, ring) => {
    const inset = { x: (win.width * (ring + 0.5)) / 15, y: (win.height * (ring + 0.5)) / 15 };
    gc.setForeground(color);
    win.drawArc(gc, false, inset.x, inset.y, win.width - 2 * inset.x, win.height - 2 * inset.y, 0, 360 * 64);
  });
  gc.setForeground('white');
  win.drawArc(gc, true, dot.x, dot.y, 24, 24, 0, 360 * 64);
});

area.addEventListener('key-press', (event) => {
  const { name, keyval, state } = event.detail;
  logEvent(log, 'key-press', { name, keyval: `0x${keyval.toString(16)}`, state });
  const step = STEPS[name];
  if (!step) return;
  event.preventDefault();
  // The old and the new position are merged into one expose event.
  area.queueDrawArea(dot.x, dot.y, 25, 25);
  dot.x += step[0];
  dot.y += step[1];
  area.queueDrawArea(dot.x, dot.y, 25, 25);
});

area.addEventListener('key-release', ({ detail }) => logEvent(log, 'key-release', { name: detail.name }));
slider.addEventListener('input', () => (box.style.width = `${slider.value}%`));
