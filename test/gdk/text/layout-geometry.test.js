import { expect } from 'chai';
import fc from 'fast-check';
import { Font, Layout } from 'gdk-elements/gdk';
import { between } from '../../arbitraries.js';
import { pixelsOf } from '../support.js';
import { drawn, withMarkup } from './support.js';

const bitmapFont = Font.builtIn('6x13');
const FONTS = [bitmapFont, Font.fromDescription('Sans 10')];

describe('Layout.setSpacing', () => {
  it('adds space between lines, but not after the last one', () => {
    const layout = new Layout(bitmapFont, 'a\nb\nc');
    layout.setSpacing(4);
    expect(layout.getPixelSize().height).to.equal(47);
    expect(layout.indexToPos(4)).to.deep.equal({ x: 0, y: 34, width: 6, height: 13 });
    layout.setSpacing(-3);
    expect(layout.getPixelSize().height).to.equal(33);
  });
});

describe('Layout.setAngle', () => {
  it('rotates the pixels anticlockwise, and keeps the top left corner and the reported size', () => {
    for (const font of FONTS) {
      const layout = withMarkup(font, '<u>Label</u>\n<span background="red">12</span>');
      const size = layout.getPixelSize();
      let { width, height } = size;
      let expected = pixelsOf(drawn(layout, width, height));
      for (const angle of [90, 180, 270, 0]) {
        // The right column becomes the top row.
        expected = expected.map(
          (_, i, old) => old[(i % height) * width + width - 1 - Math.floor(i / height)],
        );
        [width, height] = [height, width];
        layout.setAngle(angle);
        expect(pixelsOf(drawn(layout, width, height)), `${angle}`).to.deep.equal(expected);
        expect(layout.getPixelSize()).to.deep.equal(size);
      }
    }
  });
});

describe('Layout.indexToPos and Layout.xyToIndex', () => {
  it('count as JavaScript strings do, and treat a letter with its accent as one character', () => {
    const layout = new Layout(bitmapFont, '😀e\u0301x\r\ny');
    const boxes = Array.from({ length: 9 }, (_, i) => layout.indexToPos(i));
    expect(boxes.map(({ x, y, width }) => `${x},${y}+${width}`).join(' ')).to.equal(
      '0,0+6 0,0+6 6,0+6 6,0+6 12,0+6 18,0+0 18,0+0 0,13+6 6,13+0',
    );
    expect([-9, 5, 6, 12, 99].map((x) => layout.xyToIndex(x, -5))).to.deep.equal([0, 0, 2, 4, 4]);
    expect(layout.xyToIndex(99, 99)).to.equal(7);
  });

  it('work in an empty layout', () => {
    const layout = new Layout(bitmapFont, '', { width: 40, align: 'right' });
    expect(layout.indexToPos(0)).to.deep.equal({ x: 40, y: 0, width: 0, height: 13 });
    expect(layout.xyToIndex(5, 5)).to.equal(0);
  });

  it('are inverse to each other for every visible character', () => {
    const text = fc.string({ unit: fc.constantFrom(...'AVfi1( \n\tאبل中'), maxLength: 14 });
    const options = fc.record({
      width: between(-1, 60),
      align: fc.constantFrom('left', 'center', 'right'),
      wrap: fc.constantFrom('word', 'char', 'word-char'),
    });
    const property = fc.property(fc.constantFrom(...FONTS), text, options, (font, text, options) => {
      const layout = new Layout(font, text, options);
      for (let i = 0; i < text.length; i++) {
        const { x, y, width } = layout.indexToPos(i);
        if (width) expect(layout.xyToIndex(Math.min(x, x + width), y)).to.equal(i);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('name a bad argument, as the setters do', () => {
    const layout = new Layout(bitmapFont, 'ab');
    expect(() => layout.indexToPos(3)).to.throw(RangeError, 'index must be from 0 to 2');
    expect(() => layout.xyToIndex(0, NaN)).to.throw(RangeError, 'y must be');
    expect(() => layout.setAngle(45)).to.throw(RangeError, 'angle must be one of 0, 90, 180, 270');
    expect(() => layout.setSpacing('2')).to.throw(TypeError, 'spacing must be');
  });
});
