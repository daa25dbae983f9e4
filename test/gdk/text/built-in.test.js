import { expect } from 'chai';
import { Font } from 'gdk-elements/gdk';
import { lineOf } from './support.js';

const LATIN_1 = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code)).filter((character) =>
  /\P{Cc}/u.test(character),
);

describe('Font.builtIn', () => {
  for (const [size, width, ascent, descent] of [
    ['5x7', 5, 6, 1],
    ['6x13', 6, 11, 2],
  ]) {
    it(`${size} has a distinct glyph for each character of Latin-1`, () => {
      const font = Font.builtIn(size);
      expect([font.ascent, font.descent, font.warnings]).to.deep.equal([ascent, descent, []]);
      expect(
        LATIN_1.filter((each) => !font.hasGlyph(each) || font.stringWidth(each) !== width),
      ).to.deep.equal([]);
      const pictures = [...LATIN_1, '€', 'Ж'].map((each) => lineOf(font, each).join());
      // The space and the no-break space are alike.
      expect(new Set(pictures).size).to.equal(pictures.length - 1);
      expect(font.hasGlyph('Ж')).to.equal(false);
    });
  }

  for (const size of ['5x7', '6x13']) {
    it(`${size} has the punctuation that Intl and word processors produce`, () => {
      const font = Font.builtIn(size);
      const pictures = [...'‘’‚“”„‹›–—…•′″†™\'"-,<>Ж'].map((each) => lineOf(font, each).join());
      expect(new Set(pictures).size).to.equal(pictures.length);
      expect(lineOf(font, '1\u202f2\u20093\u22124\u20115')).to.deep.equal(lineOf(font, '1 2 3-4-5'));
      expect(font.hasGlyph('\u202f')).to.equal(true);
    });
  }

  it('has the glyphs that are drawn in scripts/built-in-fonts', async () => {
    const characters = `${LATIN_1.join('').replace('~', '~\ufffd')}€‘’‚“”„‹›–—…•′″†™`;
    for (const size of ['5x7', '6x13']) {
      const sheet = await (await fetch(`/scripts/built-in-fonts/${size}.txt`)).text();
      const blocks = sheet
        .trim()
        .split('\n\n')
        .map((block) => block.replaceAll(' ', '').split('\n'));
      const rows = blocks[0].map((_, y) => blocks.map((block) => block[y]).join(''));
      expect(lineOf(Font.builtIn(size), characters)).to.deep.equal(rows);
    }
  });

  it('keeps the characters in their places', () => {
    expect(lineOf(Font.builtIn('5x7'), 'Tÿ')).to.deep.equal([
      '###..#..#.',
      '.#........',
      '.#...#..#.',
      '.#...#..#.',
      '.#....###.',
      '.#......#.',
      '.....###..',
    ]);
  });

  it('names the sizes that it has', () => {
    expect(() => Font.builtIn('8x8')).to.throw(RangeError, 'one of 5x7, 6x13');
  });

  it('is the substitute at sizes where a system font would be unreadable', () => {
    const SUBSTITUTES = {
      '5x7': '5x7',
      '-*-helvetica-*--7-*': '5x7',
      'Sans 5': '5x7',
      fixed: '6x13',
      '6x13': '6x13',
    };
    for (const [name, size] of Object.entries(SUBSTITUTES))
      expect(lineOf(Font.load(name), 'Größe'), name).to.deep.equal(lineOf(Font.builtIn(size), 'Größe'));
  });

  it('has the requested cell size when it is a substitute', () => {
    for (const cell of ['5x8', '6x10', '6x12', '7x14', '9x15bold', '10x20', '12x24']) {
      const font = Font.load(cell);
      expect(`${font.stringWidth('iW') / 2}x${font.ascent + font.descent}`).to.equal(
        cell.replace('bold', ''),
      );
    }
  });
});

describe('hasGlyph', () => {
  it('takes one character', () => {
    for (const text of ['', 'ab'])
      expect(() => Font.builtIn('5x7').hasGlyph(text)).to.throw(RangeError, 'one character');
  });
});
