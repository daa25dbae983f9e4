export { FormatError } from './format-error.js';
export type { ImageSource } from './images/rgba.js';
export type { BitOrder } from './images/bit-order.js';
export type { XbmOptions } from './images/xbm.js';
