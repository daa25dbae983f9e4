import { Font, GC } from 'gdk-elements/gdk';
import { RAINBOW } from '../../support/colors.js';
import { addFigure } from '../../support/figure.js';

declare const text: string;

const bdf = document.querySelector('#blocks-bdf') as HTMLScriptElement;
await Font.register(bdf.text);

// The first is the BDF font below. The next two are built in, and the rest fall back on system fonts.
const specimens = [
  { name: '-sample-blocks-*', zoom: 5, text: 'String 1234' },
  { name: '5x7', zoom: 3, text },
  { name: '6x13', zoom: 3, text },
  { name: '-*-helvetica-bold-r-*--14-*', zoom: 2, text },
  { name: '-*-times-medium-i-*--44-*', zoom: 1, text },
  { name: 'Sans 27', zoom: 1, text },
];

specimens.forEach(({ name, zoom, text }, index) => {
  const font = Font.load(name, { fallback: true });
  const win = addFigure('#specimens', `${name} ×${zoom}`, 330 / zoom, 120 / zoom);
  const { lbearing, rbearing, width, ascent, descent } = font.stringExtents(text);
  const x = Math.max((win.width - width) / 2, 2);
  const baseline = (win.height + font.ascent - font.descent) / 2;

  const gc = new GC(win, { foreground: '#272c5e' });
  win.drawRectangle(gc, true, x + lbearing, baseline - ascent, rbearing - lbearing, ascent + descent);
  gc.setForeground('#4a52a3');
  win.drawLine(gc, 0, baseline, win.width, baseline);
  gc.setForeground(RAINBOW[index]);
  win.drawString(font, gc, x, baseline, text);
});
