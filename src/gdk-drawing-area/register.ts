// Registers the tag and nothing else, for an element that is built on the drawing area. Users import index.ts.
import { define } from '../element-kit/define.js';
import { GdkDrawingArea } from './gdk-drawing-area.js';

define('gdk-drawing-area', GdkDrawingArea);

declare global {
  interface HTMLElementTagNameMap {
    'gdk-drawing-area': GdkDrawingArea;
  }
}
