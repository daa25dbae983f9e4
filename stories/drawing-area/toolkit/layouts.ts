import { Font, GC, Layout, type Alignment, type WrapMode } from 'gdk-elements/gdk';
import { addFigure } from '../../support/figure.js';

declare const text: string, width: number, align: Alignment, wrap: WrapMode;

const fonts = {
  "Font.builtIn('6x13')": Font.builtIn('6x13'),
  "Font.builtIn('5x7')": Font.builtIn('5x7'),
  "Font.load('Sans Bold 12')": Font.load('Sans Bold 12', { fallback: true }),
  "Font.fromDescription('Sans Bold 12')": Font.fromDescription('Sans Bold 12'),
};

for (const [caption, font] of Object.entries(fonts)) {
  const win = addFigure('#layouts-figures', caption, 330, 180);
  const layout = new Layout(font, text, { width, align, wrap });
  const x = (win.width - width) / 2;
  const y = Math.max((win.height - layout.getPixelSize().height) / 2, 0);

  const gc = new GC(win, { foreground: '#4a52a3', lineStyle: 'on-off-dash' });
  for (const edge of [x - 1, x + width]) win.drawLine(gc, edge, 0, edge, win.height);
  win.drawLayoutWithColors(gc, x, y, layout, '#ffd93d', '#272c5e');
}
