import { expect } from 'chai';
import fc from 'fast-check';
import { FormatError, Pixbuf, toPng } from 'gdk-elements/gdk';
import { between } from '../../arbitraries.js';
import { chunk, deflate, END, fileOf, headerOf } from '../formats/png-files.js';
import { expectFormatError, rowsOf, SAVED_AS } from '../support.js';
import { anyPixbuf, pixbufOf } from './support.js';

const XPM = '/* XPM */\n/* é */\nstatic char *a[] = {\n"2 1 2 1",\n". c None",\n"x c red",\n".x"};\n';
/** Each pixel's pass in an interlaced PNG. */
const PASSES = '16462646 77777777 56565656 77777777 36463646 77777777 56565656 77777777'.split(' ');

/** A GIF of `width` by 2 pixels, of which only the first is drawn. */
// prettier-ignore
const wideGif = (width) => [
  ...new TextEncoder().encode('GIF89a'), width & 255, width >> 8, 2, 0, 0x80, 0, 0, 255, 0, 0, 0, 0, 0,
  0x2c, 0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, 0x44, 1, 0, 0x3b,
];

/** A PNG whose filters and filtered bytes repeat `noise`. Any such bytes make a valid picture. */
async function pngOf({ width, height, type, depth, interlace = 0, noise = [1], chunks = [] }) {
  const samples = [1, 0, 3, 1, 2, 0, 4][type];
  const lines = [];
  const next = () => noise[lines.length % noise.length];
  for (const pass of interlace ? '1234567' : '0')
    for (let y = 0; y < height; y++) {
      const count = Array.from({ length: width }).filter(
        (_, x) => !interlace || PASSES[y % 8][x % 8] === pass,
      ).length;
      if (count) lines.push(next() % 5);
      for (let bits = 0; bits < count * samples * depth; bits += 8) lines.push(next());
    }
  const packed = await deflate(lines);
  const pixels = [chunk('IDAT', packed.subarray(0, 5)), chunk('IDAT', packed.subarray(5))];
  return fileOf(headerOf({ width, height, depth, type, interlace }), ...chunks, ...pixels, END);
}

describe('Pixbuf.decode', () => {
  it('reads XPM however it was saved, from bytes or a file', async () => {
    for (const [name, save] of Object.entries(SAVED_AS))
      expect(rowsOf(await Pixbuf.decode(new File([save(XPM)], 'a'))), name).to.deep.equal([[0, 0xff0000ff]]);
    for (const text of [
      XPM.replace(/^[^]*static/, 'unsigned'),
      `#define A\n${XPM}`,
      '! XPM2\n2 1 2 1\n. c None\nx c red\n.x',
    ])
      expect(rowsOf(await Pixbuf.decode(new TextEncoder().encode(text).buffer)), text).to.deep.equal([
        [0, 0xff0000ff],
      ]);
  });

  it('gives back every byte that toPng wrote, whatever its alpha', () =>
    fc.assert(
      fc.asyncProperty(anyPixbuf, async (pixbuf) => {
        expect(rowsOf(await Pixbuf.decode(await toPng(pixbuf)))).to.deep.equal(rowsOf(pixbuf));
      }),
      { seed: 1, numRuns: 30 },
    ));

  for (const [type, depths] of Object.entries({
    0: [1, 2, 4, 8, 16],
    2: [8, 16],
    3: [1, 2, 4, 8],
    4: [8, 16],
    6: [8, 16],
  }))
    it(`reads PNG of colour type ${type} as the browser does, at every depth, filter and interlace`, async () => {
      const shape = fc.record({
        width: between(1, 11),
        height: between(1, 11),
        interlace: between(0, 1),
        noise: fc.uint8Array({ minLength: 53, maxLength: 53 }),
      });
      for (const depth of depths)
        for (const given of fc.sample(shape, { seed: depth, numRuns: 6 })) {
          const palette = chunk(
            'PLTE',
            Array.from({ length: 3 << Math.min(depth, 8) }, (_, i) => (i * 37) & 255),
          );
          const chunks = {
            0: depth < 8 ? [chunk('tRNS', [0, 1])] : [],
            3: [palette, chunk('tRNS', [255, 0])],
          }[type];
          const file = await pngOf({ ...given, type: Number(type), depth, chunks });
          const ours = await Pixbuf.decode(file);
          const theirs = Pixbuf.fromImage(await createImageBitmap(new Blob([file])));
          // A canvas multiplies colours by their alpha and rounds them. An engine may also round 16 bits that GDK truncates.
          const slack = (i) =>
            (depth === 16 ? 1 : 0) + (i % 4 === 3 || ours.data[i | 3] === 255 ? 0 : 512 / ours.data[i | 3]);
          expect(
            ours.data.findIndex((byte, i) => Math.abs(byte - theirs.data[i]) > slack(i)),
            `depth ${depth}`,
          ).to.equal(-1);
        }
    });

  it('reads what only a browser decodes', async () => {
    const board = Object.assign(document.createElement('canvas'), { width: 8, height: 4 });
    const jpeg = await new Promise((resolve) => board.toBlob(resolve, 'image/jpeg'));
    expect(rowsOf(await Pixbuf.decode(jpeg))).to.deep.equal(Array(4).fill(Array(8).fill(0xff)));
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="1"><path d="M1 0h1v1H1" fill="red"/></svg>';
    expect(rowsOf(await Pixbuf.decode(new Blob([svg])))).to.deep.equal([[0, 0xff0000ff]]);
  });

  it('refuses a JPEG, WebP or GIF that is cut off, which some browsers would decode in part', async () => {
    const canvas = new OffscreenCanvas(40, 40);
    canvas.getContext('2d').fillText('Hello', 0, 20);
    const blobs = await Promise.all(
      ['image/jpeg', 'image/webp'].map((type) => canvas.convertToBlob({ type })),
    );
    for (const blob of [...blobs, new Blob([Uint8Array.from(wideGif(1))])]) {
      await Pixbuf.decode(new Blob([blob, 'spare bytes']));
      await expectFormatError(
        () => Pixbuf.decode(blob.slice(0, blob.size > 99 ? -20 : -3)),
        undefined,
        'cut off',
      );
    }
  });

  it('fits a picture into a size, in proportion', async () => {
    const pixbuf = pixbufOf(Array(4).fill([0xff, 0xff0000ff, 0x00ff00ff, 0xff, 0xffff, 0xff]));
    const file = await toPng(pixbuf);
    for (const [options, width, height] of [
      [{}, 6, 4],
      [{ width: 3 }, 3, 2],
      [{ height: 10 }, 15, 10],
      [{ width: 100, height: 2 }, 3, 2],
      [{ width: 1, height: 100 }, 1, 1],
    ]) {
      const expected = pixbuf.scaleSimple(width, height, 'bilinear');
      expect(rowsOf(await Pixbuf.decode(file, options))).to.deep.equal(rowsOf(expected));
    }
    expect(await Pixbuf.decode(wideGif(20_000), { width: 50 })).to.include({ width: 50, height: 1 });
    expect(`${await Pixbuf.decode(file, { width: 0 }).catch((error) => error)}`).to.match(
      /^RangeError: width/,
    );
  });

  it('says what is wrong with a file', async () => {
    for (const [file, cause, line] of [
      [[], 'empty'],
      [[0xff, 0xd8, 0xff, 0xe0, 0, 16], 'damaged'],
      [new Blob(['<html>Not found</html>']), 'damaged'],
      [new Blob(['Not found']), 'is not XPM, PNG or'],
      [new Blob(['P1\n1 1\n1\n']), 'is not XPM, PNG or'],
      [new Blob(['#define a_format 1\n#define a_ncolors 1\nchar *a_colors[] = { "1", "red" };']), 'XPM1', 2],
      [new Blob([XPM.replace('".x"', '".?"')]), '"?"', 7],
      [new Blob(['/* A logo */\n#define a_width 1\nchar a_bits[] = { 1 };']), 'Pixmap.fromXbm'],
      [wideGif(20_000), 'GIF: width must be from 1 to 16384, not 20000'],
      [Object.assign(new Blob(), { arrayBuffer: () => Promise.reject(new Error('Moved')) }), 'Moved'],
    ])
      await expectFormatError(() => Pixbuf.decode(file), line, cause);
    expect((await Pixbuf.decode('icon.png').catch((error) => error)).message).to.match(/^file must be/);
  });

  it('refuses a PNG that is cut off anywhere in its pixels', async () => {
    const file = await toPng(pixbufOf([[1, 2, 3]]));
    // The last 16 bytes are a checksum and the end chunk.
    for (let length = 1; length < file.length - 16; length++)
      expect(
        await Pixbuf.decode(file.subarray(0, length)).catch((error) => error),
        `${length}`,
      ).to.be.instanceOf(FormatError);
  });
});
