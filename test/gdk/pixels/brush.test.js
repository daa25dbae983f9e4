import { expect } from 'chai';
import fc from 'fast-check';
import { GC } from 'gdk-elements/gdk';
import { between } from '../../arbitraries.js';
import { packed } from '../support.js';
import { expectSame, noise } from './support.js';

// Each expected picture is worked out here, pixel by pixel, from the protocol's definitions.

const FUNCTIONS = {
  clear: () => 0,
  and: (s, d) => s & d,
  'and-reverse': (s, d) => s & ~d,
  copy: (s) => s,
  'and-invert': (s, d) => ~s & d,
  noop: (s, d) => d,
  xor: (s, d) => s ^ d,
  or: (s, d) => s | d,
  nor: (s, d) => ~(s | d),
  equiv: (s, d) => ~s ^ d,
  invert: (s, d) => ~d,
  'or-reverse': (s, d) => s | ~d,
  'copy-invert': (s) => ~s,
  'or-invert': (s, d) => ~s | d,
  nand: (s, d) => ~(s & d),
  set: () => -1,
};

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 20_261_221, numRuns: 1200 });
const any = (least, most) => fc.noBias(between(least, most));
const read = (drawable) => packed(drawable.getImage(0, 0, -1, -1));
const modulo = (value, period) => ((value % period) + period) % period;

const name = fc.oneof(fc.constant('copy'), fc.constantFrom(...Object.keys(FUNCTIONS)));
/** The wide sheet and the wide pattern exceed every length at which the kernels switch methods. */
const sheet = fc.oneof(
  fc.record({ width: any(1, 130), height: any(1, 40) }),
  fc.record({ width: any(500, 1100), height: any(1, 9) }),
);
const patternSize = fc.record({ width: fc.oneof(any(1, 9), any(1, 70), any(240, 530)), height: any(1, 12) });
const inset = fc.oneof(any(-2, 8), any(0, 60));
const insets = fc.tuple(inset, any(-1, 3), inset, any(-1, 3));
const boxOn = ({ width, height }, [left, top, right, bottom]) => [
  left,
  top,
  Math.max(width - left - right, 0),
  Math.max(height - top - bottom, 0),
];

/** Draws, and expects each pixel of the box to be combined with `sourceAt`, unless that is undefined. */
function expectCombined(pixmap, name, [left, top, width, height], sourceAt, draw) {
  const expected = read(pixmap).map((pixel, i) => {
    const [x, y] = [i % pixmap.width, Math.floor(i / pixmap.width)];
    const source = x >= left && x < left + width && y >= top && y < top + height ? sourceAt(x, y) : undefined;
    return source === undefined ? pixel : FUNCTIONS[name](source, pixel) & 0xffffff;
  });
  draw();
  const { data } = pixmap.getImage(0, 0, -1, -1);
  expectSame(packed({ data }), expected);
  expect(
    data.every((byte, i) => i % 4 < 3 || byte === 255),
    'all is opaque',
  ).to.equal(true);
}

/** The pixels as they are now, and undefined outside. */
function snapshot(drawable) {
  const { width, height } = drawable;
  const pixels = read(drawable);
  return (x, y) => (x >= 0 && x < width && y >= 0 && y < height ? pixels[y * width + x] : undefined);
}

const invert = (pixmap) => pixmap.drawRectangle(new GC(pixmap, { function: 'invert' }), true, 0, 0, -1, -1);

describe('every function', () => {
  const fill = fc.constantFrom('solid', 'tiled', 'stippled', 'opaque-stippled');
  const origin = fc.tuple(any(-600, 600), any(-30, 30));
  const colors = fc.tuple(any(0, 0xffffff), any(0, 0xffffff));

  it('combines every fill as defined, also after its pattern was drawn on', () => {
    check(
      sheet,
      insets,
      name,
      fill,
      patternSize,
      origin,
      colors,
      (size, insets, name, fill, period, [ox, oy], [ink, ground]) => {
        const pattern = noise({ ...period, depth: fill === 'tiled' ? 24 : 1 }, 900);
        const pixmap = noise({ ...size, depth: 24 });
        const gc = new GC(pixmap, {
          function: name,
          fill,
          [fill === 'tiled' ? 'tile' : 'stipple']: pattern,
          foreground: { pixel: ink },
          background: { pixel: ground },
        });
        gc.setTsOrigin(ox, oy);
        const box = boxOn(size, insets);
        for (let turn = 0; turn < 2; turn++, invert(pattern)) {
          const patternAt = snapshot(pattern);
          const sourceAt = (x, y) => {
            const pixel = patternAt(modulo(x - ox, period.width), modulo(y - oy, period.height));
            if (fill === 'tiled') return pixel;
            return pixel || fill === 'solid' ? ink : fill === 'stippled' ? undefined : ground;
          };
          expectCombined(pixmap, name, box, sourceAt, () => pixmap.drawRectangle(gc, true, ...box));
        }
      },
    );
  });

  it('combines a copy as defined, with or without a mask, also from the drawable itself', () => {
    const mask = fc.option(fc.record({ width: any(1, 140), height: any(1, 30) }), { freq: 2 });
    const shift = fc.tuple(any(-20, 20), any(-2, 2));
    check(sheet, insets, name, fc.boolean(), mask, shift, (size, insets, name, isOwn, maskSize, [dx, dy]) => {
      const clipMask = maskSize && noise({ ...maskSize, depth: 1 }, 300);
      const other = noise({ ...size, depth: 24 }, 700);
      const pixmap = noise({ ...size, depth: 24 });
      const source = isOwn ? pixmap : other;
      const gc = new GC(pixmap, { function: name, clipMask, clipXOrigin: dx, clipYOrigin: dy });
      const box = boxOn(size, insets);
      const shows = clipMask ? snapshot(clipMask) : () => true;
      for (let turn = 0; turn < 2; turn++, invert(source)) {
        const pixelAt = snapshot(source);
        const sourceAt = (x, y) => (shows(x - dx, y - dy) ? pixelAt(x - dx, y - dy) : undefined);
        expectCombined(pixmap, name, box, sourceAt, () =>
          pixmap.drawPixmap(gc, source, box[0] - dx, box[1] - dy, ...box),
        );
      }
    });
  });
});
