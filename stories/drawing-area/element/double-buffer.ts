import { GC, Pixmap, type Region } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';
import { RAINBOW } from '../../support/colors.js';

const area = document.querySelector('#buffer gdk-drawing-area') as GdkDrawingArea;
const freeze = document.querySelector('#buffer input') as HTMLInputElement;
const outlines = document.querySelector('#buffer path') as SVGPathElement;
const share = document.querySelector('#buffer b') as HTMLElement;
const { window: win } = area;
const gc = new GC(win);

const tile = new Pixmap(40, 40);
const floor = new GC(tile, { foreground: '#141733' });
tile.drawRectangle(floor, true, 0, 0, -1, -1);
floor.setForeground('#1e2249');
for (const corner of [0, 20]) tile.drawRectangle(floor, true, corner, corner, 20, 20);
floor.setValues({ fill: 'tiled', tile });

const balls = RAINBOW.map((color, i) => ({ color, size: 28 + 7 * i, x: 0, y: 0 }));
const bounce = (distance: number, room: number): number =>
  Math.abs((Math.floor(distance) % (2 * room)) - room);
let time = 4000;
let lastFrame = performance.now();

/** Moves each ball, and requests a redraw of its old and its new position. */
function move(): void {
  time += Math.min(performance.now() - lastFrame, 50);
  lastFrame = performance.now();
  balls.forEach((ball, i) => {
    area.queueDrawArea(ball.x, ball.y, ball.size + 1, ball.size + 1);
    ball.x = bounce(time * (0.22 - 0.027 * i), win.width - ball.size);
    ball.y = bounce(time * (0.07 + 0.023 * i), win.height - ball.size);
    area.queueDrawArea(ball.x, ball.y, ball.size + 1, ball.size + 1);
  });
}

function outline(region: Region): void {
  // The outline is the region minus the same region shrunk by one pixel.
  const inside = region.copy();
  for (const dx of [-1, 1]) for (const dy of [-1, 1]) inside.intersect(region.copy().offset(dx, dy));
  const edge = region.copy().subtract(inside).rectangles();
  outlines.setAttribute('d', edge.map((r) => `M${r.x} ${r.y}h${r.width}v${r.height}h${-r.width}z`).join(''));
  const pixels = region.rectangles().reduce((sum, { width, height }) => sum + width * height, 0);
  share.textContent = `${((100 * pixels) / (win.width * win.height)).toFixed(1)}%`;
}

// Clearing and redrawing cannot flicker, because nothing is shown until the listener has returned.
area.addEventListener('expose', ({ detail: { region } }) => {
  floor.setClipRegion(region);
  win.drawRectangle(floor, true, 0, 0, -1, -1);
  gc.setClipRegion(region);
  for (const { color, size, x, y } of balls) {
    gc.setForeground(color);
    win.drawArc(gc, true, x, y, size, size, 0, 360 * 64);
  }
  outline(region);
  if (!freeze.checked) move();
});

freeze.addEventListener('change', move);
move();
