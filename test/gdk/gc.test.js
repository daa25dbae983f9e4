import { expect } from 'chai';
import { Colormap, Font, GC, parseColor, Pixmap } from 'gdk-elements/gdk';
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

  it('makes independent copies', () => {
    const { gc } = canvas(1, 1, { function: 'xor' });
    const copy = gc.copy();
    expect(copy.getValues()).to.deep.equal(gc.getValues());
    copy.setFunction('or');
    expect(gc.getValues().function).to.equal('xor');
  });

  /** The colour of a point drawn after `prepare`. */
  function inkAfter(prepare) {
    const { pixmap, gc } = canvas(1, 1);
    prepare(gc);
    pixmap.drawPoint(gc, 0, 0);
    return pixmap.getPixel(0, 0);
  }

  it('draws a changed pixel after setForeground, and the channels after setRgbFgColor, as GDK does', () => {
    const color = parseColor('red');
    new Colormap().allocColor(color);
    color.pixel ^= 0xffffff;
    expect(inkAfter((gc) => gc.setForeground(color))).to.equal(0x00ffff);
    expect(inkAfter((gc) => gc.setRgbFgColor(color))).to.equal(0xff0000);
    const { gc } = canvas(1, 1);
    gc.setBackground(color);
    expect(gc.background.pixel).to.equal(0x00ffff);
    gc.setRgbBgColor(color);
    expect(gc.background.pixel).to.equal(0xff0000);
  });

  it('accepts a colour from getValues, whether its pixel or a channel was changed', () => {
    const changed = (change) =>
      inkAfter((gc) => gc.setForeground(Object.assign(gc.getValues().foreground, change)));
    expect(changed({ pixel: 0x123456 })).to.equal(0x123456);
    expect(changed({ red: 0 })).to.equal(0x00ffff);
  });

  it('has each value as a property that can be assigned', () => {
    expect(inkAfter((gc) => (gc.foreground = 'blue'))).to.equal(0xff);
    expect(inkAfter((gc) => (gc.function = 'noop'))).to.equal(0);
    const { gc } = canvas(1, 1);
    Object.assign(gc, { background: 0x123456, lineWidth: 3, capStyle: 'round' });
    expect(gc.getValues()).to.include({ lineWidth: 3, capStyle: 'round' });
    for (const [key, value] of Object.entries(gc.getValues())) expect(gc[key], key).to.deep.equal(value);
  });

  it('refuses an assignment that could not take effect', () => {
    const { gc } = canvas(1, 1);
    const before = gc.getValues();
    for (const key of Object.keys(before)) expect(() => (gc[key] = undefined), key).to.throw(key);
    expect(() => (gc.foreground = 'rde')).to.throw(RangeError, 'foreground must be');
    expect(() => (gc.foreground.pixel = 5)).to.throw(TypeError);
    expect(gc.getValues()).to.deep.equal(before);
  });

  it('moves both origins back by an offset, or neither', () => {
    const { gc } = canvas(1, 1, { clipXOrigin: 10, tsYOrigin: 20 });
    gc.offset(3, 4);
    expect(() => gc.offset(1, NaN)).to.throw('dy must be');
    expect(gc.getValues()).to.include({ clipXOrigin: 7, clipYOrigin: -4, tsXOrigin: -3, tsYOrigin: 16 });
  });
});
