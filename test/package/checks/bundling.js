import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageWith, visit } from '../support/browser.js';
import { bundle } from '../support/bundle.js';

const BOTH = ['breakout-game', 'gdk-drawing-area'];
const FONT_READERS = ['gdk/formats/fonts/bdf.js', 'gdk/formats/fonts/pcf.js'];

const filesOf = async (source) => (await bundle(source)).files;
const foldersOf = async (source) =>
  [...new Set((await filesOf(source)).map((file) => file.split('/')[0]))].sort();
const fontReadersOf = async (source) =>
  (await filesOf(source)).filter((file) => FONT_READERS.includes(file)).sort();

describe('a bundler', () => {
  for (const [entry, tags] of [
    ['gdk-elements', BOTH],
    ['gdk-elements/breakout-game', BOTH],
    ['gdk-elements/gdk-drawing-area', ['gdk-drawing-area']],
    ['gdk-elements/dist/gdk-elements.min.js', BOTH],
  ]) {
    it(`keeps the registration in a bare import of ${entry}`, async () => {
      const { script } = await bundle(`import '${entry}';`);
      await visit(pageWith(script), async (page) => {
        assert.deepEqual(
          await page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), BOTH),
          tags,
        );
      });
    });
  }

  it('drops an unused entry that registers nothing', async () => {
    const source =
      "import { Pixmap } from 'gdk-elements/gdk'; import { Breakout } from 'gdk-elements/breakout';";
    assert.deepEqual(await filesOf(source), []);
  });

  it('takes no more than an entry needs', async () => {
    assert.deepEqual(await foldersOf("export * from 'gdk-elements/gdk';"), ['gdk']);
    assert.deepEqual(await foldersOf("export * from 'gdk-elements/breakout';"), ['breakout']);
    assert.deepEqual(await foldersOf("import 'gdk-elements/gdk-drawing-area';"), [
      'element-kit',
      'gdk',
      'gdk-drawing-area',
    ]);
  });

  it('takes the font readers only for a page that uses Font', async () => {
    assert.deepEqual(await fontReadersOf("export { Font } from 'gdk-elements';"), FONT_READERS);
    assert.deepEqual(await fontReadersOf("import 'gdk-elements/breakout-game';"), []);
    assert.deepEqual(await fontReadersOf("export { Pixmap, GC } from 'gdk-elements';"), []);
  });

  it('leaves pixbufs, layouts, the theme, flood fill and the writers out of the game', async () => {
    const extras =
      /^gdk\/(pixbuf|style|flood-fill|text\/layout|imaging\/(?!byte-images)|saving|formats\/images\/png)/;
    const extrasOf = async (source) => (await filesOf(source)).filter((file) => extras.test(file));
    assert.deepEqual(await extrasOf("import 'gdk-elements/breakout-game';"), []);
    // The main entry includes the drawing area's, which needs the PNG writer for `toBlob`.
    const ofTheArea = await extrasOf("import 'gdk-elements/gdk-drawing-area';");
    const withStyle = await extrasOf("export { Style } from 'gdk-elements';");
    assert.deepEqual(
      withStyle.filter((file) => !ofTheArea.includes(file)),
      ['gdk/style.js'],
    );
  });
});
