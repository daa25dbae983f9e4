export { FormatError } from './format-error.js';
export type { Bytes } from '../arguments.js';
export type { ImageSource } from './images/rgba.js';
