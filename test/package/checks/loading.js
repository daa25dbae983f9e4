import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BOTH_TAGS, pageWith, painted, SCRIPT, SCRIPT_URL, visit } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { assertBothWork, findArea, untilPixel } from '../support/elements.js';
import { project } from '../support/project.js';
import { urlOf } from '../support/server.js';

const MODULE_COPY = "import { GC } from 'gdk-elements'; globalThis.ModuleGC = GC;";

describe('two copies in a page', () => {
  it('the script twice', () => visit(pageWith(SCRIPT + BOTH_TAGS + SCRIPT), assertBothWork));

  for (const isScriptFirst of [true, false]) {
    it(isScriptFirst ? 'the script, then the modules' : 'the modules, then the script', async () => {
      const { script: modules, url } = await bundle(MODULE_COPY);
      await visit(pageWith((isScriptFirst ? SCRIPT : modules) + BOTH_TAGS), async (page) => {
        if (isScriptFirst) await page.addScriptTag({ url, type: 'module' });
        else await page.addScriptTag({ url: SCRIPT_URL });
        await assertBothWork(page);

        const area = await findArea(page);
        await area.evaluate(({ window }) =>
          window.drawPoint(new globalThis.ModuleGC(window, { foreground: 'green' }), 5, 5),
        );
        await untilPixel(area, 5, 5, '0,255,0');
      });
    });
  }
});

describe('a page with no doctype', () => {
  const tags = ['breakout-game', 'gdk-drawing-area', 'gdk-drawing-area fit'].flatMap((tag) =>
    ['', 'display: block', 'width: 150px', 'height: 200px'].map(
      (style) => `<div><${tag} style="${style}"></${tag.split(' ')[0]}></div>`,
    ),
  );
  const sizesOf = (elements) => elements.map((element) => [element.offsetWidth, element.offsetHeight]);

  it('gives the elements the sizes that any other page does', async () => {
    const html = SCRIPT + tags.join('');
    const sizes = {};
    for (const url of [pageWith(html), urlOf(project.write('quirks.html', html))]) {
      await visit(url, async (page) => {
        await painted(page);
        sizes[await page.evaluate(() => document.compatMode)] = await page.$$eval('div > *', sizesOf);
      });
    }
    assert.deepEqual(sizes.BackCompat, sizes.CSS1Compat);
  });
});

describe('before the tags are defined', () => {
  it('properties take effect, and later changes do too', () =>
    visit(pageWith(BOTH_TAGS), async (page) => {
      const [game, area] = await page.$$('breakout-game, gdk-drawing-area');
      const assign = (element, values) =>
        element.evaluate((element, values) => void Object.assign(element, values), values);
      await assign(game, { mode: 'classic', rows: 3, columns: 4, balls: 2, labels: { score: 'Points' } });
      await assign(area, { width: 64, height: 32, background: 'red' });
      await page.addScriptTag({ url: SCRIPT_URL });
      await painted(page);

      const rules = () => game.evaluate(({ game }) => [game.bricks.length, game.ballsLeft]);
      const size = () => area.evaluate(({ window }) => [window.width, window.height]);
      assert.deepEqual(await rules(), [12, 2]);
      assert.match(await game.evaluate((game) => game.shadowRoot.textContent), /Points/);
      assert.deepEqual(await size(), [64, 32]);
      await untilPixel(area, 0, 0, '255,0,0');

      await assign(game, { rows: 5 });
      await assign(area, { width: 80 });
      await painted(page);
      assert.deepEqual(await rules(), [20, 2]);
      assert.deepEqual(await size(), [80, 32]);
    }));

  it('an expose listener is heard once they are', () =>
    visit(pageWith(BOTH_TAGS), async (page) => {
      await page.$eval('gdk-drawing-area', (area) =>
        area.addEventListener('expose', () => area.window.drawPoint(area.blackGc, 1, 1)),
      );
      await page.addScriptTag({ url: SCRIPT_URL });
      await untilPixel(await findArea(page), 1, 1, '0,0,0');
    }));
});
