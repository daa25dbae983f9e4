export { Breakout, type GameState } from './breakout.js';
export type { Rectangle } from './measures.js';
export type { BreakoutOptions, Difficulty, Mode, PowerUp } from './options/options.js';
export type { Brick } from './levels/brick.js';
export type { Upgrade } from './quest/upgrades.js';
