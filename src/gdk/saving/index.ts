export { toBitmapData, toXbm } from './bitmaps.js';
export { toPng } from './png.js';
export { toXpm } from './xpm.js';
