import { expect } from 'chai';
import { Pixmap } from 'gdk-elements/gdk';
import { canvas, pixelsOf } from '../support.js';

/** The pixels of a 2 by 2 pixmap after a call that covers it. */
function drawn(method, ...args) {
  const { pixmap, gc } = canvas(2, 2);
  pixmap[method](gc, 0, 0, 2, 2, ...args);
  return pixelsOf(pixmap);
}

describe('images of bytes', () => {
  it('drawRgb32Image accepts the data of getImage', () => {
    const { pixmap } = Pixmap.fromXpm(['2 2 2 1', 'a c #123456', 'b c red', 'ab', 'bb']);
    expect(drawn('drawRgb32Image', pixmap.getImage(0, 0, 2, 2).data)).to.deep.equal(pixelsOf(pixmap));
  });

  it('drawGrayImage skips to the next row, and needs no bytes after the last', () => {
    expect(drawn('drawGrayImage', [0, 1, 99, 0x80, 255], 3)).to.deep.equal([0, 0x010101, 0x808080, 0xffffff]);
    expect(() => drawn('drawGrayImage', [0, 1, 99, 0x80], 3)).to.throw('bytes.length must be at least 5');
  });

  it('drawIndexedImage takes a palette of numbers, words or names', () => {
    for (const colors of [[0xff0000, 0xff], Uint32Array.of(0xffff0000, 0xff0000ff), ['red', 'blue']])
      expect(drawn('drawIndexedImage', [0, 1, 1, 0], 2, colors)).to.deep.equal([
        0xff0000, 0xff, 0xff, 0xff0000,
      ]);
  });

  it('an index past the palette is named, and nothing is drawn', () => {
    const { pixmap, gc } = canvas(2, 1);
    expect(() => pixmap.drawIndexedImage(gc, 0, 0, 2, 1, [0, 1], 2, [9])).to.throw(
      RangeError,
      'bytes[1] must be below colors.length',
    );
    expect(() => pixmap.drawIndexedImage(gc, 0, 0, 2, 1, [0, 1], 2)).to.throw('colors must be');
    expect(pixelsOf(pixmap)).to.deep.equal([0, 0]);
  });
});

describe('getPixel', () => {
  it("gives 0xRRGGBB, a bitmap's bit, and null outside", () => {
    const { pixmap, mask } = Pixmap.fromXpm(['2 1 2 1', 'a c #fe8001', 'b c None', 'ab']);
    expect([-0.5, 0, 0.9, 1, 2, 1e12].map((x) => pixmap.getPixel(x, 0))).to.deep.equal([
      null,
      0xfe8001,
      0xfe8001,
      0,
      null,
      null,
    ]);
    expect([mask.getPixel(0, 0), mask.getPixel(1, 0), mask.getPixel(0, 1)]).to.deep.equal([1, 0, null]);
    expect(() => pixmap.getPixel(0, NaN)).to.throw('y must be');
  });
});
