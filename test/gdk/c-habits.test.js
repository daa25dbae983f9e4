import { expect } from 'chai';
import { GC, ModifierType, Pixmap, Region } from 'gdk-elements/gdk';
import { canvas, sketchOf } from './support.js';

describe('calls written as in C', () => {
  it('take a depth of -1 as the default depth', () => {
    expect(new Pixmap(2, 2, -1).depth).to.equal(24);
    expect(() => new Pixmap(2, 2, -2)).to.throw(RangeError, /depth/);
  });

  it('copy pixels with drawDrawable', () => {
    const { pixmap, gc } = canvas(4, 1);
    pixmap.drawPoint(gc, 0, 0);
    pixmap.drawDrawable(gc, pixmap, 0, 0, 2, 0, -1, -1);
    expect(sketchOf(pixmap)).to.eql(['#.#.']);
  });

  it('copy every value of a context into another, which stays independent', () => {
    const { pixmap, gc: source } = canvas(8, 1, { lineStyle: 'on-off-dash' });
    source.setDashes(0, [1, 1]);
    source.setClipRegion(Region.rectangle({ x: 0, y: 0, width: 4, height: 1 }));
    source.setClipOrigin(2, 0);
    const gc = new GC(pixmap, { function: 'noop', lineWidth: 9 });
    expect(gc.copy(source)).to.equal(gc);
    expect(gc.getValues()).to.eql(source.getValues());
    source.setClipRegion(null);
    source.setForeground('black');
    pixmap.drawLine(gc, 0, 0, 7, 0);
    expect(sketchOf(pixmap)).to.eql(['..#.#...']);
  });

  it('refuse to copy from anything but a context of the same depth', () => {
    const { pixmap, gc } = canvas(1, 1);
    const before = gc.getValues();
    expect(() => gc.copy(new GC(new Pixmap(1, 1, 1)))).to.throw(RangeError, "source's depth must be 24");
    for (const source of [null, pixmap, before])
      expect(() => gc.copy(source)).to.throw(TypeError, 'source must be a GC');
    expect(gc.getValues()).to.eql(before);
  });

  for (const method of ['drawRgbImage', 'drawRgb32Image', 'drawGrayImage', 'drawIndexedImage']) {
    it(`are told to remove the dither argument of ${method}`, () => {
      const { pixmap, gc } = canvas(1, 1);
      for (const dither of [0, 'normal', null, undefined])
        expect(() => pixmap[method](gc, 0, 0, 1, 1, dither, new Uint8Array(4), 4, ['red'])).to.throw(
          TypeError,
          'no dither argument',
        );
    });
  }

  it('find the modifier masks under GDK’s names', () => {
    const { MODIFIER_MASK, ...masks } = ModifierType;
    expect(masks).to.include({ SHIFT_MASK: 1, CONTROL_MASK: 4, MOD1_MASK: 8, BUTTON1_MASK: 256 });
    expect(Object.values(masks).reduce((sum, mask) => sum + mask)).to.equal(MODIFIER_MASK);
  });
});
