import { expect } from 'chai';
import { Font } from 'gdk-elements/gdk';
import { expectFormatError, pipe, SAVED_AS, sketchOf } from '../support.js';
import { lineOf, tiny, written } from '../text/support.js';

describe('BDF fonts', () => {
  for (const [name, save] of Object.entries(SAVED_AS)) {
    it(`reads a file saved as ${name}`, async () => {
      const font = await Font.register(save(tiny()));
      expect(sketchOf(written(font, 'LL', 8, 3, 2))).to.deep.equal(['#...#...', '###.###.', '........']);
      expect([font.ascent, font.descent]).to.deep.equal([2, 1]);
    });
  }

  it('reads a gzipped file', async () => {
    const font = await Font.register(await pipe(tiny('packed'), new CompressionStream('gzip')));
    expect([font.name, font.stringWidth('LLL')]).to.deep.equal(['packed', 12]);
  });

  it('skips a missing character, or draws the default one in its place', async () => {
    expect((await Font.register(tiny())).stringWidth('L?😀')).to.equal(4);
    const font = await Font.register(tiny().replace('CHARS', 'DEFAULT_CHAR 76\nCHARS'));
    expect(font.stringWidth('L?😀')).to.equal(12);
  });

  const L = ['#...', '###.', '....'];
  const GLYPH = /STARTCHAR[^]*ENDCHAR\n/.exec(tiny())[0];
  const M = GLYPH.replace('76', '77');
  /** Each case has the new text, the text that it replaces, the warning, and the picture if that differs from the usual. */
  const SLOPPY = [
    ['', 'CHARS 1\n', 'CHARS is missing'],
    ['CHARS 0', 'CHARS 1', 'line 5: CHARS is "0"; the file has 1'],
    ['CHARS 2000000000', 'CHARS 1', 'the file has 1'],
    ['CHARS %d', 'CHARS 1', 'the file has 1'],
    ['', 'e0\n', 'line 12: a glyph lacks rows', ['#...', '....', '....']],
    ['e0\nff', 'e0', 'line 13: a spare row'],
    ['e0ff', 'e0', 'a row is long'],
    ['BBX 9', 'BBX 3', 'a row is short; the rest is blank (2 times)'],
    ['0xE0,', 'e0', 'not plain hex'],
    ['', 'ENDCHAR\n', 'ENDCHAR is missing'],
    [M.replace('ENDCHAR\n', '') + GLYPH, GLYPH, 'ENDCHAR is missing'],
    ['ENDCHAR\nENDCHAR', 'ENDCHAR', 'outside any glyph'],
    ['', 'STARTCHAR L\n', 'STARTCHAR is missing'],
    ['', 'ENDFONT\n', 'ENDFONT is missing'],
    ['ENDFONT\n\x1a', 'ENDFONT\n', 'follows ENDFONT'],
    [`${M}ENDFONT\n${GLYPH}`, GLYPH, 'the file has 2'],
    [GLYPH.replace('e0', '00') + GLYPH, GLYPH, 'the same code'],
    [GLYPH + GLYPH.replace('76', '-1'), GLYPH, 'has no code'],
    [GLYPH + GLYPH.replace('76', '-1 76').replace('e0', '00'), GLYPH, 'the same code'],
    ['DWIDTH 4.0 0.5\nBBX 3.2', 'DWIDTH 4 0\nBBX 3', 'BBX has a fraction'],
    ['', 'DWIDTH 4 0\n', 'DWIDTH is missing', ['#..', '###', '...']],
    ['DWIDTH', 'DWIDTH 4 0', 'line 8: DWIDTH cannot be read', ['#..', '###', '...']],
    ['BBX 3 2', 'BBX 3 2 0 0', 'line 9: BBX lacks an offset'],
    [GLYPH + GLYPH.replace('76', 'None'), GLYPH, 'line 14: a glyph has no code'],
    [GLYPH + GLYPH.replace('76', ''), GLYPH, 'line 14: a glyph has no code'],
    [`${GLYPH}STARTCHAR space\nENCODING 32\nDWIDTH 4 0\nENDCHAR\n`, GLYPH, 'BITMAP is missing'],
    ['FONT_ASCENT 4294967295\nCHARS', 'CHARS', 'line 5: FONT_ASCENT cannot be read'],
    ['FONT_DESCENT None\nCHARS', 'CHARS', 'line 5: FONT_DESCENT cannot be read'],
    ['BOX 65535 65535 0 0', 'BOX 3 3 0 -1', 'line 4: FONTBOUNDINGBOX cannot be read', L.slice(0, 2)],
  ];
  for (const [text, usual, warning, picture = L] of SLOPPY) {
    it(`reads ${JSON.stringify(text.slice(0, 40))} for ${JSON.stringify(usual.slice(0, 20))}, and says "${warning}"`, async () => {
      const font = await Font.register(tiny().replace(usual, text));
      expect(lineOf(font, 'L')).to.deep.equal(picture);
      expect(font.warnings.join('\n')).to.contain(warning);
    });
  }

  it('reads every form of ENCODING without a warning', async () => {
    const FORMS = {
      '-1 76': 'L',
      '76 0': 'L',
      '076': 'L',
      '0x4c': 'L',
      'U+004C': 'L',
      '\t+76': 'L',
      '76;': 'L',
      128512: '😀',
    };
    for (const [form, character] of Object.entries(FORMS)) {
      const font = await Font.register(tiny().replace('76', form));
      expect([lineOf(font, character), font.warnings], form).to.deep.equal([L, []]);
    }
  });

  it('reads what FreeType or bdftopcf accept as a clean file, without a warning', async () => {
    for (const [text, usual] of [
      ['STARTPROPERTIES 1\nENCODING "ASCII"\nENDPROPERTIES\nCHARS', 'CHARS'],
      ['# By a script\nSTARTFONT', 'STARTFONT'],
      ['# The foot\ne0', 'e0'],
      ['DWIDTH 4,0', 'DWIDTH 4 0'],
      ['BITMAP:', 'BITMAP'],
    ]) {
      const font = await Font.register(tiny().replace(usual, text));
      expect([lineOf(font, 'L'), font.warnings], text).to.deep.equal([L, []]);
    }
  });

  it('sets the pixels of a grey font that have half the ink or more', async () => {
    for (const [bits, rows] of [
      [2, '94\nec'],
      [4, '870\nf9c'],
      [8, '807f00\nff80c0'],
    ]) {
      for (const header of [`SIZE 3 75 75 ${bits}`, `BITS_PER_PIXEL ${bits}`]) {
        const font = await Font.register(tiny().replace('CHARS', `${header}\nCHARS`).replace('80\ne0', rows));
        expect(lineOf(font, 'L'), header).to.deep.equal(L);
        expect(font.warnings).to.have.lengthOf(1);
      }
    }
  });

  it('refuses a file that is cut anywhere before its last glyph ends', async () => {
    const file = tiny()
      .replace(/COMMENT.*\n/, '')
      .replace('CHARS 1\n', `CHARS 2\n${M}`);
    for (let end = 1; end < file.lastIndexOf('ENDCHAR') + 'ENDCHAR'.length; end++) {
      const cut = file.slice(0, end);
      await expectFormatError(() => Font.register(cut), cut.trim().split('\n').length, '');
    }
  });

  it('refuses more than 64 MB, as text and as bytes', async () => {
    for (const file of [new Uint8Array(2 ** 26 + 1), ' '.repeat(2 ** 26 + 1)])
      await expectFormatError(() => Font.register(file), undefined, 'more than 64 MB');
  });

  it('accepts bytes of any type, and says what to do with a Response', async () => {
    const bytes = new TextEncoder().encode(`...${tiny()}`).subarray(3);
    for (const file of [bytes, bytes.slice().buffer, [...bytes], new DataView(bytes.buffer, 3)])
      expect(lineOf(await Font.register(file), 'L')).to.deep.equal(L);
    const error = await Font.register(new Response(bytes)).catch((thrown) => thrown);
    expect(error.message).to.contain('not a Response; await its arrayBuffer() first');
  });

  const BAD = [
    ['another kind of file', 'GIF89a', 1, 'expected STARTFONT'],
    ["a file's name", 'fonts/5x7.bdf', 1, "give a file's content"],
    ['a cut in a bitmap', tiny().split('e0')[0], 11, 'ends before the end of a bitmap'],
    [
      'a cut between glyphs',
      tiny().replace('ENDFONT', '').replace('CHARS 1', 'CHARS 2'),
      13,
      '1 of 2 glyphs',
    ],
    ['a huge glyph', tiny().replace('BBX 3 2', 'BBX 3 999999999'), 9, 'BBX needs'],
    ['a negative size', tiny().replace('BBX 3', 'BBX -3'), 9, 'negative size'],
    ['a missing field', tiny().replace('ENCODING 76', ''), 10, 'ENCODING is missing'],
  ];
  for (const [name, source, line, cause] of BAD) {
    it(`names the line and the cause of ${name}`, () =>
      expectFormatError(() => Font.register(source), line, cause));
  }
});
