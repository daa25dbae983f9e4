import { expect } from 'chai';
import { Pixbuf, Pixmap, toBitmap, toPng } from 'gdk-elements/gdk';
import { pixelsOf, rowsOf, sketchOf } from '../support.js';
import { pixbufOf } from './support.js';

const grey = (level) => level * 0x01010100 + 255;

function shareSet(level, options) {
  const pixbuf = new Pixbuf(64, 64);
  pixbuf.fill(grey(level));
  return pixelsOf(toBitmap(pixbuf, options)).filter(Boolean).length / 64 ** 2;
}

describe('toBitmap', () => {
  it('sets the pixels that look bright, in a pixbuf or a drawable', () => {
    const pixbuf = pixbufOf([[grey(127), grey(128), 0xff0000ff, 0x00ff00ff, 0x0000ffff]]);
    for (const source of [pixbuf, Pixmap.fromImage(pixbuf).pixmap, toBitmap(pixbuf)]) {
      const bitmap = toBitmap(source);
      expect([bitmap.depth, sketchOf(bitmap)]).to.deep.equal([1, ['.#.#.']]);
    }
  });

  it('sets a pixel from the threshold up', () => {
    const ramp = pixbufOf([Array.from({ length: 256 }, (_, level) => grey(level))]);
    for (const threshold of [0, 1, 77, 255])
      expect(sketchOf(toBitmap(ramp, { threshold }))[0].indexOf('#')).to.equal(threshold);
  });

  it('lets the background show through transparent pixels', () => {
    const pixbuf = pixbufOf([[0xffffff00, 0xffffff70, 0xffffff90, 0x00000070, 0x00000090]]);
    expect(sketchOf(toBitmap(pixbuf))).to.deep.equal(['..#..']);
    expect(sketchOf(toBitmap(pixbuf, { background: 'white' }))).to.deep.equal(['####.']);
  });

  for (const dither of ['ordered', 'diffusion']) {
    it(`keeps the brightness of an area with ${dither} dithering`, () => {
      for (const level of [30, 64, 128, 200])
        expect(shareSet(level, { dither })).to.be.closeTo(level / 255, 0.01);
    });

    it(`sets half of the pixels at the threshold with ${dither} dithering, and keeps black and white solid`, () => {
      for (const threshold of [60, 128, 200]) {
        expect(shareSet(threshold, { dither, threshold })).to.be.closeTo(0.5, 0.02);
        expect([0, 255].map((level) => shareSet(level, { dither, threshold }))).to.deep.equal([0, 1]);
      }
    });

    it(`makes a chequerboard of middle grey with ${dither} dithering`, () => {
      const pixbuf = pixbufOf(Array(2).fill(Array(4).fill(grey(128))));
      expect(sketchOf(toBitmap(pixbuf, { dither }))).to.deep.equal(['#.#.', '.#.#']);
    });
  }

  it('names a bad argument', () => {
    const pixbuf = new Pixbuf(1, 1);
    expect(() => toBitmap(null)).to.throw(TypeError, 'source must be');
    expect(() => toBitmap(pixbuf, { threshold: 300 })).to.throw(
      RangeError,
      'threshold must be from 0 to 255',
    );
    expect(() => toBitmap(pixbuf, { dither: true })).to.throw(RangeError, 'none, ordered, diffusion');
    expect(() => toBitmap(pixbuf, { background: 'nocolor' })).to.throw('background');
  });
});

describe('toPng of a bitmap', () => {
  const bitmap = Pixmap.fromBitmapData([0x01, 0x02, 0xfe, 0x01], 10, 2);
  const depthAndType = (file) => [...file.subarray(24, 26)];

  it('has one bit for each pixel, with the set bits white', async () => {
    const file = await toPng(bitmap);
    expect(depthAndType(file)).to.deep.equal([1, 0]);
    expect(sketchOf(toBitmap(await createImageBitmap(new Blob([file]))))).to.deep.equal(sketchOf(bitmap));
  });

  it('keeps the transparency of a mask', async () => {
    const pixbuf = await Pixbuf.decode(await toPng(bitmap, { mask: bitmap }));
    expect(rowsOf(pixbuf)).to.deep.equal(rowsOf(Pixbuf.fromDrawable(bitmap, bitmap)));
  });
});
