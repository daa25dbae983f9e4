import { expect } from 'chai';
import fc from 'fast-check';
import { FormatError, Pixbuf, toPng } from 'gdk-elements/gdk';
import { between } from '../../arbitraries.js';
import { expectFormatError, pipe, rowsOf, SAVED_AS } from '../support.js';
import { anyPixbuf, pixbufOf } from './support.js';

const XPM = '/* XPM */\n/* é */\nstatic char *a[] = {\n"2 1 2 1",\n". c None",\n"x c red",\n".x"};\n';
/** Each pixel's pass in an interlaced PNG. */
const PASSES = '16462646 77777777 56565656 77777777 36463646 77777777 56565656 77777777'.split(' ');

const bigEndian = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function chunk(type, content) {
  const bytes = [...new TextEncoder().encode(type), ...content];
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return [...bigEndian(content.length), ...bytes, ...bigEndian(~crc)];
}

/** A PNG whose filters and filtered bytes are `noise`, over and over: any such bytes are a picture. */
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
  const packed = await pipe(Uint8Array.from(lines), new CompressionStream('deflate'));
  return Uint8Array.of(
    ...[137, 80, 78, 71, 13, 10, 26, 10],
    ...chunk('IHDR', [...bigEndian(width), ...bigEndian(height), depth, type, 0, 0, interlace]),
    ...chunks.flat(),
    ...chunk('IDAT', packed.subarray(0, 5)),
    ...chunk('IDAT', packed.subarray(5)),
    ...chunk('IEND', []),
  );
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
          // A canvas keeps colours times their alpha, rounded; and an engine may round 16 bits, where GDK cuts them.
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

  it('says what is wrong with a file', async () => {
    const grey = { width: 2, height: 2, type: 0, depth: 8 };
    const resized = async (side) =>
      (await pngOf(grey)).map((byte, i) => (i >= 16 && i < 24 ? bigEndian(side)[i % 4] : byte));
    for (const [file, cause, line] of [
      [[], 'empty'],
      [[0xff, 0xd8, 0xff, 0xe0, 0, 16], 'damaged'],
      [new Blob(['<html>Not found</html>']), 'damaged'],
      [new Blob(['Not found']), 'is not XPM, PNG or'],
      [new Blob(['P1\n1 1\n1\n']), 'is not XPM, PNG or'],
      [new Blob(['#define a_format 1\n#define a_ncolors 1\nchar *a_colors[] = { "1", "red" };']), 'XPM1', 2],
      [new Blob([XPM.replace('".x"', '".?"')]), '"?"', 7],
      [await resized(3), 'too few pixels'],
      [await resized(100_000), '100000'],
      [await pngOf({ ...grey, depth: 3 }), 'depth of 3'],
      [await pngOf({ ...grey, type: 3 }), 'no palette'],
    ])
      await expectFormatError(() => Pixbuf.decode(file), line, cause);
    expect((await Pixbuf.decode('icon.png').catch((error) => error)).message).to.match(/^file must be/);
  });

  it('refuses a PNG that is cut off anywhere in its pixels', async () => {
    const file = await toPng(pixbufOf([[1, 2, 3]]));
    // The last 16 bytes are a checksum and the end mark.
    for (let length = 1; length < file.length - 16; length++)
      expect(
        await Pixbuf.decode(file.subarray(0, length)).catch((error) => error),
        `${length}`,
      ).to.be.instanceOf(FormatError);
  });
});
