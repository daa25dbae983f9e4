// These tests need no DOM. `npm run test:interop` runs them in Node too.
import { expect } from 'chai';
import fc from 'fast-check';
import { FormatError, Pixbuf } from 'gdk-elements/gdk';
import { expectFormatError, rowsOf } from '../support.js';
import { chunk, deflate, END, fileOf, headerOf } from './png-files.js';

const [RED, BLUE, CLEAR_RED, BLACK] = [0xff0000ff, 0x0000ffff, 0xff000000, 0x000000ff];
const SHAPE = { width: 2, height: 1, type: 3 };
const HEADER = headerOf(SHAPE);
const PALETTE = chunk('PLTE', [255, 0, 0, 0, 0, 255]);
const ALPHAS = chunk('tRNS', [0]);
const STREAM = [...(await deflate([0, 0, 1]))];
const PIXELS = chunk('IDAT', STREAM);
const TEXT = chunk('tEXt', [65, 0, 66]);

const damaged = (bytes, index = -1) => bytes.with(index, bytes.at(index) ^ 1);
const withStream = (stream) => fileOf(HEADER, PALETTE, chunk('IDAT', stream), END);
const withHeader = (changes) => fileOf(headerOf({ ...SHAPE, ...changes }), PALETTE, PIXELS, END);
const grey = (depth, key) => [headerOf({ ...SHAPE, type: 0, depth }), chunk('tRNS', key)];
const rowOf = async (file) => rowsOf(await Pixbuf.decode(file))[0];

const READABLE = {
  'spare bytes after the compressed pixels': [withStream([...STREAM, 0, 0, 7])],
  'a spare chunk of pixels': [fileOf(HEADER, PALETTE, PIXELS, chunk('IDAT', [1, 2]), END)],
  'more pixels than the header declares': [withStream(await deflate([0, 0, 1, ...Array(99_999).fill(1)]))],
  'pixels in chunks of one byte or none': [
    fileOf(HEADER, PALETTE, ...STREAM.flatMap((byte) => [chunk('IDAT', []), chunk('IDAT', [byte])]), END),
  ],
  'bytes after its end': [fileOf(HEADER, PALETTE, PIXELS, END, Array(30).fill(65))],
  'no end chunk': [fileOf(HEADER, PALETTE, PIXELS)],
  'a damaged end chunk': [fileOf(HEADER, PALETTE, PIXELS, damaged(END))],
  'an unknown optional chunk': [fileOf(HEADER, chunk('my-x', [1]), PALETTE, PIXELS, END)],
  'a damaged chunk that does not affect the pixels': [fileOf(HEADER, damaged(TEXT), PALETTE, PIXELS, END)],
  'an index past its palette': [
    fileOf(HEADER, chunk('PLTE', [255, 0, 0]), ALPHAS, PIXELS, END),
    [CLEAR_RED, BLACK],
  ],
  'more alphas than colours': [fileOf(HEADER, PALETTE, chunk('tRNS', [0, 0, 0]), PIXELS, END)],
  'alphas before its palette': [fileOf(HEADER, ALPHAS, PALETTE, PIXELS, END)],
  'alphas after its pixels': [fileOf(HEADER, PALETTE, PIXELS, ALPHAS, END)],
  'unused bits set in its transparent grey': [
    fileOf(...grey(8, [0xff, 1]), PIXELS, END),
    [BLACK, 0x01010100],
  ],
  'a transparent grey of the wrong length': [fileOf(...grey(8, [0]), PIXELS, END), [BLACK, 0x010101ff]],
  'a damaged palette that it does not need': [
    fileOf(
      headerOf({ ...SHAPE, type: 2 }),
      damaged(PALETTE),
      chunk('IDAT', await deflate([0, 255, 0, 0, 0, 0, 255])),
      END,
    ),
  ],
};

const UNREADABLE = {
  'checksum of its header': fileOf(damaged(HEADER, 11), PALETTE, PIXELS, END),
  'checksum of its palette': fileOf(HEADER, damaged(PALETTE, 8), PIXELS, END),
  'checksum of its transparency': fileOf(HEADER, PALETTE, damaged(ALPHAS, 8), PIXELS, END),
  'checksum of its pixel data': fileOf(HEADER, PALETTE, damaged(PIXELS), END),
  'their checksum is wrong': withStream(damaged(STREAM)),
  'pixels are cut off': withStream(STREAM.slice(0, -2)),
  'pixels are damaged': withStream(damaged(STREAM, 0)),
  'unknown filter 5': withStream(await deflate([5, 0, 1])),
  'too few pixels': withHeader({ width: 16_384, height: 2048 }),
  'unknown chunk "CgBI"': fileOf(chunk('CgBI', [0]), HEADER, PALETTE, PIXELS, END),
  'no header': fileOf(PALETTE, HEADER, PIXELS, END),
  'more than one header': fileOf(HEADER, HEADER, PALETTE, PIXELS, END),
  'more than one palette': fileOf(HEADER, PALETTE, PALETTE, PIXELS, END),
  'no palette before': fileOf(HEADER, PIXELS, PALETTE, END),
  'palette has 4 bytes': fileOf(HEADER, chunk('PLTE', [1, 2, 3, 4]), PIXELS, END),
  'palette has 0 bytes': fileOf(HEADER, chunk('PLTE', []), PIXELS, END),
  'no pixels': fileOf(HEADER, PALETTE, END),
  'header has 14 bytes': fileOf(chunk('IHDR', [...HEADER.slice(8, -4), 0]), PALETTE, PIXELS, END),
  'width must be from 1': withHeader({ width: 0 }),
  100000: withHeader({ height: 100_000 }),
  'depth of 16': withHeader({ depth: 16 }),
  'compression method 1': withHeader({ compression: 1 }),
  'filter method 1': withHeader({ filter: 1 }),
  'interlace method 2': withHeader({ interlace: 2 }),
  'sent as text': withHeader({}).filter((byte) => byte !== 13),
};

describe("The PNG specification's rules for decoders", () => {
  for (const [name, [file, row = [RED, BLUE]]] of Object.entries(READABLE))
    it(`reads a file with ${name}`, async () => expect(await rowOf(file)).to.deep.equal(row));

  for (const [cause, file] of Object.entries(UNREADABLE))
    it(`refuses a file with the error "${cause}"`, () =>
      expectFormatError(() => Pixbuf.decode(file), undefined, cause));

  it('gives the right pixels or an error, whichever bit is flipped', async () => {
    const file = fileOf(HEADER, PALETTE, TEXT, ALPHAS, PIXELS, END);
    // Damage in the first four bytes would leave a file that is not recognised as PNG.
    for (let bit = 32; bit < 8 * file.length; bit++) {
      const result = await rowOf(file.with(bit >> 3, file[bit >> 3] ^ (1 << (bit & 7)))).catch(
        (error) => error,
      );
      if (!(result instanceof FormatError)) expect(result, `bit ${bit}`).to.deep.equal([CLEAR_RED, BLUE]);
    }
  });

  it('unpacks whatever the platform packs', async () => {
    // Random bytes are stored as they are, and repeated pieces give matches of all lengths and distances.
    const pieces = fc.sample(fc.uint8Array({ maxLength: 300, size: 'max' }), { seed: 1, numRuns: 400 });
    const skewed = pieces.map((piece) => piece.map((byte, i) => Math.clz32(byte * i) + (i % 97 ? 0 : byte)));
    const repeated = pieces.flatMap((piece, i) => [piece, pieces[(i * i) % (i + 1)]]);
    for (const list of [pieces, skewed, repeated]) {
      const bytes = list.flatMap((piece) => [...piece]);
      const height = Math.floor(bytes.length / 400);
      const lines = Array.from({ length: height }, (_, y) => [0, ...bytes.slice(400 * y, 400 * y + 400)]);
      const header = headerOf({ width: 100, height, type: 6 });
      const { data } = await Pixbuf.decode(fileOf(header, chunk('IDAT', await deflate(lines.flat())), END));
      expect([data.length, data.findIndex((byte, i) => byte !== bytes[i])]).to.deep.equal([400 * height, -1]);
    }
  });
});
