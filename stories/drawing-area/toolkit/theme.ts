import { Font, Layout, Style, type StateType } from 'gdk-elements/gdk';
import { addFigure } from '../../support/figure.js';

declare const state: StateType;

const labelOf = (text: string): Layout =>
  new Layout(Font.builtIn('6x13'), text, { width: 72, align: 'center' });

const bevels = addFigure('#theme-figures', 'paintBox and paintShadow', 165, 110);
const style = new Style(bevels);
style.paintBox('none', 0, 0, -1, -1);
(['out', 'in', 'etched-out', 'etched-in'] as const).forEach((shadow, i) => {
  const [x, y] = [7 + (i % 2) * 79, 7 + (i >> 1) * 51];
  const isButton = i < 2;
  if (isButton) style.paintBox(shadow, x, y, 72, 45, state);
  else style.paintShadow(shadow, x, y, 72, 45, state);
  bevels.drawLayout(style.gc('fg', isButton ? state : 'normal'), x, y + 16, labelOf(shadow));
});

// A style's contexts draw on any drawable.
const colors = addFigure('#theme-figures', `gc(color, '${state}')`, 165, 110);
colors.drawRectangle(style.gc('bg'), true, 0, 0, -1, -1);
(['fg', 'bg', 'light', 'dark', 'mid', 'text', 'base', 'text-aa'] as const).forEach((color, i) => {
  const [x, y] = [7 + (i % 2) * 79, 7 + (i >> 1) * 25];
  colors.drawRectangle(style.gc(color, state), true, x, y, 20, 20);
  colors.drawRectangle(style.gc('black'), false, x, y, 20, 20);
  colors.drawString(Font.builtIn('6x13'), style.gc('fg'), x + 26, y + 15, color);
});
