import { GC, Pixmap } from 'gdk-elements/gdk';
import { addFigure } from '../../support/figure.js';

declare const source: string, destination: string;

const FUNCTIONS = [
  ['clear', 'and', 'and-reverse', 'copy'],
  ['and-invert', 'noop', 'xor', 'or'],
  ['nor', 'equiv', 'invert', 'or-reverse'],
  ['copy-invert', 'or-invert', 'nand', 'set'],
] as const;

const ground = new Pixmap(160, 100);
const gc = new GC(ground, { foreground: '#23285a' });
ground.drawRectangle(gc, true, 0, 0, -1, -1);
gc.setForeground(destination);
ground.drawRectangle(gc, true, 24, 18, 64, 64);

for (const name of FUNCTIONS.flat()) {
  const win = addFigure('#functions', name, 160, 100);
  win.drawPixmap(gc, ground, 0, 0, 0, 0, -1, -1);
  win.drawArc(new GC(win, { function: name, foreground: source }), true, 60, 12, 76, 76, 0, 360 * 64);
}
