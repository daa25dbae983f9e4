export * from './breakout-game/index.js';
export * from './breakout/index.js';
export * from './gdk-drawing-area/index.js';
export * from './gdk/index.js';
// Two layers declare this same type, so one of them has to be chosen here.
export type { Rectangle } from './gdk/index.js';
