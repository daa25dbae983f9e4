import { expect } from 'chai';
import { Pixmap, Style } from 'gdk-elements/gdk';
import { pixelsOf } from './support.js';

// The conformance family `styles` has GTK's pixels for every colour, state and shadow.
describe('Style', () => {
  it('gives the same context each time, in the normal state by default', () => {
    const style = new Style(new Pixmap(1, 1));
    expect(style.gc('bg')).to.equal(style.gc('bg', 'normal'));
    expect([style.gc('bg').foreground.pixel, style.gc('bg', 'selected').foreground.pixel]).to.deep.equal([
      0xdcdad5, 0x4b6983,
    ]);
  });

  it('paints with its contexts as they are, which no other style shares', () => {
    const pixmap = new Pixmap(5, 5);
    const style = new Style(pixmap);
    style.gc('bg').setForeground('red');
    style.paintBox('in', 0, 0, -1, -1);
    expect(pixmap.getPixel(2, 2)).to.equal(0xff0000);
    new Style(pixmap).paintBox('in', 0, 0, -1, -1);
    expect(pixmap.getPixel(2, 2)).to.equal(0xdcdad5);
  });

  it('keeps a shadow within its thickness', () => {
    const pixmap = new Pixmap(9, 9);
    const style = new Style(pixmap);
    style.paintShadow('etched-in', 0, 0, 9, 9);
    expect(pixelsOf(pixmap).filter((pixel) => !pixel)).to.have.length(
      (9 - 2 * style.xthickness) * (9 - 2 * style.ythickness),
    );
  });

  it('names a bad argument, and draws nothing', () => {
    const pixmap = new Pixmap(5, 5);
    const style = new Style(pixmap);
    expect(() => new Style(new Pixmap(1, 1, 1))).to.throw("drawable's depth must be 24");
    expect(() => style.gc('constructor')).to.throw('color must be one of');
    expect(() => style.paintBox('etched_in', 0, 0, 5, 5)).to.throw('shadow must be one of');
    expect(() => style.paintBox('in', 0, 0, 5, NaN)).to.throw('height must be');
    expect(() => style.paintShadow('in', 0, 0, 5, 5, 'hover')).to.throw('state must be one of');
    expect(pixelsOf(pixmap).some(Boolean)).to.equal(false);
  });
});
