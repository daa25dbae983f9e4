import { Font } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';
import { DEMO_FONT, drawPrimitives } from './primitives-demo.js';

const area = document.querySelector('#primitives') as GdkDrawingArea;

area.addEventListener('expose', () => {
  area.window.clear();
  drawPrimitives(area.window, Font.load(DEMO_FONT) as Font);
});
