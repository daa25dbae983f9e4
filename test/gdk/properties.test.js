import { expect } from 'chai';
import fc from 'fast-check';
import { Font, FormatError, GC, Pixmap, Region } from 'gdk-elements/gdk';
import { between } from '../arbitraries.js';
import { canvas, fetchBytes, OWN_FONT_FILE, pipe, pixelsOf } from './support.js';

const SIDE = 40;
const at = between(-10, SIDE + 10);
const size = between(0, SIDE);
const angle = between(-360 * 64, 360 * 64);
const points = fc.array(fc.record({ x: at, y: at }), { maxLength: 6 });
const rectangle = fc.record({ x: at, y: at, width: size, height: size });
const bits = fc
  .uint8Array({ minLength: 5 * SIDE, maxLength: 5 * SIDE })
  .map((bytes) => Pixmap.fromBitmapData(bytes, SIDE, SIDE));

const RGB = Uint8Array.from({ length: SIDE * SIDE * 3 }, (_, i) => (i * i) % 251);

function noise() {
  const { pixmap, gc } = canvas(SIDE, SIDE);
  pixmap.drawRgbImage(gc, 0, 0, SIDE, SIDE, RGB);
  return pixmap;
}

const call = (method, ...args) => fc.tuple(fc.constant(method), ...args);
const drawing = fc.oneof(
  call('drawPoints', points),
  call('drawLine', at, at, at, at),
  call('drawLines', points),
  call('drawSegments', fc.array(fc.record({ x1: at, y1: at, x2: at, y2: at }), { maxLength: 3 })),
  call('drawRectangle', fc.boolean(), at, at, size, size),
  call('drawPolygon', fc.boolean(), points),
  call('drawArc', fc.boolean(), at, at, size, size, angle, angle),
  call('drawPixmap', fc.constant(noise()), at, at, at, at, size, size),
  call('drawRgbImage', at, at, size, size, fc.constant(RGB)),
  call('drawString', at, at, fc.constant('fj_String')),
);
const values = fc.record({
  function: fc.constantFrom('copy', 'xor', 'and-reverse', 'invert'),
  fill: fc.constantFrom('solid', 'tiled', 'stippled', 'opaque-stippled'),
  stipple: bits,
  tsXOrigin: at,
  tsYOrigin: at,
  lineWidth: fc.oneof(fc.constant(0), between(1, 9)),
  lineStyle: fc.constantFrom('solid', 'on-off-dash', 'double-dash'),
  capStyle: fc.constantFrom('not-last', 'butt', 'round', 'projecting'),
  joinStyle: fc.constantFrom('miter', 'round', 'bevel'),
});

describe('drawing, in any state', () => {
  let base;
  before(async () => {
    const font = await Font.register(await fetchBytes(OWN_FONT_FILE));
    base = { font, tile: noise(), foreground: '#f1e2d3', background: '#123456' };
  });

  /** The pixels of the noise after the calls. */
  function drawn(calls, state, prepare) {
    const pixmap = noise();
    const gc = new GC(pixmap, { ...base, ...state });
    prepare?.(gc);
    for (const [method, ...args] of calls)
      pixmap[method](...(method === 'drawString' ? [null] : []), gc, ...args);
    return pixelsOf(pixmap);
  }

  it('twice with XOR restores the picture', () => {
    const original = pixelsOf(noise()).join();
    const restores = fc.property(
      drawing,
      values,
      (shape, state) => drawn([shape, shape], { ...state, function: 'xor' }).join() === original,
    );
    fc.assert(restores, { seed: 1, numRuns: 500 });
  });

  it('under a clip is the same inside it, and nothing outside', () => {
    const original = pixelsOf(noise());
    const regionClip = (region) => [(gc) => gc.setClipRegion(region), (x, y) => region.contains(x, y)];
    const clip = fc.oneof(
      rectangle.map((each) => [(gc) => gc.setClipRectangle(each), regionClip(Region.rectangle(each))[1]]),
      points.map((each) => regionClip(Region.polygon(each, 'winding'))),
      bits.map((mask) => {
        const ones = pixelsOf(mask);
        return [(gc) => gc.setClipMask(mask), (x, y) => x >= 0 && x < SIDE && ones[y * SIDE + x]];
      }),
    );
    const clips = fc.property(
      drawing,
      values,
      clip,
      between(-9, 9),
      between(-9, 9),
      (shape, state, [setClip, isInside], dx, dy) => {
        const whole = drawn([shape], state);
        const clipped = drawn([shape], state, (gc) => {
          setClip(gc);
          gc.setClipOrigin(dx, dy);
        });
        return clipped.every(
          (pixel, i) =>
            pixel === (isInside((i % SIDE) - dx, Math.floor(i / SIDE) - dy) ? whole : original)[i],
        );
      },
    );
    fc.assert(clips, { seed: 2, numRuns: 500 });
  });
});

describe('a mutated file loads or throws a FormatError', () => {
  const utf8 = (text) => new TextEncoder().encode(text);
  const PIECES = ['', '"', '\n', '/*', '{', '}', '-', '0', '99999', '9'.repeat(400), '\0', '\\\\', ' '].map(
    utf8,
  );
  const edit = fc.tuple(
    fc.nat(),
    between(0, 4),
    fc.oneof(fc.constantFrom(...PIECES), fc.uint8Array({ maxLength: 4 })),
  );

  function mutated(file, edits, cut) {
    const bytes = [...file];
    for (const [place, removed, inserted] of edits) {
      // An overwrite keeps a binary file's offsets, so the reader gets further before it meets the fault.
      bytes.splice(place % file.length, removed || inserted.length, ...inserted);
    }
    return Uint8Array.from(cut === null ? bytes : bytes.slice(0, cut % file.length));
  }

  async function useFont(file) {
    const font = await Font.register(file);
    const { pixmap, gc } = canvas(SIDE, SIDE);
    pixmap.drawString(font, gc, 0, 20, ' 1234?SW_fgijnorté☺');
  }

  const packed = () => fetchBytes('/test/gdk/text/fixtures/usual.pcf.gz');
  const FORMATS = {
    XPM: [
      Pixmap.fromXpm,
      () => utf8('/* XPM */\nchar *a[] = {\n"2 2 2 2",\n"   c None",\n".. c red m #000",\n"  ..",\n"..  "};'),
    ],
    XPM2: [Pixmap.fromXpm, () => utf8('! XPM2\n2 2 2 1\n! c None\n. c red\n! rows\n!.\n.!\n')],
    XBM: [
      Pixmap.fromXbm,
      () => utf8('#define a_width 9\n#define a_height 2\nstatic char a_bits[] = {0x01, 2, 0xff, 0};'),
    ],
    BDF: [useFont, () => fetchBytes(OWN_FONT_FILE)],
    PCF: [useFont, async () => pipe(await packed(), new DecompressionStream('gzip'))],
    gzip: [useFont, packed],
  };
  for (const [name, [read, original]] of Object.entries(FORMATS)) {
    it(name, async () => {
      const file = await original();
      await read(file);
      let refused = 0;
      const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
      const survives = fc.asyncProperty(edits, fc.option(fc.nat(), { freq: 2 }), async (list, cut) => {
        try {
          await read(mutated(file, list, cut));
        } catch (error) {
          if (!(error instanceof FormatError)) throw error;
          refused++;
        }
      });
      await fc.assert(survives, { seed: 3, numRuns: name === 'gzip' ? 50 : 600 });
      expect(refused).to.be.above(0);
    });
  }
});
