import { expect } from 'chai';
import fc from 'fast-check';
import { Pixmap, toBitmapData, toPng, toXbm, toXpm } from 'gdk-elements/gdk';
import { canvas, pipe, pixelsOf, sketchOf } from '../support.js';

const side = fc.integer({ min: 1, max: 20 });
const imageOf = (byte) =>
  fc.tuple(side, side).chain(([width, height]) => {
    const length = width * height * 4;
    return fc
      .array(byte, { minLength: length, maxLength: length })
      .map((data) => ({ width, height, data: Uint8ClampedArray.from(data) }));
  });
/** With a few colours, or with more than one character can tell apart. */
const image = fc.oneof(imageOf(fc.constantFrom(0, 255)), imageOf(fc.nat(255)));
const name = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom(
    '',
    '9',
    'short',
    'a_width',
    '*/ int x; /*',
    'a[] = {"1 1 1 1"};\n#define b',
    'x'.repeat(999),
  ),
);
const order = fc.constantFrom('lsb-first', 'msb-first', 'pages');

/** Each pixel's colour, or null where the mask is clear. */
function visible({ pixmap, mask }) {
  const bits = pixelsOf(mask);
  return pixelsOf(pixmap).map((pixel, i) => (bits[i] ? pixel : null));
}

const decoded = async (png) =>
  Pixmap.fromImage(await createImageBitmap(new Blob([png], { type: 'image/png' })));

describe('a written file gives the same picture when it is read', () => {
  it('as XPM, under any name', () => {
    const holds = fc.property(image, name, (source, name) => {
      const original = Pixmap.fromImage(source);
      const file = toXpm(original.pixmap, { mask: original.mask, name });
      const read = Pixmap.fromXpm(file);
      expect([visible(read), read.warnings]).to.deep.equal([visible(original), []]);
      expect(file).to.match(
        /^\/\* XPM \*\/\nstatic const char \*[a-z_]\w*\[\] = \{\n("[^"\\?]+",?\n)+\};\n$/i,
      );
      expect(toXpm(source, { name })).to.equal(file);
    });
    fc.assert(holds, { seed: 1, numRuns: 60 });
  });

  it('as XBM and as bytes, in any order and under any name', () => {
    const holds = fc.property(image, name, order, (source, name, order) => {
      const { mask } = Pixmap.fromImage(source);
      const file = toXbm(mask, { name, order });
      const read = Pixmap.fromXbm(file);
      expect([sketchOf(read), read.warnings]).to.deep.equal([sketchOf(mask), []]);
      expect(file).to.match(
        /#define ([a-z_]\w*)_width \d+\n#define \1_height \d+\n[a-z ]+\1_bits\[\] = \{\n/i,
      );
      const bytes = toBitmapData(mask, { order });
      expect(sketchOf(Pixmap.fromBitmapData(bytes, mask.width, mask.height, { order }))).to.eql(
        sketchOf(mask),
      );
    });
    fc.assert(holds, { seed: 2, numRuns: 100 });
  });

  it("as PNG, in the browser's decoder", async () => {
    const holds = fc.asyncProperty(image, async (source) => {
      const original = Pixmap.fromImage(source);
      const { pixmap, mask } = original;
      expect(visible(await decoded(await toPng(pixmap, { mask })))).to.deep.equal(visible(original));
      expect(visible(await decoded(await toPng(pixmap)))).to.deep.equal(pixelsOf(pixmap));
    });
    await fc.assert(holds, { seed: 3, numRuns: 15 });
  });
});

describe('the writers', () => {
  it('pack bits in the orders that displays use', () => {
    const bitmap = Pixmap.fromBitmapData([0b011, 0b001], 3, 2);
    const packed = (order) => [...toBitmapData(bitmap, { order })];
    expect([undefined, 'msb-first', 'pages'].map(packed)).to.deep.equal([
      [3, 1],
      [0xc0, 0x80],
      [3, 1, 0],
    ]);
  });

  it('keep a hotspot', () => {
    const hotspot = { y: 0, x: 1 };
    expect(Pixmap.fromXpm(toXpm(new Pixmap(2, 2), { hotspot })).hotspot).to.deep.equal(hotspot);
  });

  it("keep an image's alpha in a PNG, and leave the image alone", async () => {
    const data = Uint8ClampedArray.of(1, 2, 3, 4, 5, 6, 7, 8);
    const png = await toPng({ width: 2, height: 1, data }, { mask: Pixmap.fromBitmapData([1], 2, 1) });
    // The one data chunk lies between the header and its own checksum and the last chunk.
    const row = await pipe(png.subarray(41, -16), new DecompressionStream('deflate'));
    expect([...row]).to.deep.equal([0, 1, 2, 3, 4, 5, 6, 7, 0]);
    expect(data[7]).to.equal(8);
  });

  it('save the pixels as they are at the call', async () => {
    const { pixmap, gc } = canvas(1, 1);
    const saving = toPng(pixmap);
    pixmap.drawPoint(gc, 0, 0);
    expect(visible(await decoded(await saving))).to.deep.equal([0]);
  });

  it('name what is wrong', () => {
    const [pixmap, mask] = [new Pixmap(2, 2), new Pixmap(2, 1, 1)];
    expect(() => toXbm(pixmap)).to.throw(RangeError, "bitmap's depth must be 1, not 24; draw on");
    expect(() => toXpm(pixmap, { mask })).to.throw(RangeError, 'mask must be 2 by 2, not 2 by 1');
    expect(() => toXpm(pixmap, mask)).to.throw(TypeError, 'options must be { mask');
    expect(() => toXpm({ pixmap, mask })).to.throw(TypeError, 'not an object with pixmap, mask');
  });
});
