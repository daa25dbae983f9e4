import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageWith, painted, SCRIPT, visit } from '../support/browser.js';
import { bundle } from '../support/bundle.js';

/** Runs in the page. Keeps a weak reference to the buffer of each WebAssembly memory. */
function watchMemories() {
  globalThis.buffers = [];
  WebAssembly.Memory = class extends WebAssembly.Memory {
    constructor(limits) {
      super(limits);
      globalThis.buffers.push(new WeakRef(this.buffer));
    }
  };
}

/** Runs in the page. */
function makePixmapsAndResize() {
  const { GC, Pixmap, useSimd } = globalThis.Gdk;
  if (!useSimd()) throw new Error('There is no SIMD.');
  const area = document.body.appendChild(document.createElement('gdk-drawing-area'));
  area.fit = true;
  for (let pixel = 0; pixel < 1000; pixel++) {
    area.setSize(300 + pixel, 200);
    const pixmap = new Pixmap(300, 200);
    const gc = new GC(pixmap, { foreground: { pixel } });
    pixmap.drawRectangle(gc, true, 0, 0, -1, -1);
    area.window.drawPixmap(gc, pixmap, 0, 0, pixel, 0, -1, -1);
    if (area.window.getPixel(299 + pixel, 199) !== pixel) throw new Error(`Pixmap ${pixel} is wrong.`);
  }
  area.remove();
}

async function collect(page) {
  const session = await page.createCDPSession();
  // The package is notified of a garbage collection in a later task.
  for (let round = 0; round < 3; round++) {
    await painted(page);
    await session.send('HeapProfiler.collectGarbage');
  }
  return page.evaluate(() =>
    globalThis.buffers.splice(0).map((buffer) => (buffer.deref() ? 'kept' : 'gone')),
  );
}

describe('SIMD', () => {
  it('reaches only a bundle that calls useSimd', async () => {
    const hasSimd = async (source) =>
      (await bundle(source)).files.some((file) => file.startsWith('gdk/simd/'));
    assert.equal(await hasSimd("export { useSimd } from 'gdk-elements/gdk';"), true);
    assert.equal(await hasSimd("export { Pixmap, GC } from 'gdk-elements/gdk';"), false);
    assert.equal(await hasSimd("import 'gdk-elements/breakout-game';"), false);
  });

  it('leaves no memory after 1,000 pixmaps and 1,000 resizes, and then takes new ones', () =>
    visit(
      pageWith(`<body>${SCRIPT}`),
      async (page) => {
        for (let turn = 0; turn < 2; turn++) {
          await page.evaluate(makePixmapsAndResize);
          assert.deepEqual(await collect(page), Array(8).fill('gone'));
        }
      },
      { prepare: (page) => page.evaluateOnNewDocument(watchMemories) },
    ));
});
