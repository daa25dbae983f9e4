// The entry of dist/breakout-game.loader.js. See docs/loading.md.
import { startLoader } from './loader.js';

const KEY = Symbol.for('gdk-elements.loader');
const shared = globalThis as unknown as Record<symbol, (() => void) | undefined>;

// A second copy of this script only asks the first one to look at the page again. A server has no document.
if (globalThis.document) (shared[KEY] ??= startLoader())();
