// The tag alone, for an element that is built on it. The public entry adds the long table of key names.
import { define } from '../element-kit/define.js';
import { GdkDrawingArea } from './gdk-drawing-area.js';

define('gdk-drawing-area', GdkDrawingArea);

declare global {
  interface HTMLElementTagNameMap {
    'gdk-drawing-area': GdkDrawingArea;
  }
}
