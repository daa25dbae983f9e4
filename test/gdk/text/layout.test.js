import { expect } from 'chai';
import fc from 'fast-check';
import { Font, Layout } from 'gdk-elements/gdk';
import { between } from '../../arbitraries.js';
import { canvas, fetchBytes, OWN_FONT_FILE, pixelsOf, sketchOf } from '../support.js';

describe('Layout', () => {
  let font;
  before(async () => (font = await Font.register(await fetchBytes(OWN_FONT_FILE))));

  /** Expects the layout to draw the same pixels as these strings, one on each line, each starting at its `x`. */
  function expectLines(layout, lines) {
    const [actual, expected] = [canvas(80, 50), canvas(80, 50)];
    actual.pixmap.drawLayout(actual.gc, 2, 1, layout);
    lines.forEach(([x, text], row) =>
      expected.pixmap.drawString(font, expected.gc, 2 + x, 1 + font.ascent + 12 * row, text),
    );
    expect(sketchOf(actual.pixmap)).to.deep.equal(sketchOf(expected.pixmap));
    expect(layout.getPixelSize().height).to.equal(12 * lines.length);
  }

  it('starts a line at every kind of line end, and is one line high when empty', () => {
    for (const end of ['\n', '\r\n', '\r', '\u2028'])
      expectLines(new Layout(font, `12${end}34`), [
        [0, '12'],
        [0, '34'],
      ]);
    expect(new Layout(font, '').getPixelSize()).to.deep.equal({ width: 0, height: 12 });
  });

  it('wraps between words, and aligns in the width', () => {
    const layout = new Layout(font, '22 33 44', { width: 31 });
    expectLines(layout, [
      [0, '22 33'],
      [0, '44'],
    ]);
    expect(layout.getPixelSize().width).to.equal(27);
    layout.setAlignment('center');
    expectLines(layout, [
      [2, '22 33'],
      [10, '44'],
    ]);
    layout.setAlignment('right');
    expectLines(layout, [
      [4, '22 33'],
      [19, '44'],
    ]);
    layout.setWidth(-1);
    layout.setText('2\n33');
    expectLines(layout, [
      [6, '2'],
      [0, '33'],
    ]);
    expect(layout.getText()).to.equal('2\n33');
  });

  it('lets a long word stick out, unless told to break it', () => {
    const layout = new Layout(font, '2222 3', { width: 20 });
    expectLines(layout, [
      [0, '2222'],
      [0, '3'],
    ]);
    layout.setWrap('word-char');
    expectLines(layout, [
      [0, '222'],
      [0, '2 3'],
    ]);
  });

  it('draws all of its ink inside the ink box, and touches each side', () => {
    const text = fc.string({ unit: fc.constantFrom(...'12Wfj_é \n\t'), maxLength: 6 });
    const property = fc.property(
      text,
      between(-1, 40),
      fc.constantFrom('left', 'center', 'right'),
      (tail, width, align) => {
        const layout = new Layout(font, `g${tail}`, { width, align });
        const { pixmap, gc } = canvas(300, 90);
        pixmap.drawLayout(gc, 100, 3, layout);
        const rows = sketchOf(pixmap);
        const inked = rows.filter((row) => row.includes('#'));
        const { ink } = layout.getPixelExtents();
        expect([ink.x, ink.y, ink.x + ink.width - 1, ink.y + ink.height - 1]).to.deep.equal([
          Math.min(...inked.map((row) => row.indexOf('#'))) - 100,
          rows.indexOf(inked[0]) - 3,
          Math.max(...inked.map((row) => row.lastIndexOf('#'))) - 100,
          rows.lastIndexOf(inked.at(-1)) - 3,
        ]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('lays out a text of 200,000 lines', () => {
    expect(new Layout(font, '22 '.repeat(200_000), { width: 20 }).getLineCount()).to.equal(200_000);
  });

  it('draws in the given colours without changing the context', () => {
    const { pixmap, gc } = canvas(7, 12);
    pixmap.drawLayoutWithColors(gc, 0, 0, new Layout(font, '2'), 'red', 'blue');
    expect([...new Set(pixelsOf(pixmap))]).to.have.members([0xff0000, 0xff, 0]);
    expect(gc.foreground.pixel).to.equal(0xffffff);
  });

  it('names a bad argument, and changes nothing', () => {
    const layout = new Layout(font, '22');
    const { pixmap, gc } = canvas(20, 20);
    for (const [call, name] of [
      [() => new Layout('Sans 12', ''), 'font'],
      [() => new Layout(font, '', 100), 'options'],
      [() => new Layout(font, '', { alignment: 'left' }), 'a key of options'],
      [() => layout.setText(12), 'text'],
      [() => layout.setWidth('wide'), 'width'],
      [() => layout.setAlignment('justify'), 'align'],
      [() => pixmap.drawLayout(gc, 0, 0, '22'), 'layout'],
      [() => pixmap.drawLayoutWithColors(gc, 0, 0, layout, 'rde', 'blue'), 'foreground'],
    ])
      expect(call).to.throw(`${name} must be`);
    expect(pixelsOf(pixmap).some(Boolean)).to.equal(false);
    expectLines(layout, [[0, '22']]);
  });
});
