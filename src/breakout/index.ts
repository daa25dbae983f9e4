export { Breakout, type GameResults, type GameState } from './breakout.js';
export type { Rectangle } from './measures.js';
export type { BreakoutOptions, Difficulty, Mode } from './options/options.js';
export type { PowerUp } from './power-ups/names.js';
export type { Brick } from './levels/brick.js';
export { levelFromImage } from './levels/level-from-image.js';
export { ReplayError } from './replay/replay-error.js';
export { verifyReplay, type VerifiedReplay } from './replay/verify.js';
export type { Upgrade } from './quest/upgrades.js';
