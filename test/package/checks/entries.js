import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { pageWith, SCRIPT, visit } from '../support/browser.js';
import { project } from '../support/project.js';
import { run } from '../support/run.js';
import { urlOf } from '../support/server.js';

const PARTS = {
  './gdk': (
    'Colormap Drawable Font FormatError GC Layout ModifierType Pixbuf Pixmap Region Style escapeMarkup floodFill intersectRectangles ' +
    'parseColor toBitmap toBitmapData toPng toXbm toXpm unionRectangles useSimd'
  ).split(' '),
  './gdk-drawing-area': ['GdkDrawingArea'],
  './breakout': ['Breakout', 'ReplayError', 'levelFromImage', 'verifyReplay'],
  './breakout-game': ['BreakoutGame'],
};
const LOCALES = 'de fr es pt it pl ru ja zh'.split(' ').map((language) => [`./locales/${language}`, []]);
const EXPORTS = { '.': Object.values(PARTS).flat().sort(), ...PARTS, ...Object.fromEntries(LOCALES) };
const FILES = [
  './dist/gdk-elements.min.js',
  './dist/breakout-game.min.js',
  './dist/breakout-game.loader.js',
  './placeholder.css',
  './dist/locales/*',
  './custom-elements.json',
  './package.json',
];

/** A program that draws a red line through the middle of three black pixels, and stores them in `pixels`. */
const DRAWING = `
  const pixmap = new Pixmap(3, 1);
  pixmap.drawLine(new GC(pixmap, { foreground: 'red' }), 1, -5, 1, 5);
  const pixels = [...pixmap.getImage(0, 0, 3, 1).data];`;
const PIXELS = [0, 0, 0, 255, 255, 0, 0, 255, 0, 0, 0, 255];

async function inNode(source, result) {
  const program = `${source}; console.log(JSON.stringify(${result}));`;
  return JSON.parse(await run(process.execPath, ['--input-type=module', '--eval', program], project.folder));
}

describe('entries', () => {
  it('are these and no others', () => {
    const { exports } = JSON.parse(readFileSync(`${project.installed}/package.json`, 'utf8'));
    assert.deepEqual(Object.keys(exports).sort(), [...Object.keys(EXPORTS), ...FILES].sort());
  });

  for (const [entry, names] of Object.entries(EXPORTS)) {
    const specifier = entry.replace('.', 'gdk-elements');
    it(`${specifier} imports in plain Node, with exactly its exports`, async () => {
      assert.deepEqual(await inNode(`import * as entry from '${specifier}'`, 'Object.keys(entry)'), names);
    });
  }

  it('the global Gdk has the exports of gdk-elements/gdk', () =>
    visit(pageWith(SCRIPT), async (page) => {
      assert.deepEqual(await page.evaluate(() => Object.keys(globalThis.Gdk).sort()), PARTS['./gdk']);
    }));

  it('gdk-elements/gdk draws in Node', async () => {
    assert.deepEqual(
      await inNode(`import { GC, Pixmap } from 'gdk-elements/gdk'; ${DRAWING}`, 'pixels'),
      PIXELS,
    );
  });

  it('gdk-elements/gdk reads XPM and PNG in Node, and says that JPEG needs a browser', async () => {
    const source = `import { Pixbuf, toPng } from 'gdk-elements/gdk';
      const pixbuf = await Pixbuf.decode(Buffer.from('"2 1 2 1", ". c None", "x c red", ".x"'));
      pixbuf.data[7] = 3;
      const { data } = await Pixbuf.decode(new Blob([await toPng(pixbuf)]));
      const { message } = await Pixbuf.decode([0xff, 0xd8, 0xff, 0xe0]).catch((error) => error)`;
    const [bytes, message] = await inNode(source, '[[...data], message]');
    assert.deepEqual(bytes, [0, 0, 0, 0, 255, 0, 0, 3]);
    assert.match(message, /need a browser/);
  });

  it('gdk-elements/gdk draws in a worker, with no bundler', async () => {
    const entry = urlOf(`${project.installed}/dist/gdk/index.js`);
    const source = `import { GC, Pixmap } from '${entry}'; ${DRAWING} postMessage(pixels);`;
    const answerOf = (url) =>
      new Promise((resolve, reject) => {
        const worker = new Worker(url, { type: 'module' });
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => reject(new Error(message ?? 'The worker did not load.'));
      });
    await visit(pageWith(''), async (page) => {
      assert.deepEqual(await page.evaluate(answerOf, urlOf(project.write('worker.js', source))), PIXELS);
    });
  });
});
