import { expect } from 'chai';
import fc from 'fast-check';
import { GC, Pixbuf, Pixmap } from 'gdk-elements/gdk';
import { between } from '../../arbitraries.js';
import { canvas, pixelsOf, rowsOf } from '../support.js';
import { anyPixbuf, pixbufOf } from './support.js';

const [RED, BLUE, WHITE] = [0xff0000ff, 0x0000ffff, 0xffffffff];
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1 });

describe('Pixbuf', () => {
  it('starts transparent, and fills with 0xRRGGBBAA, signed or not', () => {
    const pixbuf = new Pixbuf(2, 1);
    expect(rowsOf(pixbuf)).to.deep.equal([[0, 0]]);
    pixbuf.fill((0xfe << 24) | 0x020304);
    expect([...pixbuf.data]).to.deep.equal([0xfe, 2, 3, 4, 0xfe, 2, 3, 4]);
    pixbuf.fill(RED, Pixmap.fromBitmapData([0b10], 2, 1));
    expect(rowsOf(pixbuf)).to.deep.equal([[0xfe020304, RED]]);
    expect([pixbuf.getPixel(2, 0), pixbuf.getPixel(0, -1)]).to.deep.equal([null, null]);
  });

  it('converts from a drawable with a mask, and back', () => {
    const { pixmap, mask } = Pixmap.fromXpm(['2 1 2 1', '. c None', 'x c red', '.x']);
    const pixbuf = Pixbuf.fromDrawable(pixmap, mask);
    expect(rowsOf(pixbuf)).to.deep.equal([[0, RED]]);
    expect(pixelsOf(Pixmap.fromImage(pixbuf).mask)).to.deep.equal(pixelsOf(mask));
    expect(rowsOf(Pixbuf.fromDrawable(mask))).to.deep.equal([[0xff, WHITE]]);
  });

  it('keeps its pixels when copied to a canvas and back', () => {
    const pixbuf = pixbufOf([[RED, 0, BLUE]]);
    const board = new OffscreenCanvas(3, 1);
    board.getContext('2d').putImageData(new ImageData(pixbuf.data, 3, 1), 0, 0);
    expect(rowsOf(Pixbuf.fromImage(board))).to.deep.equal(rowsOf(pixbuf));
  });

  it('turns anticlockwise, and mirrors', () => {
    const pixbuf = pixbufOf([
      [1, 2, 3],
      [4, 5, 6],
    ]);
    expect(rowsOf(pixbuf.rotateSimple(90)).join(' ')).to.equal('3,6 2,5 1,4');
    expect(rowsOf(pixbuf.rotateSimple(180)).join(' ')).to.equal('6,5,4 3,2,1');
    expect(rowsOf(pixbuf.rotateSimple(270)).join(' ')).to.equal('4,1 5,2 6,3');
    expect(rowsOf(pixbuf.flip(true)).join(' ')).to.equal('3,2,1 6,5,4');
    expect(rowsOf(pixbuf.flip(false)).join(' ')).to.equal('4,5,6 1,2,3');
  });

  it('shares no pixels with its copies', () => {
    const pixbuf = pixbufOf([[RED]]);
    for (const made of [
      pixbuf.copy(),
      pixbuf.rotateSimple(0),
      pixbuf.scaleSimple(1, 1, 'bilinear'),
      pixbuf.newSubpixbuf(0, 0, 1, 1),
      pixbuf.addAlpha('red'),
    ])
      made.fill(BLUE);
    expect(pixbuf.getPixel(0, 0)).to.equal(RED);
  });

  it('copies an area onto itself as if from a copy', () => {
    const share = fc.double({ min: 0, max: 1, noNaN: true });
    check(anyPixbuf, fc.array(share, { minLength: 6, maxLength: 6 }), (pixbuf, shares) => {
      const [width, height] = [Math.round(pixbuf.width * shares[0]), Math.round(pixbuf.height * shares[1])];
      const [x1, y1, x2, y2] = shares
        .slice(2)
        .map((each, i) => each * (i % 2 ? pixbuf.height - height : pixbuf.width - width));
      const expected = pixbuf.copy();
      pixbuf.copyArea(x1, y1, width, height, expected, x2, y2);
      pixbuf.copyArea(x1, y1, width, height, pixbuf, x2, y2);
      expect(rowsOf(pixbuf)).to.deep.equal(rowsOf(expected));
    });
  });

  it('enlarges by a whole number into blocks', () => {
    check(anyPixbuf, between(1, 12), (pixbuf, zoom) => {
      const repeated = (list) => list.flatMap((each) => Array(zoom).fill(each));
      const large = pixbuf.scaleSimple(pixbuf.width * zoom, pixbuf.height * zoom, 'nearest');
      expect(rowsOf(large).join()).to.equal(repeated(rowsOf(pixbuf).map(repeated)).join());
    });
  });

  it('keeps a flat colour at any size', () => {
    const side = fc.oneof(between(1, 9), between(1, 300));
    check(between(1, 255), side, side, between(1, 30), between(1, 30), (alpha, width, height, ...size) => {
      const pixbuf = new Pixbuf(width, height);
      pixbuf.fill(0x3c80fe00 + alpha);
      expect([...new Set(rowsOf(pixbuf.scaleSimple(...size, 'bilinear')).flat())]).to.deep.equal([
        0x3c80fe00 + alpha,
      ]);
    });
  });

  it('mixes neighbours, but takes no colour from a transparent one', () => {
    const scaled = (row, width) => rowsOf(pixbufOf([row]).scaleSimple(width, 1, 'bilinear'))[0];
    expect(scaled([0xff, WHITE], 4)).to.deep.equal([0xff, 0x3f3f3fff, 0xbfbfbfff, WHITE]);
    expect(scaled([RED, 0x00ff0000], 1)).to.deep.equal([0xff00007f]);
  });

  it('blends with composite, and replaces with scale', () => {
    const dest = pixbufOf([[BLUE, 0, BLUE]]);
    pixbufOf([[RED]]).composite(dest, 0, 0, 2, 1, 0, 0, 2, 1, 'nearest', 51);
    pixbufOf([[0xff000033]]).scale(dest, 2, 0, 1, 1, 0, 0, 65_536, 1 / 65_536, 'bilinear');
    expect(rowsOf(dest)).to.deep.equal([[0x3300ccff, 0xff000033, 0xff000033]]);
  });

  it('names a bad argument, and changes nothing', () => {
    const pixbuf = pixbufOf([[RED, BLUE]]);
    for (const [call, message] of [
      [() => new Pixbuf(0, 1), 'width must be'],
      [() => new Pixbuf(16_384, 16_384), 'width * height must be'],
      [() => Pixbuf.fromImage(Pixbuf.decode(new Blob(['"1 1 1 1", ". c red", "."']))), 'await it first'],
      [() => Pixbuf.fromDrawable(pixbuf), 'drawable must be'],
      [() => Pixbuf.fromDrawable(new Pixmap(2, 2), new Pixmap(2, 1, 1)), 'mask must be 2 by 2'],
      [() => pixbuf.fill('red'), 'rgba must be'],
      [() => pixbuf.fill(0, new Pixmap(2, 1)), "mask's depth must be"],
      [() => pixbuf.floodFill(0, NaN, 0), 'x must be'],
      [() => pixbuf.rotateSimple(45), 'angle must be'],
      [() => pixbuf.scaleSimple(4, 4, 'cubic'), 'interpolation must be'],
      [() => pixbuf.scaleSimple(1e6, 4, 'nearest'), 'width must be'],
      [() => pixbuf.copyArea(0, 0, 2, 1, pixbuf, 1, 0), 'width must be'],
      [() => pixbuf.copyArea(0, 0, 1, 1, new Pixmap(2, 2), 0, 0), 'dest must be'],
      [() => pixbuf.scale(pixbuf, 0, 0, 1, 1, 0, 0, 0, 1, 'nearest'), 'scaleX must be'],
      [() => pixbuf.composite(pixbuf, 0, 0, 1, 1, 0, 0, 1, 1, 'nearest', 256), 'alpha must be'],
    ])
      expect(call, message).to.throw(message);
    expect(rowsOf(pixbuf)).to.deep.equal([[RED, BLUE]]);
  });
});

describe('drawPixbuf', () => {
  it('blends by alpha, through the clip and whatever the function is', () => {
    const { pixmap, gc } = canvas(4, 1, { foreground: 'blue' });
    pixmap.drawRectangle(gc, true, 0, 0, -1, -1);
    gc.setFunction('xor');
    gc.setClipRectangle({ x: 0, y: 0, width: 3, height: 1 });
    pixmap.drawPixbuf(gc, pixbufOf([[0xff000000, 0xff000033, RED, RED]]), 0, 0, 0, 0, -1, -1);
    expect(pixelsOf(pixmap)).to.deep.equal([0xff, 0x3300cc, 0xff0000, 0xff]);
  });

  it('draws the same rectangle as drawPixmap, at any position', () => {
    const numbers = fc.array(between(-4, 10), { minLength: 6, maxLength: 6 });
    check(anyPixbuf, numbers, (pixbuf, place) => {
      const { pixmap: source } = Pixmap.fromImage(pixbuf);
      const [copied, blended] = [canvas(8, 8), canvas(8, 8)];
      copied.pixmap.drawPixmap(copied.gc, source, ...place);
      blended.pixmap.drawPixbuf(null, Pixbuf.fromDrawable(source), ...place);
      expect(pixelsOf(blended.pixmap)).to.deep.equal(pixelsOf(copied.pixmap));
    });
  });

  it('refuses a bitmap, and what is not a pixbuf', () => {
    const bitmap = new Pixmap(1, 1, 1);
    expect(() => bitmap.drawPixbuf(new GC(bitmap), new Pixbuf(1, 1), 0, 0, 0, 0, 1, 1)).to.throw(
      "drawable's depth must be 24",
    );
    expect(() => new Pixmap(1, 1).drawPixbuf(null, new ImageData(1, 1), 0, 0, 0, 0, 1, 1)).to.throw(
      'Pixbuf.fromImage',
    );
  });
});
