import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { findChromium } from '../../../scripts/find-chromium.mjs';
import { pageWith, painted, SCRIPT, until, visit } from '../support/browser.js';
import { findArea, findGame, untilPixel, untilState } from '../support/elements.js';

/** The headless shell, which is used when no browser is installed, cannot hide a tab. */
async function visitTab(test, html, check) {
  if ((await findChromium()).headless === 'shell') test.skip('needs an installed Chrome or Chromium');
  else await visit(pageWith(SCRIPT + html), check);
}

async function behindAnotherTab(page, action) {
  const body = await page.$('body');
  await (await page.browserContext().newPage()).bringToFront();
  await until(body, () => document.hidden);
  await action();
  await page.bringToFront();
  await until(body, () => !document.hidden);
}

describe('behind another tab', () => {
  it('the game pauses, and waits for the player on return', (test) =>
    visitTab(test, '<breakout-game ball-speed="1"></breakout-game>', async (page) => {
      const game = await findGame(page);
      const snapshot = () => game.evaluate(({ game }) => JSON.stringify([game.state, game.ballsInPlay]));
      // The game starts without focus, so that losing focus cannot be the reason why it pauses.
      await game.evaluate((game) => game.start());
      await painted(page);
      await untilState(game, 'playing');
      let hidden;
      await behindAnotherTab(page, async () => {
        await untilState(game, 'paused');
        hidden = await snapshot();
      });
      await painted(page);
      assert.equal(await snapshot(), hidden);
    }));

  it('what is drawn on a drawing area shows on return', (test) =>
    visitTab(test, '<gdk-drawing-area></gdk-drawing-area>', async (page) => {
      const area = await findArea(page);
      await painted(page);
      await behindAnotherTab(page, () => area.evaluate((area) => area.window.drawPoint(area.blackGc, 1, 1)));
      await untilPixel(area, 1, 1, '0,0,0');
    }));
});
