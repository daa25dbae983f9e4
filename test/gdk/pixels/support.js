import { expect } from 'chai';
import { GC, Pixmap } from 'gdk-elements/gdk';

export const wordsOf = (drawable) => new Int32Array(drawable.getImage(0, 0, -1, -1).data.buffer);

export function expectSame(actual, expected) {
  // The tests compare hundreds of millions of pixels, and a plain loop is much faster than a callback for each.
  let index = 0;
  while (index < actual.length && actual[index] === expected[index]) index++;
  if (index < actual.length) expect.fail(`Pixel ${index} is ${actual[index]}, not ${expected[index]}.`);
}

const NOISE = Uint8Array.from({ length: 2 ** 17 }, (_, i) => Math.imul(i * i + 7, 0x9e3779b1) >>> 24);

export function noise({ width, height, depth }, offset = 0) {
  if (depth === 1) return Pixmap.fromBitmapData(NOISE.subarray(offset), width, height);
  const pixmap = new Pixmap(width, height);
  pixmap.drawRgbImage(new GC(pixmap), 0, 0, width, height, NOISE.subarray(offset));
  return pixmap;
}
