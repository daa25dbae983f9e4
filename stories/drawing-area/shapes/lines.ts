import { GC, type CapStyle, type JoinStyle, type LineStyle } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';
import { RAINBOW } from '../../support/colors.js';
import { star } from '../../support/star.js';

declare const lineWidth: number, lineStyle: LineStyle, capStyle: CapStyle, joinStyle: JoinStyle;
declare const dash: number, gap: number, dashOffset: number;

const area = document.querySelector('#lines') as GdkDrawingArea;
const { window: win } = area;

// A double dash draws its gaps in the background colour.
const pen = new GC(win, { background: '#f4f4fa' });
pen.setLineAttributes(lineWidth, lineStyle, capStyle, joinStyle);
pen.setDashes(dashOffset, [dash, gap]);

const zigzag = [150, 60, 150, 60, 150, 60, 150].map((y, i) => ({ x: 50 + 84 * i, y }));
const outline = star(490, 290, 70);

// Each shape is drawn again with a thin pen, to show the path that the wide one follows.
for (const gc of [pen, area.blackGc]) {
  pen.setForeground(RAINBOW[0]);
  win.drawLines(gc, zigzag);
  pen.setForeground(RAINBOW[1]);
  win.drawRectangle(gc, false, 50, 230, 120, 120);
  pen.setForeground(RAINBOW[3]);
  win.drawArc(gc, false, 235, 225, 130, 130, -45 * 64, 270 * 64);
  pen.setForeground(RAINBOW[4]);
  win.drawPolygon(gc, false, outline);
}
