import { Font, GC, ModifierType, Pixbuf, Pixmap } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';
import { RAINBOW } from '../../support/colors.js';
import { logEvent } from '../../support/log.js';

const CURSORS = 'crosshair fleur hand2 xterm watch plus sizing pirate left_side picture'.split(' ');
const [SIDE, COLUMNS] = [60, 5];
const area = document.querySelector('#events gdk-drawing-area') as GdkDrawingArea;
const log = document.querySelector('#events pre') as HTMLElement;
const { window: win } = area;
const gc = new GC(win);
const font = Font.builtIn('5x7');
const held = new Map<number, string>();
let [isInside, radius] = [false, 12];

const dot = new Pixmap(16, 16);
const mask = new Pixmap(16, 16, 1);
dot.drawRectangle(new GC(dot, { foreground: '#ffd93d' }), true, 0, 0, -1, -1);
mask.drawArc(new GC(mask, { foreground: { pixel: 1 } }), true, 0, 0, 16, 16, 0, 360 * 64);
const picture = Pixbuf.fromDrawable(dot, mask);

area.addEventListener('expose', () => {
  CURSORS.forEach((name, index) => {
    const [x, y] = [SIDE * (index % COLUMNS), SIDE * Math.floor(index / COLUMNS)];
    gc.setForeground(RAINBOW[index % RAINBOW.length]);
    win.drawRectangle(gc, false, x + 2, y + 2, SIDE - 5, SIDE - 5);
    win.drawString(font, gc, x + (SIDE - font.stringWidth(name)) / 2, y + 33, name);
  });
  win.drawString(font, area.whiteGc, 4, 129, `Keys down: ${[...held.values()].join(' ') || 'none'}`);
  const { x, y, state } = area.getPointer();
  const isFilled = !!(state & ModifierType.BUTTON1_MASK);
  if (isInside)
    win.drawArc(area.whiteGc, isFilled, x - radius, y - radius, 2 * radius, 2 * radius, 0, 360 * 64);
});

area.addEventListener('motion-notify', ({ detail: { x, y } }) => {
  const name = CURSORS[COLUMNS * Math.floor(y / SIDE) + Math.floor(x / SIDE)];
  if (name === 'picture') area.setCursor(picture, 8, 8);
  else area.cursor = name ?? '';
  area.queueDraw();
});
area.addEventListener('scroll-notify', (event) => {
  event.preventDefault();
  radius = Math.min(Math.max(radius + (event.detail.direction === 'up' ? 2 : -2), 2), 50);
});
area.addEventListener('enter-notify', () => (isInside = true));
area.addEventListener('leave-notify', () => (isInside = false));
area.addEventListener('key-press', ({ detail }) => held.set(detail.keyval, detail.name));
// A key may be released under another name. For example, `A` becomes `a` if Shift is released first.
area.addEventListener('key-release', ({ detail }) => held.delete(detail.keyval) || held.clear());
// A key that is released while the focus is elsewhere sends no `key-release`.
area.addEventListener('focus-change', () => held.clear());

for (const type of [
  'enter-notify',
  'leave-notify',
  'button-press',
  'button-release',
  'scroll-notify',
  'key-press',
  'key-release',
  'focus-change',
] as const) {
  area.addEventListener(type, ({ detail }) => {
    logEvent(log, type, detail);
    area.queueDraw();
  });
}
