import fc from 'fast-check';
import 'gdk-elements/gdk-drawing-area';
import { Font, GC, Pixmap } from 'gdk-elements/gdk';
import { between } from '../../arbitraries.js';
import { place } from '../../page.js';
import { fetchBytes, OWN_FONT_FILE } from '../support.js';
import { expectSame, noise, wordsOf } from './support.js';

// No fast path takes `copy-invert`. With inverted colours and sources, it draws what `copy` draws.

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 20_240_607, numRuns: 1500 });

function inverted(source) {
  const { width, height, depth } = source;
  const pixmap = new Pixmap(width, height, depth);
  pixmap.drawPixmap(new GC(pixmap, { function: 'copy-invert' }), source, 0, 0, 0, 0, -1, -1);
  return pixmap;
}

const depth = fc.constantFrom(24, 24, 1);
/** The wide sheet reaches every way of filling a row. */
const sheet = fc.oneof(
  fc.record({ width: between(1, 70), height: between(1, 70), depth }),
  fc.record({ width: between(500, 640), height: between(1, 12), depth }),
);
const pixel = fc.oneof(between(0, 0xffffff), fc.constantFrom(0, 0xffffff));

/** Mostly inside, often on the very edge, and sometimes just outside. */
const along = (size) =>
  fc.oneof(
    { weight: 6, arbitrary: fc.noBias(between(0, size - 1)) },
    { weight: 2, arbitrary: fc.constantFrom(0, size - 1) },
    { weight: 1, arbitrary: fc.constantFrom(-1, size) },
  );
const pointIn = ({ width, height }) => fc.tuple(along(width), along(height));
const lineIn = (size) => fc.tuple(pointIn(size), pointIn(size)).map((ends) => ends.flat());
const pathIn = (size) =>
  fc.array(
    pointIn(size).map(([x, y]) => ({ x, y })),
    { maxLength: 5 },
  );
const boxIn = (size) =>
  fc
    .tuple(lineIn(size), between(0, 1), between(0, 1))
    .map(([[x1, y1, x2, y2], wider, taller]) => [
      Math.min(x1, x2),
      Math.min(y1, y2),
      Math.abs(x2 - x1) + wider,
      Math.abs(y2 - y1) + taller,
    ]);
const filled = fc.constantFrom(true, true, true, false);
const FULL_TURN = 360 * 64;
const extent = fc.constantFrom(FULL_TURN, FULL_TURN, FULL_TURN + 64, -FULL_TURN, FULL_TURN - 640);

const SHAPES = {
  drawPoint: pointIn,
  drawPoints: (size) => fc.tuple(pathIn(size)),
  drawLine: lineIn,
  drawLines: (size) => fc.tuple(pathIn(size)),
  drawSegments: (size) =>
    fc.tuple(
      fc.array(
        lineIn(size).map(([x1, y1, x2, y2]) => ({ x1, y1, x2, y2 })),
        { maxLength: 4 },
      ),
    ),
  drawPolygon: (size) => fc.tuple(fc.boolean(), pathIn(size)),
  drawRectangle: (size) => fc.tuple(filled, boxIn(size)).map((parts) => parts.flat()),
  drawArc: (size) =>
    fc.tuple(filled, boxIn(size), between(-FULL_TURN, FULL_TURN), extent).map((parts) => parts.flat()),
};

/** A full mask with one hole, so that some bands of the clip have one rectangle, and some two. */
function frameMask(width, height, ...hole) {
  const mask = new Pixmap(width, height, 1);
  mask.drawRectangle(new GC(mask, { function: 'set' }), true, 0, 0, -1, -1);
  mask.drawRectangle(new GC(mask), true, ...hole);
  return mask;
}

/** Nothing, or one change that a fast path must either honour or decline. */
const twist = fc.oneof(
  { weight: 2, arbitrary: fc.constant({}) },
  {
    weight: 1,
    arbitrary: fc.constantFrom(
      { capStyle: 'not-last' },
      { capStyle: 'projecting' },
      { lineStyle: 'on-off-dash' },
      { lineStyle: 'on-off-dash', dashes: [5, [3, 1, 2]], capStyle: 'not-last' },
      { lineStyle: 'double-dash', dashes: [3, [1, 7]] },
      { lineWidth: 3 },
      { fill: 'stippled', stipple: noise({ width: 5, height: 3, depth: 1 }) },
      { clipMask: noise({ width: 60, height: 60, depth: 1 }) },
    ),
  },
  {
    weight: 1,
    arbitrary: fc.record({
      clipMask: fc
        .tuple(between(1, 70), between(1, 70), between(0, 40), between(0, 40), between(0, 3), between(0, 20))
        .map((sizes) => frameMask(...sizes)),
      clipXOrigin: between(-3, 3),
      clipYOrigin: between(-3, 3),
    }),
  },
);

/** Draws the calls in turn, each in its own colour, both ways. */
function expectSameShapes(size, method, calls, { dashes, ...values } = {}) {
  const [fast, general] = [noise(size), noise(size)];
  const fastGc = new GC(fast, values);
  const generalGc = new GC(general, { ...values, function: 'copy-invert' });
  const font = values.font ? [values.font] : [];
  if (dashes) for (const gc of [fastGc, generalGc]) gc.setDashes(...dashes);
  for (const [color, args] of calls) {
    fastGc.setForeground({ pixel: color });
    generalGc.setForeground({ pixel: color ^ 0xffffff });
    fastGc.setBackground({ pixel: color ^ 0x123457 });
    generalGc.setBackground({ pixel: color ^ 0x123457 ^ 0xffffff });
    fast[method](...font, fastGc, ...args);
    general[method](...font, generalGc, ...args);
  }
  expectSame(wordsOf(fast), wordsOf(general));
}

describe('a fast path draws what the general path draws', () => {
  for (const [method, shapeIn] of Object.entries(SHAPES)) {
    it(method, () => {
      const scene = sheet.chain((size) =>
        fc.tuple(fc.constant(size), fc.array(fc.tuple(pixel, shapeIn(size)), { minLength: 1, maxLength: 4 })),
      );
      check(scene, twist, ([size, calls], values) => expectSameShapes(size, method, calls, values));
    });
  }

  it('drawLine, on the longest lines, where rounding adds up', () => {
    const LONGEST = 16_384;
    const scene = fc.tuple(fc.boolean(), between(LONGEST - 40, LONGEST - 1), between(1, 30), fc.boolean());
    fc.assert(
      fc.property(scene, ([isSteep, length, rise, isReversed]) => {
        const [width, height] = isSteep ? [31, LONGEST] : [LONGEST, 31];
        const end = isSteep ? [rise, length] : [length, rise];
        const [fast, general] = ['copy', 'or'].map((name) => {
          const pixmap = new Pixmap(width, height);
          const gc = new GC(pixmap, { foreground: 'white', function: name });
          pixmap.drawLine(gc, ...(isReversed ? [...end, 0, 0] : [0, 0, ...end]));
          return wordsOf(pixmap);
        });
        expectSame(fast, general);
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it('drawArc, on the tallest and the widest ellipses', () => {
    for (const [width, height] of [
      [40, 16_384],
      [41, 16_383],
      [16_384, 41],
      [333, 333],
    ]) {
      const [fast, general] = ['copy', 'or'].map((name) => {
        const pixmap = new Pixmap(width, height);
        pixmap.drawArc(
          new GC(pixmap, { foreground: 'white', function: name }),
          true,
          0,
          0,
          -1,
          -1,
          0,
          FULL_TURN,
        );
        return wordsOf(pixmap);
      });
      expectSame(fast, general);
    }
  });

  it('drawString', async () => {
    const font = await Font.register(await fetchBytes(OWN_FONT_FILE));
    const text = fc.string({ maxLength: 12 });
    const scene = sheet.chain((size) =>
      fc.tuple(
        fc.constant(size),
        fc.tuple(
          pixel,
          fc.tuple(pointIn(size), text).map((parts) => parts.flat()),
        ),
      ),
    );
    check(scene, twist, ([size, call], values) =>
      expectSameShapes(size, 'drawString', [call], { ...values, font }),
    );
  });

  const small = fc.record({ width: between(1, 24), height: between(1, 24) });
  const target = between(-4, 20);
  const span = between(-1, 26);
  const copy = fc.tuple(between(-2, 8), between(-2, 8), target, target, span, span);
  /** Gives a context no clip, a mask that lies on the source, one that lies beside it, or a rectangle. */
  const clip = fc.oneof(
    fc.constant(() => {}),
    fc
      .tuple(small, between(0, 999), fc.constantFrom([0, 0], [0, 0], [0, 0], [1, 0], [0, -1]))
      .map(([size, offset, [right, down]]) => (gc, [xsrc, ysrc, xdest, ydest]) => {
        const mask = noise({ ...size, depth: 1 }, offset);
        // Empty rows, and rows that are all alike.
        mask.drawRectangle(new GC(mask, { foreground: { pixel: offset % 2 } }), true, 0, offset % 9, -1, 3);
        gc.setClipMask(mask);
        gc.setClipOrigin(xdest - xsrc + right, ydest - ysrc + down);
      }),
    small.map((size) => (gc) => gc.setClipRectangle({ x: 2, y: 3, ...size })),
  );

  function expectSameCopy(fast, source, args, setClip) {
    const general = noise(fast);
    const opposite = inverted(source);
    const [fastGc, generalGc] = [new GC(fast), new GC(general, { function: 'copy-invert' })];
    for (const gc of [fastGc, generalGc]) setClip(gc, args);
    fast.drawPixmap(fastGc, source, ...args);
    general.drawPixmap(generalGc, opposite, ...args);
    expectSame(wordsOf(fast), wordsOf(general));
  }

  it('drawPixmap', () => {
    check(small, depth, copy, clip, (size, depth, args, setClip) =>
      expectSameCopy(noise({ width: 30, height: 28, depth }), noise({ ...size, depth }, 5000), args, setClip),
    );
  });

  it('drawPixmap of whole rows, also after the source was drawn on', () => {
    const wide = fc.record({ width: between(20, 60), height: between(1, 24), depth });
    check(wide, between(-2, 8), target, target, span, (size, ysrc, x, y, height) => {
      const source = noise(size, 5000);
      const args = [0, ysrc, x, y, -1, height];
      for (let turn = 0; turn < 2; turn++) {
        expectSameCopy(noise({ ...size, width: 70, height: 28 }), source, args, () => {});
        source.drawRectangle(new GC(source, { function: 'invert' }), true, 0, 0, -1, -1);
      }
    });
  });

  it('drawPixmap onto its own source', () => {
    check(depth, copy, clip, (depth, args, setClip) => {
      const pixmap = noise({ width: 30, height: 28, depth });
      expectSameCopy(pixmap, pixmap, args, setClip);
    });
  });
});

describe('a function with one colour', () => {
  it('combines as it does with a tile of that colour', () => {
    const size = { width: 12, height: 9, depth: 24 };
    const name = fc.constantFrom(
      ...'clear and and-reverse copy and-invert noop xor or'.split(' '),
      ...'nor equiv invert or-reverse copy-invert or-invert nand set'.split(' '),
    );
    check(name, pixel, boxIn(size), (name, color, box) => {
      const tile = new Pixmap(1, 1);
      tile.drawPoint(new GC(tile, { foreground: { pixel: color } }), 0, 0);
      const [solid, tiled] = [{ foreground: { pixel: color } }, { fill: 'tiled', tile }].map((values) => {
        const pixmap = noise(size);
        pixmap.drawRectangle(new GC(pixmap, { ...values, function: name }), true, ...box);
        return wordsOf(pixmap);
      });
      expectSame(solid, tiled);
    });
  });
});

describe('a pattern', () => {
  it('gives each pixel of a long run what it gives that pixel alone', () => {
    const size = { width: 90, height: 2, depth: 24 };
    const values = fc.record({
      fill: fc.constantFrom('tiled', 'stippled', 'opaque-stippled'),
      function: fc.constantFrom('copy', 'xor', 'nand'),
      tsXOrigin: between(-200, 200),
      foreground: fc.record({ pixel }),
      background: fc.record({ pixel }),
    });
    check(values, between(1, 100), boxIn(size), (values, period, [x, y, width, height]) => {
      const [tile, stipple] = [24, 1].map((depth) => noise({ width: period, height: 3, depth }, 700));
      const [whole, columns] = [noise(size), noise(size)];
      const gc = new GC(whole, { ...values, tile, stipple });
      whole.drawRectangle(gc, true, x, y, width, height);
      for (let i = 0; i < width; i++) columns.drawRectangle(gc, true, x + i, y, 1, height);
      expectSame(wordsOf(whole), wordsOf(columns));
    });
  });
});

describe('a fast path reports what it changes', () => {
  const size = { width: 600, height: 200, depth: 24 };
  const sprite = noise({ width: 20, height: 20, depth: 24 });
  const smallBox = fc.tuple(pointIn(size), between(0, 40), between(0, 40)).map((parts) => parts.flat());
  const call = fc.oneof(
    ...Object.entries(SHAPES).map(([method, shapeIn]) => fc.tuple(fc.constant(method), shapeIn(size))),
    smallBox.map((box) => ['drawRectangle', [true, ...box]]),
    smallBox.map((box) => ['drawPixmap', [sprite, 0, 0, ...box]]),
  );

  it('so that the screen shows it', () => {
    const area = Object.assign(document.createElement('gdk-drawing-area'), {
      width: 600,
      height: 200,
      fit: true,
    });
    place('').append(area);
    const { window } = area;
    const gc = new GC(window);
    const screen = area.shadowRoot.querySelector('canvas').getContext('2d');
    const scroll = smallBox.map((box) => ['drawPixmap', [window, 300, 100, ...box]]);
    fc.assert(
      fc.property(fc.array(fc.tuple(pixel, fc.oneof(call, call, scroll)), { maxLength: 8 }), (calls) => {
        for (const [color, [method, args]] of calls) {
          gc.setForeground({ pixel: color });
          window[method](gc, ...args);
        }
        area.processUpdates();
        expectSame(new Int32Array(screen.getImageData(0, 0, 600, 200).data.buffer), wordsOf(window));
      }),
      { seed: 2, numRuns: 600, endOnFailure: true },
    );
  });

  it('so that a mask that was drawn on clips to its new shape', () => {
    const bitmap = { width: 30, height: 30, depth: 1 };
    const shape = fc.oneof(
      ...Object.entries(SHAPES).map(([method, shapeIn]) => fc.tuple(fc.constant(method), shapeIn(bitmap))),
      boxIn(bitmap).map((box) => ['drawPixmap', [noise(bitmap, 99), 0, 0, ...box]]),
    );
    check(shape, pixel, ([method, args], color) => {
      const mask = noise(bitmap);
      const picture = new Pixmap(30, 30);
      const gc = new GC(picture, { foreground: 'white', clipMask: mask });
      mask[method](new GC(mask, { foreground: { pixel: color } }), ...args);
      gc.setClipMask(mask);
      picture.drawRectangle(gc, true, 0, 0, -1, -1);
      expectSame(wordsOf(picture), wordsOf(mask));
    });
  });
});
