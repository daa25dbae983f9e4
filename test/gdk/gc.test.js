import { expect } from 'chai';
import { Font, GC, Pixmap } from 'gdk-elements/gdk';
import { canvas, sketchOf } from './support.js';

describe('GC', () => {
  it("starts with X's defaults", () => {
    const { foreground, background, ...rest } = new GC(new Pixmap(1, 1)).getValues();
    expect([foreground.pixel, background.pixel]).to.deep.equal([0, 1]);
    expect(rest).to.deep.equal({
      font: null,
      function: 'copy',
      fill: 'solid',
      tile: null,
      stipple: null,
      clipMask: null,
      subwindowMode: 'clip-by-children',
      tsXOrigin: 0,
      tsYOrigin: 0,
      clipXOrigin: 0,
      clipYOrigin: 0,
      graphicsExposures: false,
      lineWidth: 0,
      lineStyle: 'solid',
      capStyle: 'butt',
      joinStyle: 'miter',
    });
  });

  it('returns all 18 values as they were set', () => {
    const values = {
      foreground: { red: 0xffff, green: 0, blue: 0, pixel: 0xff0000 },
      background: { red: 0, green: 0, blue: 0xffff, pixel: 0xff },
      font: Font.load('fixed'),
      function: 'nand',
      fill: 'tiled',
      tile: new Pixmap(2, 2),
      stipple: new Pixmap(3, 3, 1),
      clipMask: new Pixmap(4, 4, 1),
      subwindowMode: 'include-inferiors',
      tsXOrigin: 1,
      tsYOrigin: 2,
      clipXOrigin: 3,
      clipYOrigin: 4,
      graphicsExposures: true,
      lineWidth: 5,
      lineStyle: 'double-dash',
      capStyle: 'round',
      joinStyle: 'bevel',
    };
    expect(new GC(new Pixmap(1, 1), values).getValues()).to.deep.equal(values);
  });

  it('keeps its clip and dashes when other values are set', () => {
    const { pixmap, gc } = canvas(8, 1);
    gc.setClipRectangle({ x: 0, y: 0, width: 5, height: 1 });
    gc.setDashes(0, [1]);
    gc.setValues({ lineStyle: 'on-off-dash' });
    pixmap.drawLine(gc, 0, 0, 7, 0);
    expect(sketchOf(pixmap)).to.deep.equal(['#.#.#...']);
  });

  it('makes copies that go their own way', () => {
    const { gc } = canvas(1, 1, { function: 'xor' });
    const copy = gc.copy();
    expect(copy.getValues()).to.deep.equal(gc.getValues());
    copy.setFunction('or');
    expect(gc.getValues().function).to.equal('xor');
  });
});
