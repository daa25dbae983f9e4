import { stringOf } from '../arguments.js';

/** Xlib reads lines of up to 255 characters. */
const MAX_LENGTH = 200;

/** Turns any text into the start of a C identifier. The writers add a suffix, so the result is never a keyword. */
export function identifierOf(name = 'image'): string {
  const plain = stringOf(name, 'name').normalize('NFD').replace(/\p{M}/gu, '').replace(/\W/gu, '_');
  return (plain.replace(/^\d/, '_$&') || 'image').slice(0, MAX_LENGTH);
}
