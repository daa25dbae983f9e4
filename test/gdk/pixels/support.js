import { expect } from 'chai';
import { GC, Pixmap } from 'gdk-elements/gdk';

export const wordsOf = (drawable) => new Int32Array(drawable.getImage(0, 0, -1, -1).data.buffer);

export function expectSame(actual, expected) {
  const index = actual.findIndex((word, i) => word !== expected[i]);
  expect(index, 'the first pixel that differs').to.equal(-1);
}

const NOISE = Uint8Array.from({ length: 2 ** 17 }, (_, i) => Math.imul(i * i + 7, 0x9e3779b1) >>> 24);

export function noise({ width, height, depth }, offset = 0) {
  if (depth === 1) return Pixmap.fromBitmapData(NOISE.subarray(offset), width, height);
  const pixmap = new Pixmap(width, height);
  pixmap.drawRgbImage(new GC(pixmap), 0, 0, width, height, NOISE.subarray(offset));
  return pixmap;
}
