import { expect } from 'chai';
import { Font, GC, Layout, Pixmap, Region } from 'gdk-elements/gdk';
import { canvas, pixelsOf, sketchOf } from '../support.js';
import { drawn, sketchLayout, withMarkup, written } from './support.js';

const SAMPLE = 'Time 0123456789 ms';
const sans = Font.fromDescription('Sans 12');
const widthOf = (font, text) => new Layout(font, text).getPixelSize().width;
const sketchIn = (description) => sketchLayout(new Layout(Font.fromDescription(description), SAMPLE)).join();

function isInstalled(family) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  const widths = ['serif', 'monospace'].map((generic) => {
    context.font = `100px "${family}", ${generic}`;
    return context.measureText(SAMPLE).width;
  });
  return widths[0] === widths[1];
}

async function runWorker(message) {
  const worker = new Worker(new URL('fixtures/layout-worker.js', import.meta.url), { type: 'module' });
  const { data } = await new Promise((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = reject;
    worker.postMessage(message);
  }).finally(() => worker.terminate());
  return data;
}

describe('Font.fromDescription', () => {
  it('reads descriptions as Pango does, and completes them from Sans 10', () => {
    for (const [description, ...same] of [
      ['Sans 10', '', 'Sans', 'sans-serif 10', ' SANS,10 ', 'Normal', 'Sans 0', 'No Such "Font"\\, Sans 10'],
      ['Sans Bold Italic 12', 'Italic Bold 16px', 'Sans, bold oblique 12.0'],
      ['Monospace 9', 'mono 9'],
    ])
      for (const each of same) expect(sketchIn(each), each).to.equal(sketchIn(description));
    expect(sketchIn('Sans Bold 10')).not.to.equal(sketchIn('Sans 10'));
    expect(sketchIn('Sans Italic 10')).not.to.equal(sketchIn('Sans 10'));
    expect(() => Font.fromDescription(12)).to.throw(TypeError, 'description must be a string');
  });

  it('keeps its name, and warns only about a size that it had to reduce', () => {
    expect([sans.name, sans.warnings]).to.deep.equal(['Sans 12', []]);
    const huge = Font.fromDescription('Sans 99999');
    expect(huge.warnings).to.deep.equal(['the size is reduced to 1024 pixels']);
    expect(huge.ascent).to.equal(Font.fromDescription('Sans 1024px').ascent);
  });

  it('gives the same pixels for markup as for the same style in the description', () => {
    const marked = sketchLayout(withMarkup(sans, `<b><i>${SAMPLE}</i></b>`));
    expect(marked.join()).to.equal(sketchIn('Sans Bold Italic 12'));
  });

  it('works with drawString, without antialiasing', () => {
    expect(new Set(pixelsOf(written(sans, '0123', 60, 20, 15)))).to.deep.equal(new Set([0, 0xffffff]));
    expect(sans.stringWidth('00')).to.equal(widthOf(sans, '00'));
  });

  it('works in a worker', async () => {
    const { size, shades } = await runWorker({ description: 'Sans 12', hasCanvas: true });
    expect(size).to.deep.equal(new Layout(sans, SAMPLE).getPixelSize());
    expect(shades).to.be.above(20);
  });

  it('gives a built-in font and a warning where there is no canvas', async () => {
    const { size, shades, name, warnings } = await runWorker({ description: 'Sans', hasCanvas: false });
    expect([size, shades, name]).to.deep.equal([{ width: 108, height: 13 }, 2, 'Sans']);
    expect(warnings.join()).to.contain('a built-in font stands in for "Sans"');
  });
});

describe('layouts in DejaVu Sans', () => {
  before(function () {
    if (!isInstalled('DejaVu Sans')) this.skip();
  });

  it('have the sizes and baselines that GTK 2.24 gives', () => {
    for (const [style, width, height, baseline] of [
      ['7', 103, 12, 9],
      ['8', 118, 13, 10],
      ['9', 135, 15, 12],
      ['10', 141, 17, 13],
      ['Bold 12', 193, 19, 15],
    ]) {
      const font = Font.fromDescription(`DejaVu Sans ${style}`);
      expect([new Layout(font, SAMPLE).getPixelSize(), font.ascent], style).to.deep.equal([
        { width, height },
        baseline,
      ]);
    }
    // The descent at this size is 11.006 pixels, which Pango rounds up.
    expect(Font.fromDescription('DejaVu Sans 35').descent).to.equal(12);
  });

  it('have the kerning and ligatures that GTK 2.24 gives', () => {
    const font = Font.fromDescription('DejaVu Sans 10');
    expect(['AVATAR', 'To', 'office'].map((text) => widthOf(font, text))).to.deep.equal([49, 14, 36]);
  });

  it('join Arabic letters, also where their colour changes', () => {
    const font = Font.fromDescription('DejaVu Sans 20');
    const joined = sketchLayout(new Layout(font, 'سبب'));
    const countBlankColumns = (rows) =>
      [...rows[0]].slice(3, -3).filter((_, x) => rows.every((row) => row[x + 3] === '.')).length;
    expect(countBlankColumns(joined)).to.equal(0);
    expect(countBlankColumns(sketchLayout(new Layout(font, 'س\u200cب\u200cب')))).to.be.above(0);
    expect(sketchLayout(withMarkup(font, 'س<span foreground="red">ب</span>ب'))).to.deep.equal(joined);
  });

  it('pick up a web font that is loaded later', async () => {
    const before = widthOf(Font.fromDescription('Late Font 10'), 'iii');
    const face = await new FontFace('Late Font', 'local("DejaVu Sans Mono")').load();
    document.fonts.add(face);
    const after = widthOf(Font.fromDescription('Late Font 10'), 'iii');
    document.fonts.delete(face);
    expect([before < 20, after]).to.deep.equal([true, 24]);
  });
});

describe('antialiased layouts', () => {
  const layout = new Layout(sans, 'Sag 8');
  const [WIDTH, HEIGHT] = [60, 24];
  const coverage = pixelsOf(drawn(layout, WIDTH, HEIGHT)).map((pixel) => pixel & 255);

  /** Expects the full text at the pixels that `isShown` accepts, and nothing at the others. */
  function expectOnlyWhere(pixmap, isShown) {
    const expected = coverage.map((alpha, i) =>
      isShown(i % WIDTH, Math.floor(i / WIDTH)) ? alpha * 0x010101 : 0,
    );
    expect(pixelsOf(pixmap)).to.deep.equal(expected);
  }

  it("blend their colour with what is below, and ignore the context's function", () => {
    expect(new Set(coverage).size).to.be.above(20);
    const { pixmap, gc } = canvas(WIDTH, HEIGHT, { foreground: 'blue' });
    pixmap.drawRectangle(gc, true, 0, 0, -1, -1);
    gc.setFunction('xor');
    pixmap.drawLayoutWithColors(gc, 0, 0, layout, 'red', null);
    expect(pixelsOf(pixmap)).to.deep.equal(coverage.map((alpha) => (alpha << 16) | (255 - alpha)));
  });

  it('obey a clip region, a clip mask and a stipple', () => {
    const { pixmap, gc } = canvas(WIDTH, HEIGHT);
    gc.setClipRegion(Region.rectangle({ x: 2, y: 0, width: 20, height: 11 }));
    gc.setClipOrigin(3, 0);
    pixmap.drawLayout(gc, 0, 0, layout);
    expectOnlyWhere(pixmap, (x, y) => x >= 5 && x < 25 && y < 11);

    const stripes = Pixmap.fromBitmapData(new Uint8Array(8 * HEIGHT).fill(0x55), WIDTH, HEIGHT);
    for (const values of [{ clipMask: stripes }, { fill: 'stippled', stipple: stripes }])
      expectOnlyWhere(drawn(layout, WIDTH, HEIGHT, values), (x) => x % 2 === 0);
  });

  it('are cut off at every edge of the drawable', () => {
    const { pixmap, gc } = canvas(20, 4);
    pixmap.drawLayout(gc, -5, -8, layout);
    pixmap.drawLayout(gc, 1e300, -1e300, layout);
    const expected = pixelsOf(pixmap).map(
      (_, i) => coverage[(8 + Math.floor(i / 20)) * WIDTH + 5 + (i % 20)],
    );
    expect(pixelsOf(pixmap).map((pixel) => pixel & 255)).to.deep.equal(expected);
  });

  it('are thresholded on a bitmap', () => {
    const bitmap = new Pixmap(WIDTH, HEIGHT, 1);
    bitmap.drawLayout(new GC(bitmap, { foreground: 1 }), 0, 0, layout);
    expect(pixelsOf(bitmap)).to.deep.equal(coverage.map((alpha) => (alpha >= 104 ? 0xffffff : 0)));
  });

  it('report the exact box around their ink', () => {
    const rows = sketchOf(drawn(layout, WIDTH, HEIGHT));
    const inked = rows.filter((row) => row.includes('#'));
    const x = Math.min(...inked.map((row) => row.indexOf('#')));
    const width = Math.max(...inked.map((row) => row.lastIndexOf('#'))) + 1 - x;
    expect(layout.getPixelExtents().ink).to.deep.equal({
      x,
      y: rows.indexOf(inked[0]),
      width,
      height: inked.length,
    });
  });
});
