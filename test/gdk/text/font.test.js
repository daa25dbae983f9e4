import { expect } from 'chai';
import { Font } from 'gdk-elements/gdk';
import {
  canvas,
  expectFormatError,
  fetchBytes,
  OWN_FONT_FILE,
  pipe,
  pixelsOf,
  sketchOf,
} from '../support.js';
import { tiny, written } from './support.js';

const NAME = '-sample-blocks-medium-r-normal--12-120-75-75-p-50-iso8859-1';
const HELVETICA = '-*-helvetica-bold-r-normal--*-120-*-*-*-*-iso8859-1';
const SAMPLE = 'String 1234 W_fjo´é!';

const fixture = (name) => fetchBytes(`/test/gdk/text/fixtures/${name}.pcf.gz`);

const snapshot = (font) => [
  font.name,
  font.ascent,
  font.descent,
  font.stringExtents(SAMPLE),
  sketchOf(written(font, SAMPLE)),
];

describe('PCF fonts', () => {
  for (const layout of ['usual', 'little-endian', 'swapped-shorts', 'swapped-words']) {
    it(`reads the ${layout} layout as the BDF file that it came from`, async () => {
      const expected = snapshot(await Font.register(await fetchBytes(OWN_FONT_FILE)));
      expect(snapshot(await Font.register(await fixture(layout)))).to.deep.equal(expected);
    });
  }

  it('reads a file that is not gzipped, and does not depend on its bytes afterwards', async () => {
    const expected = snapshot(await Font.register(await fixture('usual')));
    const file = await pipe(await fixture('usual'), new DecompressionStream('gzip'));
    const font = await Font.register(file);
    file.fill(0);
    expect(snapshot(font)).to.deep.equal(expected);
  });

  it('reads 16-bit metrics and codes', async () => {
    const usual = await Font.register(await fixture('usual'));
    const wide = await Font.register(await fixture('wide'));
    expect(wide.stringWidth('W')).to.equal(200);
    expect(sketchOf(written(wide, 'S☺Ā'))).to.deep.equal(sketchOf(written(usual, 'Sé?')));
  });

  it('names the cause when a file is cut off', async () => {
    const packed = await fixture('usual');
    const file = await pipe(packed, new DecompressionStream('gzip'));
    await expectFormatError(
      () => Font.register(file.subarray(0, 900)),
      undefined,
      'PCF: the file ends at byte 900',
    );
    await expectFormatError(() => Font.register(packed.subarray(0, 200)), undefined, 'cut off');
  });

  it('stops unpacking at 64 MB', async () => {
    const bomb = await pipe(new Uint8Array(65 * 2 ** 20), new CompressionStream('gzip'));
    await expectFormatError(() => Font.register(bomb), undefined, 'more than 64 MB');
  });
});

describe('Font.load', () => {
  it('finds a registered font by name, with wildcards and in any case', async () => {
    const font = await Font.register(await fetchBytes(OWN_FONT_FILE));
    for (const name of [NAME, '-*-BLOCKS-*', '*blocks*-1?-*', '-*-*-*-r-*--12-*-*-*-p-50-*-*', `${NAME}*`]) {
      expect(Font.load(name), name).to.equal(font);
    }
    for (const name of ['blocks', '-*-blocks-bold-*', `${NAME}?`])
      expect(Font.load(name), name).not.to.equal(font);
  });

  it('is not slowed by many wildcards', async () => {
    const font = await Font.register(tiny('a'.repeat(200)));
    expect(Font.load(`${'*a'.repeat(100)}b`)).not.to.equal(font);
  });

  it("knows X's fixed font, even after returning a substitute for it", async () => {
    const fallback = Font.load('fixed');
    expect(fallback.stringWidth('iii')).to.equal(fallback.stringWidth('WWW'));
    const font = await Font.register(tiny('-Misc-Fixed-Medium-R-SemiCondensed--13-120-75-75-C-60-ISO8859-1'));
    expect(Font.load('fixed')).to.equal(font);
  });
});

describe('system fonts from Font.load', () => {
  it('draws in one colour, inside the extents', () => {
    const font = Font.load(HELVETICA);
    const pixmap = written(font, 'String 1', 120, 30, 20);
    expect(new Set(pixelsOf(pixmap))).to.deep.equal(new Set([0, 0xffffff]));
    const { lbearing, rbearing, width, ascent, descent } = font.stringExtents('String 1');
    expect(width).to.be.within(35, 65);
    const ink = pixelsOf(pixmap).flatMap((pixel, i) =>
      pixel ? { x: i % 120, y: Math.floor(i / 120) - 20 } : [],
    );
    expect(ink.length).to.be.within(80, 350);
    expect(
      ink.filter(({ x, y }) => x < lbearing || x >= rbearing || y < -ascent || y >= descent),
    ).to.deep.equal([]);
    expect(font.ascent + font.descent).to.be.within(11, 18);
  });

  it('takes the size from pixels or points, wherever the wildcards leave it', () => {
    const widthIn = (name) => Font.load(name).stringWidth('String');
    const large = widthIn('-*-helvetica-bold-r-normal--24-*-*-*-*-*-iso8859-1');
    expect(widthIn('-*-helvetica-bold-r-*--96-*') / large).to.be.within(3.6, 4.4);
    expect(large / widthIn(HELVETICA)).to.be.within(1.7, 2.3);
    const others = [
      HELVETICA.replace('120', '240'),
      '-*-helvetica-bold-*-24-*',
      '*helvetica-bold*240*iso8859-1',
    ];
    expect(others.map(widthIn)).to.deep.equal([large, large, large]);
  });

  it('takes the weight and the slant from the name', () => {
    const sketches = ['medium-r', 'bold-r', 'medium-i'].map((style) =>
      sketchOf(written(Font.load(`-*-times-${style}-*-14-*`), 'String')).join(),
    );
    expect(new Set(sketches).size).to.equal(3);
  });

  it('works in a worker', async () => {
    const worker = new Worker(new URL('fixtures/font-worker.js', import.meta.url), { type: 'module' });
    const { data } = await new Promise((resolve, reject) => {
      worker.onmessage = resolve;
      worker.onerror = reject;
      worker.postMessage(HELVETICA);
    }).finally(() => worker.terminate());
    expect(data.filter((byte, i) => byte && i % 4 === 0).length).to.be.within(80, 350);
  });
});

describe('drawString', () => {
  it("uses the context's font when given none", async () => {
    const { pixmap, gc } = canvas(4, 2, { font: await Font.register(tiny()) });
    pixmap.drawString(null, gc, 1, 2, 'L');
    expect(sketchOf(pixmap)).to.deep.equal(['.#..', '.###']);
  });
});
