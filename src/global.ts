// The entry of the classic script, dist/gdk-elements.min.js.
import * as gdk from './gdk/index.js';
import './gdk-drawing-area/index.js';
import './breakout-game/index.js';

declare global {
  var Gdk: typeof gdk;
}

// A second copy of the script leaves the first one's registered fonts in place.
if (!Object.hasOwn(globalThis, 'Gdk')) globalThis.Gdk = gdk;
