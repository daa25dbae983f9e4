import { expect } from 'chai';
import { Font } from 'gdk-elements/gdk';
import {
  canvas,
  expectFormatError,
  fetchBytes,
  OWN_FONT_FILE,
  pipe,
  pixelsOf,
  SAVED_AS,
  sketchOf,
} from '../support.js';

const NAME = '-sample-blocks-medium-r-normal--12-120-75-75-p-50-iso8859-1';
const HELVETICA = '-*-helvetica-bold-r-normal--*-120-*-*-*-*-iso8859-1';
const SAMPLE = 'String 1234 W_fjo´é!';

const tiny = (name = 'tiny') => `STARTFONT 2.1
COMMENT By André
FONT ${name}
FONTBOUNDINGBOX 3 3 0 -1
CHARS 1
STARTCHAR L
ENCODING 76
DWIDTH 4 0
BBX 3 2 0 0
BITMAP
80
e0
ENDCHAR
ENDFONT
`;

const fixture = (name) => fetchBytes(`/test/gdk/text/fixtures/${name}.pcf.gz`);

function written(font, text, width = 120, height = 16, baseline = 11) {
  const { pixmap, gc } = canvas(width, height);
  pixmap.drawString(font, gc, 0, baseline, text);
  return pixmap;
}

const portrait = (font) => [
  font.name,
  font.ascent,
  font.descent,
  font.stringExtents(SAMPLE),
  sketchOf(written(font, SAMPLE)),
];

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

  const BAD = [
    ['another kind of file', 'GIF89a', 1, 'expected STARTFONT'],
    ['a cut in a bitmap', tiny().split('e0')[0], 11, 'ends before the end of a bitmap'],
    ['a cut at the end', tiny().replace('ENDFONT', ''), 13, 'ends before ENDFONT'],
    ['too few glyphs', tiny().replace('CHARS 1', 'CHARS 2000000000'), 14, 'expected STARTCHAR'],
    ['too few rows', tiny().replace('BBX 3 2', 'BBX 3 3'), 13, 'expected a row of 3 bits'],
    ['too many rows', tiny().replace('BBX 3 2', 'BBX 3 1'), 12, 'expected ENDCHAR'],
    ['a short row', tiny().replace('BBX 3', 'BBX 9'), 11, 'expected a row of 9 bits'],
    ['a huge glyph', tiny().replace('BBX 3 2', 'BBX 3 999999999'), 9, 'BBX needs'],
    ['a negative size', tiny().replace('BBX 3', 'BBX -3'), 9, 'negative size'],
    ['a missing field', tiny().replace('ENCODING 76', ''), 10, 'ENCODING is missing'],
  ];
  for (const [name, source, line, cause] of BAD) {
    it(`names the line and the cause of ${name}`, () =>
      expectFormatError(() => Font.register(source), line, cause));
  }
});

describe('PCF fonts', () => {
  for (const layout of ['usual', 'little-endian', 'swapped-shorts', 'swapped-words']) {
    it(`reads the ${layout} layout as the BDF file that it came from`, async () => {
      const expected = portrait(await Font.register(await fetchBytes(OWN_FONT_FILE)));
      expect(portrait(await Font.register(await fixture(layout)))).to.deep.equal(expected);
    });
  }

  it('reads a file that is not gzipped, and keeps no hold on its bytes', async () => {
    const expected = portrait(await Font.register(await fixture('usual')));
    const file = await pipe(await fixture('usual'), new DecompressionStream('gzip'));
    const font = await Font.register(file);
    file.fill(0);
    expect(portrait(font)).to.deep.equal(expected);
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

  it("knows X's fixed font, even after falling back for it", async () => {
    const fallback = Font.load('fixed');
    expect(fallback.stringWidth('iii')).to.equal(fallback.stringWidth('WWW'));
    const font = await Font.register(tiny('-Misc-Fixed-Medium-R-SemiCondensed--13-120-75-75-C-60-ISO8859-1'));
    expect(Font.load('fixed')).to.equal(font);
  });
});

describe('system fonts', () => {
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
