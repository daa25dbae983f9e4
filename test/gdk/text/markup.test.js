import { expect } from 'chai';
import fc from 'fast-check';
import { escapeMarkup, Font, FormatError, GC, Layout, Pixmap } from 'gdk-elements/gdk';
import { expectFormatError, pixelsOf, sketchOf } from '../support.js';
import { drawn, sketchLayout, tiny, withMarkup } from './support.js';

const font = Font.builtIn('5x7');
const sketchMarkup = (markup) => sketchLayout(withMarkup(font, markup));

describe('Layout.setMarkup', () => {
  it('removes tags and comments, and decodes entities', () => {
    const markup = '<markup><b >a</b ><!-- <i> --><u/>&lt;&gt;&amp;&quot;&apos;&#65;&#x1F600; > </markup>';
    expect(withMarkup(font, markup).getText()).to.equal('a<>&"\'A😀 > ');
  });

  it('imitates bold and italic in a bitmap font, and draws lines under and through it', () => {
    expect(sketchMarkup('T<b>T</b><i>T</i><u>T</u><s>T</s>')).to.deep.equal([
      '###..####...###.###..###..',
      '.#....##.....#...#....#...',
      '.#....##....#....#....#...',
      '.#....##....#....#...#####',
      '.#....##....#....#....#...',
      '.#....##....#....#....#...',
      '................#####.....',
    ]);
  });

  it('uses the bold variant of a bitmap font once it is registered', async () => {
    const name = (weight, width) => `-test-family-${weight}-r-normal--3-30-75-75-p-${width}-iso8859-1`;
    const regular = await Font.register(tiny(name('medium', 40)));
    expect(sketchLayout(withMarkup(regular, '<b>L</b>'))).to.deep.equal(['##...', '####.', '.....']);
    const bold = await Font.register(tiny(name('bold', 50)).replace('80\n', 'a0\n'));
    expect(sketchLayout(withMarkup(regular, '<b>L</b>'))).to.deep.equal(['#.#.', '###.', '....']);
    expect(sketchLayout(withMarkup(bold, '<span weight="normal">L</span>'))[0]).to.equal('#...');
  });

  it('accepts the spellings of weights and styles that Pango accepts', () => {
    for (const [attributes, same] of [
      ['weight="bold"', '<b>T</b>'],
      ["font_weight = 'Semi-Bold'", '<b>T</b>'],
      ['weight="800" style="Oblique"', '<i><b>T</b></i>'],
      ['weight="light" font-style="normal"', 'T'],
    ])
      expect(sketchMarkup(`<span ${attributes}>T</span>`), attributes).to.deep.equal(sketchMarkup(same));
  });

  it('colours nested spans, and returns to the outer colour after them', () => {
    const markup = '<span color="&#35;f00" background="blue">_<span foreground="yellow">_</span>_</span>_';
    const pixmap = drawn(withMarkup(font, markup), 20, 7);
    const row = (y) => [0, 5, 10, 15].map((x) => pixmap.getPixel(x, y));
    expect(row(6)).to.deep.equal([0xff0000, 0xffff00, 0xff0000, 0xffffff]);
    expect(row(0)).to.deep.equal([0xff, 0xff, 0xff, 0]);
  });

  it("uses the context's foreground on a bitmap, whatever colours the markup has", () => {
    const bitmap = new Pixmap(5, 7, 1);
    const layout = withMarkup(font, '<span foreground="red" background="blue">T</span>');
    bitmap.drawLayout(new GC(bitmap, { foreground: 1 }), 0, 0, layout);
    expect(sketchOf(bitmap)).to.deep.equal(sketchMarkup('T'));
  });

  it('is undone by setText', () => {
    const layout = withMarkup(font, '<u>old</u>');
    layout.setText('<u>');
    expect(sketchLayout(layout)).to.deep.equal(sketchLayout(new Layout(font, '<u>')));
  });

  it('names the line, the column and the cause of a fault, and leaves the layout unchanged', async () => {
    const layout = withMarkup(font, '<b>kept</b>');
    const before = pixelsOf(drawn(layout, 30, 7));
    for (const [markup, line, cause] of [
      ['a & b', 1, 'column 3, "&" is not a known entity'],
      ['&nbsp;', 1, 'column 1, "&nbsp;"'],
      ['&#xD800;', 1, '"&#xD800;"'],
      ['&#1114112;', 1, '"&#1114112;"'],
      ['&#0;', 1, '"&#0;"'],
      ['1\r\n2 < 3', 2, 'column 3, "< 3" is not a valid tag'],
      ['<span weight=bold>x</span>', 1, 'is not a valid tag'],
      ['a\n\n <b>x', 3, 'column 2, <b> is never closed'],
      ['<b><i>x</b></i>', 1, 'column 8, expected </i>'],
      ['x</b>', 1, '"</b>" has no opening tag'],
      ['<big>x</big>', 1, '"<big>" is not supported'],
      ['<constructor/>', 1, 'is not supported'],
      ['<b color="red">x</b>', 1, '<b> cannot have the attribute "color"'],
      ['<span size="9">x</span>', 1, '"size" is not supported'],
      ['<span foreground="rde">x</span>', 1, 'foreground must be a colour, not "rde"'],
      ['<span weight="fat">x</span>', 1, 'weight must be'],
      ['<span style="bold">x</span>', 1, 'style must be'],
      ['<span color="red" foreground="red">x</span>', 1, 'given twice'],
    ])
      await expectFormatError(() => layout.setMarkup(markup), line, cause);
    expect(() => layout.setMarkup(null)).to.throw(TypeError, 'markup must be a string');
    expect(layout.getText()).to.equal('kept');
    expect(pixelsOf(drawn(layout, 30, 7))).to.deep.equal(before);
  });

  it('either accepts any string or throws a FormatError', () => {
    const piece = fc.constantFrom(
      '<',
      '>',
      '/',
      'b',
      '<b>',
      '</b>',
      '<span',
      ' color="red"',
      '&',
      '#',
      '6',
      ';',
      '"',
    );
    const property = fc.property(fc.string({ unit: piece, maxLength: 8 }), (markup) => {
      try {
        expect(withMarkup(font, markup).getLineCount()).to.equal(1);
      } catch (error) {
        expect(error).to.be.instanceOf(FormatError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('escapeMarkup', () => {
  it('gives the same result as g_markup_escape_text', () => {
    expect(escapeMarkup('<>&\'"\x01\t\n\x7f\x85é')).to.equal('&lt;&gt;&amp;&apos;&quot;&#x1;\t\n&#x7f;\x85é');
  });

  it('makes setMarkup show any text as it is', () => {
    const unit = fc.oneof(
      fc.constantFrom(...'<>&;#"\'\r\0', '&amp;'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    );
    const property = fc.property(fc.string({ unit }), (text) => {
      expect(withMarkup(font, `<b>${escapeMarkup(text)}</b>`).getText()).to.equal(text);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
