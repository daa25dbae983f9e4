import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageWith, painted, SCRIPT, until, VIEWPORT_TAG, visit } from '../support/browser.js';
import { findGame, untilState } from '../support/elements.js';

const UPRIGHT = { width: 390, height: 750, isMobile: true, hasTouch: true };
const SIDEWAYS = { ...UPRIGHT, width: 800, height: 340, isLandscape: true };
const LAPTOP = { width: 1366, height: 625 };
const PAGE = pageWith(`${VIEWPORT_TAG}${SCRIPT}<h1 style="height: 180px">Not found</h1>
  <breakout-game height="auto" ball-speed="1" style="width: 100%"></breakout-game><p style="height: 900px">`);

const on = (screen, check) =>
  visit(PAGE, (page) => painted(page).then(async () => check(await findGame(page), page)), {
    prepare: (page) => page.setViewport(screen),
  });

const partOf = (game, name) => game.waitForSelector(`>>> [part~=${name}]`);
const boxOf = async (game, name) => (await partOf(game, name)).boundingBox();
const stateOf = (game) => game.evaluate(({ game }) => [game.bricks, game.ballsLeft, game.world.rules]);

/** Puppeteer's own `tap` and `click` would scroll first. */
async function launch(game, page) {
  const { x, y } = await boxOf(game, 'field');
  if (page.viewport().hasTouch) await page.touchscreen.tap(x + 30, y + 20);
  else await page.mouse.click(x + 30, y + 20);
  await untilState(game, 'playing');
  await painted(page);
}

async function untilPadIsAt(game, screenX) {
  const { x, width } = await boxOf(game, 'field');
  const isAt = ({ game: { pad }, width }, share) => Math.abs(pad.x + pad.width / 2 - share * width) < 3;
  await until(game, isAt, (screenX - x) / width);
}

describe('<breakout-game height="auto"> under a heading', () => {
  it('is upright on an upright phone, and steered from the room under its field', () =>
    on(UPRIGHT, async (game, page) => {
      await launch(game, page);
      const [field, rest] = [await boxOf(game, 'field'), await boxOf(game, 'thumb-rest')];
      assert.ok(field.height > 1.4 * field.width && field.width === 374, JSON.stringify(field));
      assert.ok(rest.height >= 64 && rest.y >= field.y + field.height - 1, JSON.stringify(rest));
      const thumb = await page.touchscreen.touchStart(200, rest.y + 30);
      await thumb.move(90, rest.y + 30);
      await untilPadIsAt(game, 90);
    }));

  for (const screen of [UPRIGHT, SIDEWAYS, LAPTOP]) {
    it(`comes into view at launch, and not before, at ${screen.width} by ${screen.height}`, () =>
      on(screen, async (game, page) => {
        assert.equal(await page.evaluate(() => scrollY), 0);
        await launch(game, page);
        const { y, height } = await game.boundingBox();
        assert.ok(y > -2 && Math.abs(y + height - screen.height) < 2, `${height} high at ${y}`);
      }));
  }

  it('follows the first finger, and the second only once the first has gone', () =>
    on(UPRIGHT, async (game, page) => {
      await launch(game, page);
      const first = await page.touchscreen.touchStart(100, 600);
      await untilPadIsAt(game, 100);
      const second = await page.touchscreen.touchStart(330, 500);
      await second.move(280, 500);
      await painted(page);
      await untilPadIsAt(game, 100);
      await first.move(160, 600);
      await untilPadIsAt(game, 160);
      await first.end();
      await second.move(240, 500);
      await untilPadIsAt(game, 240);
    }));

  it('pauses and loses nothing when the phone is turned', () =>
    on(UPRIGHT, async (game, page) => {
      await launch(game, page);
      const before = await stateOf(game);
      await page.setViewport(SIDEWAYS);
      await untilState(game, 'paused');
      await until(game, (game) => game.offsetHeight === innerHeight);
      assert.deepEqual(await stateOf(game), before);
    }));

  it('fills the screen at its button, and comes back', () =>
    on(UPRIGHT, async (game) => {
      const height = await game.evaluate((game) => game.offsetHeight);
      await (await partOf(game, 'fullscreen-button')).tap();
      await until(game, (game) => game.matches(':fullscreen') && game.offsetHeight === innerHeight);
      await (await partOf(game, 'fullscreen-button')).tap();
      await until(
        game,
        (game, height) => !document.fullscreenElement && game.offsetHeight === height,
        height,
      );
    }));

  it('has no such button in a frame that may not fill the screen', () =>
    visit(pageWith(`<iframe allow="fullscreen 'none'" width="700" src="${PAGE}"></iframe>`), async (page) => {
      const game = await findGame(await (await page.$('iframe')).contentFrame());
      await partOf(game, 'menu-button');
      assert.equal(await game.$('>>> [part~=fullscreen-button]'), null);
    }));
});
