import { escapeMarkup, Font, GC, Layout, type LayoutAngle } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';

declare const markup: string, description: string, spacing: number, angle: LayoutAngle;

const [LEFT, TOP] = [110, 12];
const area = document.querySelector('#markup-area') as GdkDrawingArea;
const font = Font.fromDescription(description);

const label = new Layout(font, 'Axis label');
label.setAngle(angle);

const layout = new Layout(font, '', { width: 290 });
layout.setSpacing(spacing);
try {
  layout.setMarkup(markup);
} catch (error) {
  layout.setMarkup(`<span foreground="red3">${escapeMarkup(String(error))}</span>`);
}

let selectedIndex = 0;

area.addEventListener('expose', () => {
  const { window: win, blackGc } = area;
  // The width is negative in right-to-left text.
  const { x, y, width, height } = layout.indexToPos(selectedIndex);
  const highlight = new GC(win, { foreground: 'light blue' });
  win.drawRectangle(highlight, true, LEFT + Math.min(x, x + width), TOP + y, Math.abs(width), height);
  win.drawLayout(blackGc, LEFT, TOP, layout);
  win.drawLayout(blackGc, 12, TOP, label);
});

area.addEventListener('motion-notify', ({ detail }) => {
  selectedIndex = layout.xyToIndex(detail.x - LEFT, detail.y - TOP);
  area.queueDraw();
});
