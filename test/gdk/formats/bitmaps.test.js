import { expect } from 'chai';
import { Pixmap } from 'gdk-elements/gdk';
import { expectFormatError, pixelsOf, SAVED_AS, sketchOf } from '../support.js';

const XBM = `/* By André: { 0xff } */
#define flag_width 10
#define\tflag_height\t2
#define flag_x_hot 1
#define flag_y_hot -1
static unsigned char flag_bits[] = {
  0x01, 0x02,
  0XFe, 0x01, };
`;
const SKETCH = ['#........#', '.########.'];

describe('Pixmap.fromXbm', () => {
  for (const [name, save] of Object.entries(SAVED_AS)) {
    it(`reads a file saved as ${name}, lowest bit leftmost`, () => {
      const bitmap = Pixmap.fromXbm(save(XBM));
      expect([bitmap.depth, sketchOf(bitmap)]).to.deep.equal([1, SKETCH]);
    });
  }

  it('reads decimal and octal bytes', () => {
    expect(sketchOf(Pixmap.fromXbm(XBM.replace('0XFe', '0376').replace('0x02', '2')))).to.deep.equal(SKETCH);
  });

  it("reads X10's 16-bit words", () => {
    const file = '#define a_width 3\n#define a_height 2\nstatic short a_bits[] = {0x0105, 0x0002};';
    expect(sketchOf(Pixmap.fromXbm(file))).to.deep.equal(['#.#', '.#.']);
  });

  const BAD = [
    ['a missing height', XBM.replace('flag_height', 'other'), 6, 'no #define gives the height'],
    ['a huge width', XBM.replace('10', '2000000000'), 2, 'width must be from 1 to 16384'],
    ['too few bytes', XBM.replace('0x02,', ''), 8, 'take 4 bytes, not 3'],
    ['too many bytes', XBM.replace('0x02,', '2, 2,'), 8, 'take 4 bytes, not 5'],
    ['a number that is no byte', XBM.replace('0x02', '0x102'), 7, 'not "0x102"'],
    ['a cut in the array', XBM.slice(0, XBM.indexOf('0XFe')), 7, 'after 2 of 4 bytes'],
    ['a cut before the array', XBM.slice(0, XBM.indexOf('static')), 5, 'ends before its array'],
  ];
  for (const [name, source, line, cause] of BAD) {
    it(`names the line and the cause of ${name}`, () =>
      expectFormatError(() => Pixmap.fromXbm(source), line, cause));
  }
});

describe('Pixmap.fromBitmapData', () => {
  it('reads rows padded to whole bytes', () => {
    expect(sketchOf(Pixmap.fromBitmapData(Uint8Array.of(1, 2, 0xfe, 1), 10, 2))).to.deep.equal(SKETCH);
  });
});

describe('Pixmap.fromImage', () => {
  it('keeps the colours, and masks out what is less than half opaque', () => {
    const image = new ImageData(Uint8ClampedArray.of(1, 2, 3, 255, 4, 5, 6, 128, 7, 8, 9, 127), 3, 1);
    const { pixmap, mask } = Pixmap.fromImage(image);
    expect(pixelsOf(pixmap)).to.deep.equal([0x010203, 0x040506, 0x070809]);
    expect(sketchOf(mask)).to.deep.equal(['##.']);
  });
});
