// The expected values are those of Pango 1.50. The conformance checks compare many more cases with it.
import { expect } from 'chai';
import { Font, Layout } from 'gdk-elements/gdk';
import { sketchLayout, tiny } from './support.js';

const bitmapFont = Font.builtIn('6x13');

/** Wraps `text` wherever that is allowed, and marks each break with `¦`. */
function withBreaks(text, wrap = 'word') {
  const layout = new Layout(bitmapFont, text, { width: 1, wrap });
  const startsLine = (i) => i > 0 && layout.indexToPos(i).y > layout.indexToPos(i - 1).y;
  return text.replace(/./gs, (unit, i) => (startsLine(i) ? `¦${unit}` : unit));
}

for (const [name, font] of [
  ['a bitmap font', bitmapFont],
  ['a font from Font.load', Font.load('Sans 12')],
  ['a system font', Font.fromDescription('Sans 12')],
]) {
  describe(`Unicode in a layout with ${name}`, () => {
    const sketch = (text) => sketchLayout(new Layout(font, text));

    it('gives invisible characters no glyph and no width', () => {
      const invisible =
        '\u00ad\u034f\u061c\u180e\u200b\u200c\u200d\u200e\u202a\u202c\u2060\u2064\u2066\u2068\u2069\ufe00\ufe0f\ufeff\u{e0001}\u{e0100}';
      for (const character of invisible)
        expect(sketch(`${character}nA${character}V`.replace(/^\u061c/, '')), escape(character)).to.deep.equal(
          sketch('nAV'),
        );
    });

    it('draws a letter and its combining accent as the accented letter', () => {
      expect(sketch('Cre\u0300me bru\u0302le\u0301e')).to.deep.equal(sketch('Crème brûlée'));
    });

    it('orders right-to-left text from the right, and aligns it at the right', () => {
      const layout = new Layout(font, 'אב 12 ab', { width: 200 });
      const centre = (i) => layout.indexToPos(i).x + layout.indexToPos(i).width / 2;
      expect([0, 1, 3, 4, 6, 7].sort((a, b) => centre(a) - centre(b))).to.deep.equal([6, 7, 3, 4, 1, 0]);
      expect(layout.indexToPos(0).x).to.equal(200);
      expect(layout.indexToPos(0).width).to.be.below(0);
    });

    it('mirrors brackets in right-to-left text', () => {
      expect(sketch('\u200f(1)')).to.deep.equal(sketch('(1)'));
    });
  });
}

describe('characters that a bitmap font lacks', () => {
  it('puts an accent on its letter if the font has only the two parts', async () => {
    const accent = 'STARTCHAR acute\nENCODING 769\nDWIDTH 4 0\nBBX 1 1 2 1\nBITMAP\n80\nENDCHAR\nENDFONT';
    const font = await Font.register(
      tiny('accents').replace('CHARS 1', 'CHARS 2').replace('ENDFONT', accent),
    );
    for (const text of ['L\u0301', 'Ĺ'])
      expect(sketchLayout(new Layout(font, text))).to.deep.equal(['#.#.', '###.', '....']);
  });

  it('draws one default glyph for a missing accented letter, and a blank for a missing space', () => {
    const sketch = (text) => sketchLayout(new Layout(bitmapFont, text));
    expect(sketch('ő가a\u3000b')).to.deep.equal(sketch('ЖЖa b'));
  });
});

describe('line breaks', () => {
  for (const [rule, ...examples] of [
    ['closing punctuation does not start a line', '中：¦中；¦中》¦中％¦中、¦中。¦中】¦中・¦中々¦中'],
    ['small kana do not start a line', 'あぁ¦いぃ¦カヵ¦クㇰ¦ｱｧ¦アー¦ア'],
    ['opening punctuation does not end a line', '中¦《中¦【中¦〔中¦＄中', 'a¦（b'],
    ['full-width digits and letters break like ideographs', '１¦２¦Ａ¦Ｂ'],
    ['numbers stay together with their signs', '$(1,000.50)% ¦-5 ¦1/2 ¦a/¦2'],
    ['no-break spaces and word joiners hold', '1\u202f000\u00a0km ¦中\u2060中 ¦a\u2011b'],
    ['hyphens, dashes and zero-width spaces allow a break', 'a-¦b¦—¦c\u200b¦d\u00ad¦e'],
    ['emoji break between sequences only', '👨\u200d👩\u200d👧¦👍🏽¦🇩🇪¦🇫🇷'],
    ['Thai breaks between words', 'ผม¦ชอบ¦แมว'],
  ]) {
    it(rule, () => {
      for (const example of examples) expect(withBreaks(example.replaceAll('¦', ''))).to.equal(example);
    });
  }

  it('never splits a letter from its accent, even when wrapping at characters', () => {
    for (const wrap of ['char', 'word-char'])
      expect(withBreaks('e\u0301x\u0301y', wrap)).to.equal('e\u0301¦x\u0301¦y');
  });
});
