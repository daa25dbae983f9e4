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
    ['no size', '// 8x2px\nbyte a[] = { 1, 2 };', 2, 'pass { width, height }'],
    ['a size that is an expression', XBM.replace('10', '5 * 2'), 6, 'pass { width, height }'],
    ['an item that is an expression', XBM.replace('0x02', '1 << 1'), 7, 'not "<<"'],
    ['a choice inside the array', XBM.replace('0XFe', '#else\n0XFe'), 8, 'not "#else"'],
    [
      'colours',
      '#define a_w 2\n#define a_h 1\nuint16_t a[] = {0xf800, 0x07e0};',
      3,
      '16 bits for each pixel',
    ],
    ['a number that is no byte', XBM.replace('0x02', '0x102'), 7, 'not "0x102"'],
    ['a cut in the array', XBM.slice(0, XBM.indexOf('0XFe')), 7, 'after 2 of 4 bytes'],
    ['a cut before the array', XBM.slice(0, XBM.indexOf('static')), 5, 'ends before its array'],
  ];
  for (const [name, source, line, cause] of BAD) {
    it(`names the line and the cause of ${name}`, () =>
      expectFormatError(() => Pixmap.fromXbm(source), line, cause));
  }
});

describe('C headers', () => {
  const CORNERS = ['##......', '......##'];
  const SIZE = '#define logo_width 8\n#define logo_height 2\n';
  const read = (source, options) => sketchOf(Pixmap.fromXbm(source, options));

  it('may spell a number in any way', () => {
    for (const items of [
      '0b00000011, 0B11000000',
      'B11, B11000000',
      "0b0000'0011, 0b1100'0000",
      '3u, 0xC0UL',
      '0o3, 0O300',
      '+3, -64',
      '~0xfc, (0300)',
      '(char)0x03, (unsigned char) 192',
      "'\\x03', '\\300'",
      '{ 3 }, { RIGHT }',
      '3, \\\n192',
      '3,\n#if 0\n9\n#else\n192\n#endif\n',
      '3, // }\n#if BIG\n192\n#endif\n',
    ]) {
      const header = `#define RIGHT 0xc0\n${SIZE}const uint8_t PROGMEM logo[] = {${items}};`;
      expect(read(header), items).to.deep.equal(CORNERS);
    }
  });

  it('may give the size in any way, among other sizes and code', () => {
    for (const size of [
      SIZE,
      '#define LOGO_HEIGHT (2)\n# define LOGO_WIDTH 0x8 // px\n',
      'const int logoWidth = 8, logoHeight = 2;',
      '#define SIDE 8\n#define LOGO_W SIDE\n#define LOGO_H 2\n',
      '#define imageWidth 8\n#define imageHeight 2\n',
    ]) {
      const sketch = `#include "a{.h"\n#define SCREEN_WIDTH 128\n#define SCREEN_HEIGHT 64
        void setup() { begin(); }\nextern "C" {\n${size}const byte logo_bmp [2] PROGMEM =\n{ 3, 192 }; }`;
      expect(read(sketch), size).to.deep.equal(CORNERS);
    }
  });

  it("may declare its array in C++'s ways", () => {
    for (const declaration of [
      'const byte logo[] PROGMEM',
      'constexpr std::array<uint8_t, 2> logo',
      'const std::array<uint8_t, 2> logo PROGMEM =',
    ]) {
      const header = `#include <array>\n${SIZE}int pins[] = { 2, 3 };\n${declaration} { 3, 192 };`;
      expect([read(header), read(header, { name: 'logo' })], declaration).to.deep.equal([CORNERS, CORNERS]);
    }
  });

  it('may have several arrays, each with the size of its name', () => {
    const header = `int pins[] = { 2, 3 };\n${SIZE}#define logo_flat_width 16\n#define logo_flat_height 1
      char logo_bits[] = { 3, 192 };\nchar logo_flat_bits[] = { 1, 128 };`;
    expect(read(header)).to.deep.equal(CORNERS);
    expect(Pixmap.fromXbm(header).warnings.join()).to.contain('logo_flat_bits');
    for (const name of ['logo_flat', 'logo_flat_bits', 'flat'])
      expect(read(header, { name })).to.deep.equal(['#..............#']);
    expect(Pixmap.fromXbm(header, { name: 'logo' }).warnings).to.deep.equal([]);
    return expectFormatError(() => read(header, { name: 'icon' }), 1, 'pins, logo_bits, logo_flat_bits');
  });

  it("takes the caller's size and order", () => {
    const header = `${SIZE}char logo[] = { 0x03, 0xc0 };`;
    expect(read('char a[] = { 3, 192 };', { width: 8, height: 2 })).to.deep.equal(CORNERS);
    expect(read(header, { order: 'msb-first' })).to.deep.equal([...CORNERS].reverse());
    expect(read(header, { width: 2, height: 3, order: 'pages' })).to.deep.equal(['#.', '#.', '..']);
    expect(() => read(header, { order: 'msb' })).to.throw(RangeError, 'order must be one of');
    expect(() => read(header, 'logo')).to.throw(TypeError, 'options must be { name, width');
  });

  it('may be the numbers alone', () => {
    expect(read("// 'logo', 8x2px\n0x03, 0xc0,\n", { width: 8, height: 2 })).to.deep.equal(CORNERS);
    return expectFormatError(() => read('0x03, 0xc0'), 1, 'pass { width, height }');
  });

  it('drops spare bytes, and says so', () => {
    const bitmap = Pixmap.fromXbm(`${SIZE}char logo[] = { 3, 192, 0 };`);
    expect(sketchOf(bitmap)).to.deep.equal(CORNERS);
    expect(bitmap.warnings.join()).to.contain('line 3: 8 by 2 pixels take 2 bytes, not 3');
  });
});

describe('Pixmap.fromBitmapData', () => {
  it('takes bytes in any form', () => {
    const { buffer } = Uint8Array.of(9, 9, 1, 2, 0xfe, 1);
    const views = [new DataView(buffer, 2), new Int8Array(buffer, 2), new Uint16Array(buffer, 2)];
    for (const bytes of [...views, buffer.slice(2), [1, 2, 0xfe, 1], [1, 2, -2, 1]])
      expect(sketchOf(Pixmap.fromBitmapData(bytes, 10, 2))).to.deep.equal(SKETCH);
  });

  it('says what it got in place of bytes, and what to do', () => {
    const reading = (bytes) => () => Pixmap.fromBitmapData(bytes, 8, 1);
    expect(reading(Promise.resolve())).to.throw(TypeError, 'not a Promise; await it first');
    expect(reading(new Response(''))).to.throw(TypeError, 'not a Response; await its arrayBuffer()');
    expect(reading([0, 256])).to.throw(RangeError, 'bytes[1] must be from -128 to 255, not 256');
  });

  it('reads rows padded to whole bytes', () => {
    expect(sketchOf(Pixmap.fromBitmapData(Uint8Array.of(1, 2, 0xfe, 1), 10, 2))).to.deep.equal(SKETCH);
  });
});

describe('Pixmap.fromImage', () => {
  it('takes a canvas, an ImageBitmap, and an <img> at its own size once it is loaded', async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 2, height: 1 });
    canvas.getContext('2d').putImageData(new ImageData(Uint8ClampedArray.of(1, 2, 3, 255), 1, 1), 1, 0);
    const image = new Image(50, 50);
    expect(() => Pixmap.fromImage(image)).to.throw(TypeError, 'await its decode()');
    image.src = canvas.toDataURL();
    await image.decode();
    for (const source of [canvas, image, await createImageBitmap(canvas)]) {
      const { pixmap, mask } = Pixmap.fromImage(source);
      expect([pixelsOf(pixmap), sketchOf(mask)]).to.deep.equal([[0, 0x010203], ['.#']]);
    }
  });

  it('keeps the colours, and masks out what is less than half opaque', () => {
    const image = new ImageData(Uint8ClampedArray.of(1, 2, 3, 255, 4, 5, 6, 128, 7, 8, 9, 127), 3, 1);
    const { pixmap, mask } = Pixmap.fromImage(image);
    expect(pixelsOf(pixmap)).to.deep.equal([0x010203, 0x040506, 0x070809]);
    expect(sketchOf(mask)).to.deep.equal(['##.']);
  });
});
