export { FormatError } from './format-error.js';
