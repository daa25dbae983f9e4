import { expect } from 'chai';
import { Colormap, parseColor } from 'gdk-elements/gdk';
import { canvas, pixelsOf } from '../support.js';

function drawnIn(color) {
  const { pixmap, gc } = canvas(1, 1, { foreground: color });
  pixmap.drawPoint(gc, 0, 0);
  return pixelsOf(pixmap)[0];
}

describe('colours', () => {
  it("has X11's names, in any case and spacing", () => {
    const NAMES = {
      green: 0x00ff00,
      gray: 0xbebebe,
      ' Light Goldenrod\tYELLOW': 0xfafad2,
      'dark slate grey': 0x2f4f4f,
      teal: 0x008080,
      Silver: 0xc0c0c0,
      'rebecca purple': 0x663399,
      gray0: 0,
      grey50: 0x7f7f7f,
      gray70: 0xb3b3b3,
      gray100: 0xffffff,
      red1: 0xff0000,
      seashell2: 0xeee5de,
      SeaGreen1: 0x54ff9f,
      SeaGreen4: 0x2e8b57,
      HotPink3: 0xcd6090,
    };
    for (const [name, pixel] of Object.entries(NAMES)) expect(drawnIn(name), name).to.equal(pixel);
  });

  it('refuses what is not a colour', () => {
    for (const spec of [
      '',
      'gray101',
      'gray07',
      'red5',
      'red0',
      'navy1',
      'ed',
      'constructor',
      'r.d',
      '#12',
      '#1234',
      '#ggg',
    ]) {
      expect(() => parseColor(spec), spec).to.throw(RangeError, 'spec');
    }
  });

  it('widens hex channels to 16 bits', () => {
    expect(parseColor('#f80')).to.deep.equal({ red: 0xffff, green: 0x8888, blue: 0 });
    expect(parseColor('#123456789')).to.deep.equal({ red: 0x1231, green: 0x4564, blue: 0x7897 });
    expect(parseColor('#0001ABCDffff')).to.deep.equal({ red: 1, green: 0xabcd, blue: 0xffff });
  });

  it('allocates by setting the pixel', () => {
    const color = { red: 0x12ff, green: 0x3400, blue: 0x5680 };
    expect(new Colormap().allocColor(color, false, true)).to.equal(true);
    expect(color.pixel).to.equal(0x123456);
  });

  it('draws with whichever of pixel and channels was changed after allocating', () => {
    const color = parseColor('red');
    new Colormap().allocColor(color);
    color.pixel ^= 0xffffff;
    expect(drawnIn(color)).to.equal(0x00ffff);
    new Colormap().allocColor(color);
    color.blue = 0xffff;
    expect(drawnIn(color)).to.equal(0xff00ff);
  });

  it('takes a number as 0xrrggbb', () => {
    expect([0, 0x123456].map(drawnIn)).to.deep.equal([0, 0x123456]);
    for (const bad of [-1, 0.5, 0x11223344, NaN]) expect(() => drawnIn(bad)).to.throw(RangeError, '0xffffff');
  });

  it('draws with channels, or with a pixel alone', () => {
    expect(drawnIn({ red: 0xffff, green: 0, blue: 0x8000 })).to.equal(0xff0080);
    expect(drawnIn({ pixel: 0x123456 })).to.equal(0x123456);
    expect(drawnIn({ red: 0, green: 0, blue: 0, pixel: 0x123456 })).to.equal(0x123456);
  });
});
