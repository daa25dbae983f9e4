// These tests need no DOM. `npm run test:interop` runs them in Node too.
import { expect } from 'chai';
import { Font, Pixmap } from 'gdk-elements/gdk';
import { expectFormatError, pipe, SAVED_AS } from '../support.js';

const bdf = (name) => `STARTFONT 2.1\nFONT ${name}\nCHARS 1
STARTCHAR a\nENCODING 97\nDWIDTH 3 0\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\nENDFONT\n`;
const gzip = async (content) => [...(await pipe(content, new CompressionStream('gzip')))];
const littleEndian = (...values) => [...new Uint8Array(Uint32Array.from(values).buffer)];
const PCF = [1, 0x66, 0x63, 0x70];

const SOURCE = bdf('gzip-test');
const PACKED = await gzip(SOURCE);

describe('A gzipped font', () => {
  const WAYS = {
    'is padded with zeros': async () => [...PACKED, 0, 0, 0, 0],
    'has other bytes after it': async () => [...PACKED, 13, 10, 26],
    'was packed in two parts': async () => [
      ...(await gzip(SOURCE.slice(0, 50))),
      ...(await gzip(SOURCE.slice(50))),
    ],
    'has an extra field, a name and a comment': async () =>
      PACKED.with(3, 4 | 8 | 16).toSpliced(10, 0, 2, 0, 0, 9, 97, 0, 98, 0),
  };
  for (const [name, make] of Object.entries(WAYS))
    it(`loads if it ${name}`, async () => {
      const font = await Font.register(await make());
      expect([font.name, font.stringWidth('aa'), font.warnings]).to.deep.equal(['gzip-test', 6, []]);
    });

  it('is refused if it is cut off anywhere', async () => {
    for (let length = 2; length < PACKED.length; length++)
      await expectFormatError(() => Font.register(PACKED.slice(0, length)), undefined, 'cut off');
  });

  it('is refused if its checksum or its length is wrong', async () => {
    for (const index of [-8, -4])
      await expectFormatError(
        () => Font.register(PACKED.with(index, PACKED.at(index) ^ 1)),
        undefined,
        'checksum',
      );
  });
});

describe('A false count or length in a font', () => {
  const padded = (start) => Uint8Array.from({ length: 2 ** 18 }, (_, i) => start[i] ?? 0);

  it('is refused in the table of contents and the properties of a PCF file', async () => {
    for (const count of [12_000, 2 ** 32 - 1]) {
      const tables = padded([...PCF, ...littleEndian(count)]);
      await expectFormatError(
        () => Font.register(tables),
        undefined,
        `${count} entries in its table of contents`,
      );
      const properties = padded([...PCF, ...littleEndian(1, 1, 0, 0, 24, 0, count)]);
      await expectFormatError(
        () => Font.register(properties),
        undefined,
        `${count} entries in its properties`,
      );
    }
  });

  it('is refused in a name', () =>
    expectFormatError(() => Font.register(bdf('-'.repeat(5000))), 2, 'longer than'));
});

describe('The text of a file', () => {
  it('is read as Windows-1252 if it is not UTF-8', async () => {
    const font = await Font.register(SAVED_AS['Latin-1'](bdf('\x80\x93\xe9\x94\x9f')));
    expect(font.name).to.equal('€“é”Ÿ');
  });

  it('may be in a resizable or a shared buffer', () => {
    const bytes = SAVED_AS['UTF-8']('1 1 1 1\nx c red\nx\n');
    // A page can make shared memory through WebAssembly even where `SharedArrayBuffer` is hidden.
    const shared = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }).buffer;
    for (const buffer of [new ArrayBuffer(99, { maxByteLength: 999 }), shared]) {
      const view = new Uint8Array(buffer, 0, bytes.length);
      view.set(bytes);
      expect(Pixmap.fromXpm(view).pixmap.width).to.equal(1);
    }
  });

  it('has a replacement character for each broken piece of UTF-16', async () => {
    for (const encoding of ['UTF-16LE', 'UTF-16BE']) {
      const font = await Font.register([...SAVED_AS[encoding](bdf('a\ud800b\udc00c')), 0]);
      expect(font.name).to.equal('a\ufffdb\ufffdc');
    }
  });
});
