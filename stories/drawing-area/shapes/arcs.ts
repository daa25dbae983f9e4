import { GC, type CapStyle } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';
import { RAINBOW } from '../../support/colors.js';

declare const start: number, extent: number, lineWidth: number, capStyle: CapStyle;

const { window: win } = document.querySelector('#rings') as GdkDrawingArea;
const gc = new GC(win, { lineWidth, capStyle });

// Angles are 64ths of a degree, anticlockwise from three o'clock.
const angles = [start * 64, extent * 64] as const;

RAINBOW.forEach((color, ring) => {
  const radius = 160 - 24 * ring;
  gc.setForeground(color);
  win.drawArc(gc, false, 200 - radius, 200 - radius, 2 * radius, 2 * radius, ...angles);
});

gc.setForeground(RAINBOW[2]);
win.drawArc(gc, true, 420, 32, 140, 140, ...angles);

gc.setForeground(RAINBOW[4]);
win.drawArc(gc, false, 410, 206, 160, 64, ...angles);

gc.setValues({ foreground: 'white', lineWidth: 0, lineStyle: 'on-off-dash' });
win.drawArc(gc, false, 410, 304, 160, 64, ...angles);
