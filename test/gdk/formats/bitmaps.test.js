import { expect } from 'chai';
import { FormatError, Pixmap } from 'gdk-elements/gdk';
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
    ['a missing width', XBM.replace('flag_width', 'other'), 6, 'no #define or comment gives a size'],
    ['a huge width', XBM.replace('10', '2000000000'), 2, 'width must be from 1 to 16384'],
    ['a huge height', XBM.replace('\t2', ' 99999'), 3, 'height must be from 1 to 16384'],
    ['too few bytes', XBM.replace('0x02,', ''), 8, 'take 4 bytes, not 3'],
    ['no size', '// A logo\nbyte a[] = { 1, 2 };', 2, 'pass { width, height }'],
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
    expect(read('0x03, 0xc0,\n', { width: 8, height: 2 })).to.deep.equal(CORNERS);
    expect(read("// 'logo', 8x2px\n0x03, 0xc0,\n")).to.deep.equal(CORNERS);
    return expectFormatError(() => read('0x03, 0xc0'), 1, 'pass { width, height }');
  });

  it('drops spare bytes, and says so', () => {
    const bitmap = Pixmap.fromXbm(`${SIZE}char logo[] = { 3, 192, 0 };`);
    expect(sketchOf(bitmap)).to.deep.equal(CORNERS);
    expect(bitmap.warnings.join()).to.contain('line 3: 8 by 2 pixels take 2 bytes, not 3');
  });
});

describe("The size of a C header's picture", () => {
  const SCREEN = '#define SCREEN_WIDTH 16\n#define SCREEN_HEIGHT 2\n';
  const array = (name, comment = '') =>
    `const unsigned char ${name} [] PROGMEM = {${comment}\n1, 2, 3, 4 };\n`;
  const POST = `// 'post', 8x4px\n${array('epd_bitmap_post')}`;

  // Each case has a header, its size, the caller's options, and a part of the only warning.
  const CASES = {
    "is in a converter's comment, whatever the screen's size": [SCREEN + POST, [8, 4]],
    'is in a comment inside the array': [SCREEN + array('splash_screen', "\n// 'a', 8x4px"), [8, 4]],
    'is in a comment of another form': [`${SCREEN}/* Size: 8 x 4 pixels */\n${array('a')}`, [8, 4]],
    'is not confused by a list of pointers': [
      `${POST}const unsigned char* all[1] = { epd_bitmap_post };`,
      [8, 4],
    ],
    'is in the comment of the array that is asked for': [
      `${POST}// 'bar', 32x1px\n${array('epd_bitmap_bar')}`,
      [32, 1],
      { name: 'bar' },
    ],
    'is that of the first picture in an array of several': [
      SCREEN + array('a', "// 'a', 8x2px"),
      [8, 2],
      {},
      'dropped',
    ],
    "is in the array's own constants, whatever a comment says about the display": [
      `#define a_width 8\n#define a_height 4\n// For a 16x2 display\n${array('a')}`,
      [8, 4],
    ],
    "is in other constants before the screen's": [
      `${SCREEN}int imageW = 8, imageH = 4;\n${array('a')}`,
      [8, 4],
    ],
    "is the screen's, with a warning, if there is no other": [
      SCREEN + array('a'),
      [16, 2],
      {},
      'SCREEN_WIDTH',
    ],
    "is the screen's for an array of that name": [SCREEN + array('screen_bits'), [16, 2]],
    'follows from a width and the length': [`#define BOOTSCREEN_BMPWIDTH 12\n${array('start_bmp')}`, [12, 2]],
    "follows from a width, without the screen's height": [
      `${SCREEN}#define LOGO_WIDTH 7\n${array('logo')}`,
      [7, 4],
    ],
    'follows from a width in pages': [`#define LOGO_WIDTH 2\n${array('logo')}`, [2, 16], { order: 'pages' }],
    "follows from the caller's width": [array('a'), [5, 4], { width: 5 }],
    'follows from an unrelated width, with a warning': [
      `#define BAR_WIDTH 8\n${array('a')}`,
      [8, 4],
      {},
      'BAR_WIDTH',
    ],
    'is the one defined last above the array': [
      `#if BIG\n#define LOGO_W 16\n${array('logo')}#else\n#define LOGO_W 8\n${array('logo_small')}#endif`,
      [8, 4],
      { name: 'small' },
    ],
  };
  for (const [name, [header, size, options, warning]] of Object.entries(CASES))
    it(name, () => {
      const { width, height, warnings } = Pixmap.fromXbm(header, options);
      expect([width, height]).to.deep.equal(size);
      expect(warnings).to.have.length(warning ? 1 : 0);
      if (warning) expect(warnings[0]).to.contain(warning);
    });

  it('is asked for if the header is ambiguous, or has no size that fits', () => {
    for (const [header, cause] of [
      [`int iconW = 8, iconH = 4, tileW = 16, tileH = 2;\n${array('a')}`, '8 by 4 or 16 by 2'],
      [`#define a_width 16\n#define a_height 2\n// 'a', 8x4px\n${array('a')}`, '8 by 4 or 16 by 2'],
      [`#if BIG\n#define a_w 16\n#else\n#define a_w 8\n#endif\n${array('a')}`, '16 by 2 or 8 by 4'],
      [`#define LOGO_WIDTH 24\n${array('logo')}`, "fits the array's 4 bytes"],
      [`#define SCREEN_WIDTH 16\n${array('a')}`, "fits the array's 4 bytes"],
    ]) {
      expect(() => Pixmap.fromXbm(header), header).to.throw(FormatError, `${cause}; pass { width, height }`);
      expect(Pixmap.fromXbm(header, { width: 32, height: 1 }).width).to.equal(32);
    }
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

  it('sets the mask from the alpha threshold up', () => {
    const image = new ImageData(
      Uint8ClampedArray.of(0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 254, 0, 0, 0, 255),
      4,
      1,
    );
    const maskAt = (alphaThreshold) => sketchOf(Pixmap.fromImage(image, { alphaThreshold }).mask)[0];
    expect([0, 1, 2, 255].map(maskAt)).to.deep.equal(['####', '.###', '..##', '...#']);
    expect(() => maskAt(256)).to.throw(RangeError, 'alphaThreshold must be from 0 to 255');
  });
});
