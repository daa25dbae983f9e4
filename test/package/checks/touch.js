import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageWith, painted, SCRIPT, until, VIEWPORT_TAG, visit } from '../support/browser.js';
import { findArea, findGame, untilState } from '../support/elements.js';

const PHONE = { width: 320, height: 568, deviceScaleFactor: 2, isMobile: true, hasTouch: true };
/** The minimum size of a touch target in WCAG 2.2. */
const FINGER_PX = 24;
const SWIPE_STEPS = 10;
/** The ball is so slow that it is still in flight when a check ends. */
const GAME = '<breakout-game ball-speed="1"></breakout-game>';
const AREA = '<gdk-drawing-area width="320" height="240"></gdk-drawing-area>';

const onPhone = (tag, check) =>
  visit(
    pageWith(`${VIEWPORT_TAG}${SCRIPT}<body style="margin: 0; height: 3000px">${tag}`),
    (page) => painted(page).then(() => check(page)),
    { prepare: (page) => page.setViewport(PHONE) },
  );

async function swipe(page, [fromX, fromY], [toX, toY]) {
  // The compositor decides whether a gesture scrolls, from the styles of the last painted frame.
  await painted(page);
  const finger = await page.touchscreen.touchStart(fromX, fromY);
  for (let step = 1; step <= SWIPE_STEPS; step++)
    await finger.move(
      fromX + ((toX - fromX) * step) / SWIPE_STEPS,
      fromY + ((toY - fromY) * step) / SWIPE_STEPS,
    );
  await finger.end();
  await painted(page);
}

const swipeUp = (page) => swipe(page, [40, 220], [70, 60]);
const untilScrolled = (element) => until(element, () => scrollY > 50);
const scrollOf = (page) => page.evaluate(() => scrollY);
const padOf = (game) => game.evaluate(({ game }) => game.pad.x + game.pad.width / 2);
const tap = async (game, selector) => (await game.waitForSelector(`>>> ${selector}`)).tap();

async function tapText(game, text) {
  const find = (game, text) =>
    [...game.shadowRoot.querySelectorAll('button, label')].find((one) => one.textContent.trim() === text);
  await (await until(game, find, text)).tap();
}

async function launchByTap(page) {
  const game = await findGame(page);
  await game.tap();
  await untilState(game, 'playing');
  return game;
}

async function assertSwipeScrolls(page, game, state) {
  const pad = await padOf(game);
  await swipeUp(page);
  await untilScrolled(game);
  assert.equal(await game.evaluate((game) => game.state), state);
  assert.equal(await padOf(game), pad);
}

/** Runs in the page. Returns the controls that a finger could not hit. */
function hardToHit(game, fingerPx) {
  const root = game.shadowRoot;
  const isHit = (control, x, y) => control.contains(root.elementFromPoint(x, y));
  return [...root.querySelectorAll('button, label')].flatMap((control) => {
    const { left, top, right, bottom, width, height } = control.getBoundingClientRect();
    const isWhole = isHit(control, left + 1, top + 1) && isHit(control, right - 1, bottom - 1);
    const name = control.ariaLabel ?? control.textContent.trim();
    return isWhole && Math.min(width, height) >= fingerPx
      ? []
      : `${name}: ${width} by ${height} at ${left}, ${top}`;
  });
}

describe('on a 320-pixel touch screen', () => {
  it('the game fits', () =>
    onPhone(GAME, async (page) => {
      assert.equal((await (await findGame(page)).boundingBox()).width, PHONE.width);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
    }));

  it('a swipe over an idle game scrolls the page', () =>
    onPhone(GAME, async (page) => assertSwipeScrolls(page, await findGame(page), 'ready')));

  it('a swipe over a paused game scrolls the page', () =>
    onPhone(GAME, async (page) => {
      const game = await launchByTap(page);
      await tap(game, '[part~=pause-button]');
      await untilState(game, 'paused');
      await assertSwipeScrolls(page, game, 'paused');
    }));

  it('a swipe during play moves the pad, and not the page', () =>
    onPhone(GAME, async (page) => {
      const game = await launchByTap(page);
      for (const x of [80, 240]) {
        await swipe(page, [160, 220], [x, 60]);
        const isUnderFinger = ({ game: { pad }, width }, share) =>
          Math.abs(pad.x + pad.width / 2 - share * width) < 3;
        await until(game, isUnderFinger, x / PHONE.width);
      }
      assert.equal(await scrollOf(page), 0);
    }));

  it('the menu can be used with a finger', () =>
    onPhone(GAME, async (page) => {
      const game = await launchByTap(page);
      await tap(game, '[part~=menu-button]');
      await game.waitForSelector('>>> [part~=menu]');
      assert.deepEqual(await game.evaluate(hardToHit, FINGER_PX), []);

      const bricks = await game.evaluate(({ game }) => game.bricks.length);
      await tapText(game, 'Large');
      await game.waitForSelector('>>> [part~=menu] p');
      assert.deepEqual(await game.evaluate(hardToHit, FINGER_PX), []);
      await tapText(game, 'New game');
      await untilState(game, 'playing');
      await until(game, ({ game }, bricks) => game.bricks.length > bricks, bricks);
    }));

  it('the game fits a screen held sideways', () =>
    onPhone(GAME, async (page) => {
      await page.setViewport({ ...PHONE, width: 740, height: 320 });
      await until(await findGame(page), (game) => game.offsetHeight === 320);
    }));

  it('a swipe over a drawing area scrolls the page', () =>
    onPhone(AREA, async (page) => {
      await swipeUp(page);
      await untilScrolled(await findArea(page));
    }));

  it('a drawing area that cancels button-press gets the whole swipe', () =>
    onPhone(AREA, async (page) => {
      const area = await findArea(page);
      await area.evaluate((area) => {
        area.addEventListener('button-press', (event) => event.preventDefault());
        area.addEventListener('button-release', ({ detail }) => (globalThis.end = [detail.x, detail.y]));
      });
      await swipeUp(page);
      assert.deepEqual(await page.evaluate(() => globalThis.end), [70, 60]);
      assert.equal(await scrollOf(page), 0);
    }));
});
