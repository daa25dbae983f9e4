import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { launch, pageWith, painted, SCRIPT, visit } from '../support/browser.js';

const RATIOS = [1, 1.25, 1.5, 2, 3];
/** Each area has its own square of this size, which is a whole number of device pixels at every ratio. */
const CELL = 100;
const SIZINGS = [
  { attributes: '', css: '' },
  { attributes: '', css: 'width: 70.4px; height: 50.7px' },
  { attributes: 'fit', css: '' },
  { attributes: 'fit', css: 'width: 82px; height: 62px' },
  { attributes: 'fit', css: 'width: 77.7px; height: 80.3px' },
  { attributes: 'fit', css: 'width: 29.5px; height: 29.5px' },
];
const OFFSETS = [4, 4.25, 4.5, 4.7];

const CASES = OFFSETS.flatMap((offset, row) =>
  SIZINGS.map(({ attributes, css }, column) => {
    const [x, y] = [column * CELL, row * CELL];
    const style = `position: absolute; left: ${x + offset}px; top: ${y + offset}px; ${css}`;
    return {
      x,
      y,
      tag: `<gdk-drawing-area width="41" height="31" ${attributes} style="${style}"></gdk-drawing-area>`,
    };
  }),
);
const PAGE = pageWith(`${SCRIPT}<body style="background: #0f0">${CASES.map(({ tag }) => tag).join('')}`);

/** Runs in the page. Draws a checkerboard of single pixels, which any smoothing would turn grey. */
function drawChequers(areas) {
  for (const area of areas) {
    area.addEventListener('expose', () => {
      const { window, blackGc, whiteGc } = area;
      for (let y = 0; y < window.height; y++)
        for (let x = 0; x < window.width; x++) window.drawPoint((x + y) % 2 ? blackGc : whiteGc, x, y);
    });
  }
}

/** Runs in the page. Returns the colours in each case's square of a screenshot. */
async function colorsOf(png, cases, cell) {
  const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
    willReadFrequently: true,
  });
  context.drawImage(image, 0, 0);
  return cases.map(({ x, y }) => {
    const { data } = context.getImageData(...[x, y, cell, cell].map((length) => length * devicePixelRatio));
    const words = new Set(new Uint32Array(data.buffer));
    return [...words].map((word) => (word & 0xffffff).toString(16).padStart(6, '0')).sort();
  });
}

async function assertCrisp(page, ratio) {
  assert.equal(await page.evaluate(() => devicePixelRatio), ratio);
  await page.$$eval('gdk-drawing-area', drawChequers);
  await painted(page);
  const png = await page.screenshot({ encoding: 'base64', captureBeyondViewport: false });
  const colors = await page.evaluate(colorsOf, png, CASES, CELL);
  const blended = CASES.flatMap(({ tag }, index) =>
    colors[index].join() === '000000,00ff00,ffffff' ? [] : `${colors[index].length} colours in ${tag}`,
  );
  assert.deepEqual(blended, []);
}

// These are real pixel ratios. Emulation lays the page out at ratio 1 and magnifies it, which blurs every edge.
describe('the drawing area shows no blended colours', () => {
  for (const ratio of RATIOS) {
    it(`at a pixel ratio of ${ratio}`, async (test) => {
      const args = [`--force-device-scale-factor=${ratio}`, '--window-size=800,600'];
      const browser = await launch(args, { defaultViewport: null });
      test.after(() => browser.close());
      await visit(PAGE, (page) => assertCrisp(page, ratio), { browser });
    });
  }
});
