export * from './breakout-game/index.js';
export * from './breakout/index.js';
export * from './gdk-drawing-area/index.js';
export * from './gdk/index.js';
// Both rooms declare this shape.
export type { Rectangle } from './gdk/index.js';
