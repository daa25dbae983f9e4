import { expect } from 'chai';
import { Font } from 'gdk-elements/gdk';
import { tiny } from './support.js';

const fileIn = (charset, code) =>
  tiny(`-test-tiny-medium-r-normal--3-30-75-75-c-40-${charset}`).replace('ENCODING 76', `ENCODING ${code}`);

describe("a font's charset", () => {
  const CODES = [
    ['ISO8859-1', 'ñ', 0xf1],
    ['ISO8859-2', 'ł', 0xb3],
    ['ISO8859-5', 'Ж', 0xb6],
    ['ISO8859-7', 'Ω', 0xd9],
    ['ISO8859-9', 'ğ', 0xf0],
    ['ISO8859-11', 'ก', 0xa1],
    ['ISO8859-15', '€', 0xa4],
    ['ISO8859-16', 'ș', 0xba],
    ['KOI8-R', 'Ж', 0xf6],
    ['KOI8-U', 'ї', 0xa7],
    ['KOI8-U', '╝', 0xae],
    ['KOI8-RU', 'ў', 0xae],
    ['GBK-0', '€', 0xa2e3],
    ['KSC5601.1987-0', '€', 0x2266],
    ['Microsoft-CP1251', 'Ж', 0xc6],
    ['Microsoft-CP1252', '€', 0x80],
    ['IBM-CP437', '░', 0xb0],
    ['JISX0201.1976-0', 'ｱ', 0xb1],
    ['JISX0208.1983-0', '漢', 0x3441],
    ['GB2312.1980-0', '中', 0x5650],
    ['GB2312.1980-1', '中', 0xd6d0],
    ['KSC5601.1987-0', '한', 0x4751],
    ['Big5-0', '中', 0xa4a4],
    ['ISO10646-1', 'Ж', 0x416],
    ['Adobe-FontSpecific', 'á', 0xe1],
  ];
  for (const [charset, character, code] of CODES) {
    it(`finds ${character} in ${charset}`, async () => {
      const font = await Font.register(fileIn(charset, code));
      const found = [
        font.hasGlyph(character),
        font.hasGlyph('L'),
        font.stringWidth(character),
        font.warnings,
      ];
      expect(found).to.deep.equal([true, false, 4, []]);
    });
  }

  it("comes from the font's properties rather than from its name", async () => {
    const properties = 'CHARSET_REGISTRY "KOI8"\nCHARSET_ENCODING "R"\nCHARS';
    const font = await Font.register(fileIn('ISO8859-1', 0xf6).replace('CHARS', properties));
    expect([font.hasGlyph('Ж'), font.hasGlyph('ö')]).to.deep.equal([true, false]);
  });

  it('uses the code point of a character that it lacks, and warns once', async () => {
    const font = await Font.register(fileIn('ISO8859-2', 0xf1));
    expect([font.hasGlyph('ń'), font.hasGlyph('ñ'), font.warnings]).to.deep.equal([true, false, []]);
    expect(font.stringWidth('ññ')).to.equal(8);
    expect(font.warnings).to.deep.equal(['iso8859-2 lacks "ñ"; it is looked up by its code, 241']);
  });

  it('does not hide glyphs whose codes are beyond its range', async () => {
    for (const charset of ['ISO8859-1', 'ISO8859-15']) {
      const font = await Font.register(fileIn(charset, 0x20ac));
      expect([font.hasGlyph('€'), font.stringWidth('€')], charset).to.deep.equal([true, 4]);
    }
  });

  it('is not applied to the default character, which is already a code', async () => {
    const font = await Font.register(fileIn('KOI8-R', 0xf6).replace('CHARS', 'DEFAULT_CHAR 246\nCHARS'));
    expect([font.stringWidth('a'), font.warnings]).to.deep.equal([4, []]);
  });

  it('warns about characters outside ASCII if it is unknown', async () => {
    const font = await Font.register(fileIn('Klingon-1', 0xe9));
    expect([font.stringWidth('L'), font.warnings.length]).to.deep.equal([0, 0]);
    expect([font.stringWidth('é'), font.warnings.length]).to.deep.equal([4, 1]);
  });
});
