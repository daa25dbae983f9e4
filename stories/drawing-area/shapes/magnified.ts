import { Font, GC } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';
import { RAINBOW } from '../../support/colors.js';

const { window: win } = document.querySelector('#magnified gdk-drawing-area') as GdkDrawingArea;
const canvas = document.querySelector('#magnified canvas') as HTMLCanvasElement;
const context = canvas.getContext('2d') as CanvasRenderingContext2D;
const gc = new GC(win);

function setColor(color: string): void {
  gc.setForeground(color);
  context.fillStyle = context.strokeStyle = color;
}

context.fillStyle = '#141733';
context.fillRect(0, 0, 82, 82);
// GDK's coordinates are pixel centres. The same shift gives Canvas 2D its sharpest lines.
context.translate(0.5, 0.5);

setColor(RAINBOW[0]);
win.drawArc(gc, true, 6, 6, 28, 28, 0, 360 * 64);
context.fill(new Path2D('M6 20a14 14 0 0 0 28 0a14 14 0 0 0 -28 0'));

setColor(RAINBOW[2]);
for (const y of [6, 16, 26, 34]) {
  win.drawLine(gc, 42, 34, 76, y);
  context.stroke(new Path2D(`M42 34L76 ${y}`));
}

setColor(RAINBOW[3]);
win.drawArc(gc, false, 6, 41, 28, 16, 0, 360 * 64);
context.stroke(new Path2D('M6 49a14 8 0 0 0 28 0a14 8 0 0 0 -28 0'));

setColor(RAINBOW[4]);
gc.setLineAttributes(5, 'solid', 'round', 'miter');
Object.assign(context, { lineWidth: 5, lineCap: 'round' });
win.drawLine(gc, 44, 55, 74, 44);
context.stroke(new Path2D('M44 55L74 44'));

setColor('white');
win.drawString(Font.load('-*-helvetica-bold-r-*--14-*'), gc, 6, 75, 'Pixels 123');
context.font = 'bold 14px Helvetica, sans-serif';
context.fillText('Pixels 123', 5.5, 74.5);

const counts = document.querySelectorAll('#magnified b');
[win.getImage(0, 0, 82, 82), context.getImageData(0, 0, 82, 82)].forEach(({ data }, side) => {
  counts[side].textContent = String(new Set(new Uint32Array(data.buffer)).size);
});
