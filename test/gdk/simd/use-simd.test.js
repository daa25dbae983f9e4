import { expect } from 'chai';
import * as plain from 'gdk-elements/gdk';
import { otherPage } from '../../gdk-drawing-area/support.js';
import { until } from '../../page.js';
import { expectSame, noise, wordsOf } from '../pixels/support.js';

/** In Firefox, a srcdoc's 'self' is not its parent's origin. */
const STRICT = `<meta http-equiv="Content-Security-Policy" content="default-src ${location.origin}">`;
const SCRIPT = '<script type="module" src="/test/gdk/simd/fresh-page.js"></script>';

const freshPage = async (policy = '') => (await otherPage(policy + SCRIPT)).defaultView;

async function simdPage() {
  const page = await freshPage();
  expect(page.gdk.useSimd()).to.equal(true);
  return page;
}

const TILE = noise({ width: 13, height: 7, depth: 24 });
const MASK = noise({ width: 13, height: 7, depth: 1 });

/** Draws something with every kernel. */
function drawScene({ GC }, drawable) {
  const gc = (values) => new GC(drawable, { foreground: '#f80', ...values });
  drawable.drawRectangle(gc({ foreground: '#123' }), true, 0, 0, -1, -1);
  drawable.drawRectangle(gc({ fill: 'tiled', tile: TILE }), true, 3, 5, 150, 60);
  drawable.drawArc(gc(), true, 20, 40, 120, 90, 0, 360 * 64);
  drawable.drawRectangle(gc({ function: 'xor' }), true, 60, 0, 77, 170);
  drawable.drawLine(gc({ foreground: 'white' }), 0, 170, 190, 100);
  drawable.drawLine(gc({ lineWidth: 9 }), -5, 100, 400, 190);
  drawable.drawPixmap(gc({ clipMask: MASK }), TILE, 0, 0, 0, 0, -1, -1);
  drawable.drawPixmap(gc(), drawable, 0, 0, 101, 103, 80, 70);
  return drawable;
}

const expectScene = (drawable) =>
  expectSame(wordsOf(drawable), wordsOf(drawScene(plain, new plain.Pixmap(drawable.width, drawable.height))));

function addArea({ document }) {
  const area = document.createElement('gdk-drawing-area');
  Object.assign(area, { width: 300, height: 200, fit: true });
  return document.body.appendChild(area);
}

function expectOnScreen(area) {
  area.processUpdates();
  const { width, height } = area.window;
  const { data } = area.shadowRoot.querySelector('canvas').getContext('2d').getImageData(0, 0, width, height);
  expectSame(new Int32Array(data.buffer), wordsOf(area.window));
}

describe('useSimd', () => {
  it('applies only to large drawables that are created after the call', async () => {
    const page = await freshPage();
    const { gdk } = page;
    const early = new gdk.Pixmap(300, 200);
    expect([gdk.useSimd(), gdk.useSimd()]).to.eql([true, true]);
    expectScene(drawScene(gdk, early));
    expectScene(drawScene(gdk, new gdk.Pixmap(255, 128)));
    expect(page.memoriesMade).to.equal(0);
    expectScene(drawScene(gdk, new gdk.Pixmap(256, 128)));
    expect(page.memoriesMade).to.equal(1);
  });

  it('is false under a strict content security policy, and drawing goes on', async () => {
    const page = await freshPage(STRICT);
    expectScene(drawScene(page.gdk, addArea(page).window));
    // The test causes a violation of its own. When that is reported, all earlier reports have arrived.
    new page.Image().src = 'data:,';
    await until(() => page.violations.length);
    expect(page.violations).to.eql(['img-src']);
    expect([page.gdk.useSimd(), page.gdk.useSimd()]).to.eql([false, false]);
    expectScene(drawScene(page.gdk, new page.gdk.Pixmap(300, 200)));
    expect(page.memoriesMade).to.equal(0);
  });

  it('works in a worker', async () => {
    const source = `import { GC, Pixmap, useSimd } from '${location.origin}/src/gdk/index.ts';
      const isOn = useSimd();
      const pixmap = new Pixmap(300, 200);
      pixmap.drawRectangle(new GC(pixmap, { function: 'invert' }), true, 0, 0, -1, -1);
      postMessage([isOn, pixmap.getPixel(299, 199)]);`;
    const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })), {
      type: 'module',
    });
    const { data } = await new Promise((resolve) => (worker.onmessage = worker.onerror = resolve));
    worker.terminate();
    expect(data).to.eql([true, 0xffffff]);
  });

  it('is false without WebAssembly', async () => {
    const page = await freshPage();
    delete page.WebAssembly;
    expect(page.gdk.useSimd()).to.equal(false);
    expectScene(drawScene(page.gdk, new page.gdk.Pixmap(300, 200)));
  });

  it('falls back when a memory is refused, and does not ask again at once', async () => {
    const page = await simdPage();
    page.refusesMemories = true;
    const pixmaps = [1, 2, 3].map(() => new page.gdk.Pixmap(300, 200));
    for (const pixmap of pixmaps) expectScene(drawScene(page.gdk, pixmap));
    expect(page.memoriesMade).to.equal(1);
  });

  it('holds eight memories for 1,000 pixmaps, each with pixels of its own', async () => {
    const page = await simdPage();
    const { GC, Pixmap } = page.gdk;
    const pixmaps = Array.from({ length: 1000 }, () => new Pixmap(256, 128));
    pixmaps.forEach((pixmap, pixel) =>
      pixmap.drawRectangle(new GC(pixmap, { foreground: { pixel } }), true, 0, 0, -1, -1),
    );
    expect(pixmaps.map((pixmap) => pixmap.getPixel(255, 127))).to.eql([...pixmaps.keys()]);
    expect(page.memoriesMade).to.equal(8);
  });

  it('shows a window, through 1,000 resizes', async () => {
    const page = await simdPage();
    const area = addArea(page);
    for (let turn = 0; turn <= 1000; turn++) {
      area.setSize(200 + (turn % 97), 180 + (turn % 31));
      const { window } = area;
      if (turn % 100) continue;
      expect(new Set(wordsOf(window)).size, 'colours in a new window').to.equal(1);
      expectScene(drawScene(page.gdk, window));
      expectOnScreen(area);
    }
    expect(page.memoriesMade, 'it takes two by turns').to.equal(2);
  });

  it('gives pixbufs, flood fills and the writers the same pixels', async () => {
    const results = [plain, (await simdPage()).gdk].map(async (gdk) => {
      const pixmap = drawScene(gdk, new gdk.Pixmap(301, 200));
      const gc = new gdk.GC(pixmap, { foreground: 'teal' });
      gdk.floodFill(pixmap, gc, 300, 0);
      pixmap.drawPixbuf(null, gdk.Pixbuf.fromDrawable(TILE, MASK), 0, 0, 280, 190, -1, -1);
      pixmap.drawRgb32Image(gc, 40, 9, 250, 150, pixmap.getImage(7, 11, 250, 150).data);
      const bitmap = new gdk.Pixmap(301, 200, 1);
      bitmap.drawArc(new gdk.GC(bitmap, { foreground: { pixel: 1 } }), true, 0, 0, -1, -1, 0, 360 * 64);
      const bytes = [
        new Uint8Array(pixmap.getImage(0, 0, -1, -1).data.buffer),
        gdk.Pixbuf.fromDrawable(pixmap, bitmap).data,
        gdk.toBitmapData(bitmap),
        await gdk.toPng(pixmap, { mask: bitmap }),
      ];
      return [...bytes.map((each) => each.join()), gdk.toXpm(pixmap, { mask: bitmap }), gdk.toXbm(bitmap)];
    });
    const [expected, actual] = await Promise.all(results);
    expect(actual.map((text, i) => text === expected[i])).to.eql(expected.map(() => true));
  });

  it('draws from more sources than its cache can hold, also when they change', async () => {
    const sizes = [
      [700, 700],
      [800, 600],
      [1100, 1000],
      [255, 600],
      [200, 500],
      [640, 480],
    ];
    const pictures = [plain, (await simdPage()).gdk].map((gdk) => {
      const target = new gdk.Pixmap(900, 700);
      const sources = sizes.map(([width, height]) =>
        [24, 1].map((depth) => new gdk.Pixmap(width, height, depth)),
      );
      const turns = [];
      for (let turn = 0; turn < 3; turn++)
        sources.forEach(([image, mask], i) => {
          if (turn !== 1) {
            image.drawRectangle(
              new gdk.GC(image, { fill: 'tiled', tile: TILE, tsXOrigin: i + turn }),
              true,
              0,
              0,
              -1,
              -1,
            );
            mask.drawArc(new gdk.GC(mask, { function: 'invert' }), true, turn, i, -1, -1, 0, 360 * 64);
          }
          const gc = (values) => new gdk.GC(target, values);
          target.drawRectangle(gc({ function: 'xor', fill: 'tiled', tile: image }), true, i, turn, -1, -1);
          target.drawPixmap(gc({ clipMask: mask }), image, 0, 0, 0, 0, -1, -1);
          turns.push(wordsOf(target));
        });
      return turns;
    });
    pictures[1].forEach((words, i) => expectSame(words, pictures[0][i]));
  });
});
