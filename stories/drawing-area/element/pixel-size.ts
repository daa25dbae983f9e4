import { Font, GC, Pixmap } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';

const [scaled, whole] = document.querySelectorAll<GdkDrawingArea>('#even-pixels gdk-drawing-area');
const slider = document.querySelector('#even-pixels input') as HTMLInputElement;
const output = document.querySelector('#even-pixels output') as HTMLOutputElement;
const stipple = Pixmap.fromBitmapData([1, 2], 2, 2);

// The display of an old phone, with 84 by 48 pixels.
for (const area of [scaled, whole]) {
  const { window: win } = area;
  const ink = new GC(win, { foreground: '#1d2b1a' });
  const shade = new GC(win, { foreground: '#1d2b1a', fill: 'stippled', stipple });
  area.background = '#b5cf9a';
  area.addEventListener('expose', () => {
    win.drawString(Font.builtIn('6x13'), ink, 3, 13, 'Even pixels?');
    win.drawRectangle(shade, true, 3, 19, 48, 26);
    for (let x = 56; x < 82; x += 2) win.drawLine(ink, x, 98 - x, x, 44);
  });
}

function resize(): void {
  scaled.style.width = `${84 * slider.valueAsNumber}px`;
  whole.pixelSize = slider.valueAsNumber;
  output.value = slider.value;
}
slider.addEventListener('input', resize);
resize();
