import { expect } from 'chai';
import { Pixmap } from 'gdk-elements/gdk';
import { expectFormatError, pixelsOf, SAVED_AS, sketchOf } from '../support.js';

const STRINGS = ['3 2 3 1', '  c None', '. c #ff0000', 'X c light blue', ' .X', 'X. '];
const PIXELS = [0, 0xff0000, 0xadd8e6, 0xadd8e6, 0xff0000, 0];

/** String `n` is on line `n + 3`. */
const asC = (strings) =>
  `/* XPM, by André */\nstatic char *flag[] = {\n${strings.map((text) => `"${text}"`).join(',\n')}\n};\n`;

function expectFlag(source) {
  const { pixmap, mask, warnings } = Pixmap.fromXpm(source);
  expect(pixelsOf(pixmap)).to.deep.equal(PIXELS);
  expect(sketchOf(mask)).to.deep.equal(['.##', '##.']);
  expect([pixmap.depth, mask.depth, warnings]).to.deep.equal([24, 1, []]);
}

const colorOf = (definition) => pixelsOf(Pixmap.fromXpm(['1 1 1 1', `. ${definition}`, '.']).pixmap)[0];

describe('Pixmap.fromXpm', () => {
  it('reads the bare strings', () => expectFlag(STRINGS));
  it('reads the bare strings as lines', () => expectFlag(`\n${STRINGS.join('\n')}\n`));
  it('reads indented XPM2', () => expectFlag(`\n! XPM2\n${STRINGS.join('\n')}\n`.replace(/^/gm, '\t  ')));
  it('reads quoted strings without the C around them', () => expectFlag(`"${STRINGS.join('",\n"')}"`));

  for (const [name, save] of Object.entries(SAVED_AS)) {
    it(`reads C and XPM2 saved as ${name}`, () => {
      expectFlag(save(asC(STRINGS)));
      expectFlag(save(`! XPM2\n! by André\n${STRINGS.join('\n')}\n`));
    });
  }

  it('ignores tabs and letter case', () =>
    expectFlag(
      STRINGS.with(0, '3\t2\t3\t1').with(1, ' \tc\tNONE').with(2, '.\tc #FF0000 ').with(3, 'X c LIGHT\tBlue'),
    ));

  it('ignores comments, with quotes and braces in them, and a mistyped first one', () => {
    expectFlag(
      asC(STRINGS).replace('XPM', 'cPM "1 1 1 1"').replaceAll(',\n', ', /* "a" }\n */ // it\'s "b\n'),
    );
  });

  it('treats comment markers and braces in a string as keys', () => {
    const { mask } = Pixmap.fromXpm(asC(['3 1 3 2', '/* c red', '}; c None', '// c red', '/*};//']));
    expect(sketchOf(mask)).to.deep.equal(['#.#']);
  });

  it('distinguishes comments from the key ! in XPM2', () => {
    const { mask } = Pixmap.fromXpm('! XPM2\n2 1 2 1\n! colours\n! c red\n. c None\n! pixels\n!.\n! the end');
    expect(sketchOf(mask)).to.deep.equal(['#.']);
  });

  it('reads a backslash as a key, single or doubled for C', () => {
    for (const key of ['\\', '\\\\']) {
      const { mask } = Pixmap.fromXpm(asC(['3 1 2 1', `${key} c red`, '. c None', `${key}.${key}`]));
      expect(sketchOf(mask)).to.deep.equal(['#.#']);
    }
  });

  it('reads keys of several characters, spaces among them', () => {
    const { pixmap } = Pixmap.fromXpm(['3 1 3 3', '    c red', ' c  c blue', 'c   c white', 'c   c    ']);
    expect(pixelsOf(pixmap)).to.deep.equal([0xffffff, 0xff, 0xff0000]);
  });

  it('prefers c, then g, g4 and m, in whatever order they come', () => {
    expect(colorOf('m white s edge g4 gray c dark slate gray g black')).to.equal(0x2f4f4f);
    expect(colorOf('g4 red g blue m white')).to.equal(0xff);
    expect(colorOf('m white g4 red')).to.equal(0xff0000);
    expect(colorOf('s c m white')).to.equal(0xffffff);
  });

  it('reads 3 to 12 hex digits', () => {
    const colors = ['#1aF', '#12aBf0', '#123aBcf01', '#1234aBcdf012'].map((hex) => colorOf(`c ${hex}`));
    expect(colors).to.deep.equal([0x11aaff, 0x12abf0, 0x12abf0, 0x12abf0]);
  });

  it('gives the hotspot, and skips extensions', () => {
    const strings = [...STRINGS.with(0, '3 2 3 1 2 0 XPMEXT'), 'XPMEXT author', 'someone', 'XPMENDEXT'];
    expectFlag(asC(strings));
    expect(Pixmap.fromXpm(strings).hotspot).to.deep.equal({ x: 2, y: 0 });
    expect(Pixmap.fromXpm(STRINGS).hotspot).to.equal(null);
  });

  it('paints the transparent colour under the mask', () => {
    expect(pixelsOf(Pixmap.fromXpm(STRINGS, 'blue').pixmap)).to.deep.equal(
      PIXELS.map((pixel) => pixel || 0xff),
    );
  });

  it('gives a full mask to a picture with no transparency', () => {
    expect(sketchOf(Pixmap.fromXpm(STRINGS.with(1, '  c black')).mask)).to.deep.equal(['###', '###']);
  });

  it('treats an unknown colour as transparent, with a warning', () => {
    const { mask, warnings } = Pixmap.fromXpm(asC(STRINGS.with(2, '. c #9999999')));
    expect(sketchOf(mask)).to.deep.equal(['..#', '#..']);
    expect(warnings).to.deep.equal(['XPM line 5: unknown colour "#9999999", taken as transparent']);
  });

  it('drops spare characters and rows, with a warning', () => {
    const { pixmap, warnings } = Pixmap.fromXpm([...STRINGS.with(4, ' .X.'), '...']);
    expect(pixelsOf(pixmap)).to.deep.equal(PIXELS);
    expect(warnings).to.deep.equal([
      'XPM line 5: row 1 of 2 has 4 characters, not 3',
      "XPM line 7: more rows than the header's 2",
    ]);
  });

  const BAD = [
    ['an empty file', '', 1, 'ends before its first string'],
    ['a bad header', asC(STRINGS.with(0, 'three 2 3 1')), 3, 'expected width, height'],
    ['keys of no length', asC(STRINGS.with(0, '3 2 3 0')), 3, 'expected width, height'],
    ['a huge side', asC(STRINGS.with(0, '999999999 2 3 1')), 3, 'width must be from 1 to 16384'],
    ['a huge area', asC(STRINGS.with(0, '16000 16000 3 1')), 3, 'width * height'],
    ['a huge count of colours', asC(STRINGS.with(0, '3 2 9999999999 1')), 7, 'colour 4 of 9999999999'],
    ['a missing row', asC(STRINGS.slice(0, -1)), 7, 'ends before row 2 of 2'],
    ['a cut inside a string', asC(STRINGS).slice(0, -7), 8, 'not closed'],
    ['a short row', asC(STRINGS.with(5, 'X.')), 8, 'row 2 of 2 has 2 characters, not 3'],
    ['a key with no colour', asC(STRINGS.with(4, ' ?X')), 7, 'no colour has the key "?"'],
    ['a colour with no display', asC(STRINGS.with(2, '. red')), 5, 'expected colour 2 of 3'],
    [
      'colours in C variables',
      `char *map[] = {". c red"};\nchar *xpm[] = {"1 1 1 1",\nmap[0],\n"."};`,
      3,
      'C name "map"',
    ],
  ];
  for (const [name, source, line, cause] of BAD) {
    it(`names the line and the cause of ${name}`, () =>
      expectFormatError(() => Pixmap.fromXpm(source), line, cause));
  }
});

describe('XPM in other forms', () => {
  it('is read from an ArrayBuffer or an array of bytes', () => {
    const bytes = new TextEncoder().encode('{ "1 1 1 1", "a c teal", "a" }');
    for (const source of [bytes.buffer, [...bytes]])
      expect(pixelsOf(Pixmap.fromXpm(source).pixmap)).to.deep.equal([0x008080]);
  });

  it('is refused by name if it is XPM1', () => {
    const file = '#define a_format 1\n#define a_ncolors 1\nchar *a_colors[] = { "1", "#FF0000" };';
    return expectFormatError(() => Pixmap.fromXpm(file), 2, 'XPM1');
  });
});
