import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageWith, painted, SCRIPT, visit } from '../support/browser.js';
import { assertBothWork } from '../support/elements.js';
import { project } from '../support/project.js';
import { urlOf } from '../support/server.js';

const BAD_TAGS =
  '<breakout-game columns="many"></breakout-game><gdk-drawing-area width="wide"></gdk-drawing-area>';
const LISTENER = `
  globalThis.heard = [];
  for (const element of document.querySelectorAll('breakout-game, gdk-drawing-area'))
    element.addEventListener('config-error', ({ detail }) => heard.push(detail.attribute + '=' + detail.value));`;
const LISTENER_URL = urlOf(project.write('listener.js', LISTENER));

/** Delays the listener's script until the page has run some tasks and frames with the bad attributes in it. */
async function delayListener(page) {
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    if (request.url() === LISTENER_URL) {
      await page.waitForSelector('gdk-drawing-area:defined');
      await painted(page);
    }
    await request.continue();
  });
}

describe('config-error reaches a listener added right after the tag', () => {
  for (const [name, script] of Object.entries({
    'an inline script': `<script>${LISTENER}</script>`,
    'a script that is slow to load': `<script src="${LISTENER_URL}"></script>`,
    'a module that is slow to load': `<script type="module" src="${LISTENER_URL}"></script>`,
  })) {
    it(`by ${name}`, () =>
      visit(
        pageWith(SCRIPT + BAD_TAGS + script),
        async (page) => {
          await assertBothWork(page);
          assert.deepEqual(await page.evaluate(() => globalThis.heard.sort()), [
            'columns=many',
            'width=wide',
          ]);
        },
        { prepare: delayListener, expected: /columns="many"|width="wide"/ },
      ));
  }
});
