import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageWith, painted, SCRIPT_URL, VIEWPORT_TAG, visit } from '../support/browser.js';
import { recipe } from '../support/recipe.js';

const RULE = recipe('A placeholder', 'css', 'docs/embedding.md');
const PHONE = { width: 390, height: 750, hasTouch: true };
const SCREENS = [
  PHONE,
  { width: 800, height: 340, hasTouch: true },
  { width: 241, height: 320 },
  { width: 617, height: 1100 },
  { width: 1366, height: 625 },
];
const PARENTS = ['', 'display: flex', 'display: grid', 'display: grid; place-items: center', 'float: left'];
const SIZES = `
  .block { display: block }
  .wide { width: 100%; max-width: 720px }
  .low { height: 200px }
  .padded { width: 180px; padding: 8px }`;

/** The tag in each kind of parent, and with each kind of size from the page's own sheet. */
const gamesWith = (attributes) =>
  PARENTS.flatMap((parent) =>
    ['', 'block', 'wide', 'low', 'padded'].map(
      (size) => `<div style="${parent}">
        <breakout-game ${attributes} class="${size}"><a slot="start" href="/">Home</a></breakout-game>
      </div><p style="clear: both">After</p>`,
    ),
  ).join('');

const boxesOf = (elements) =>
  elements.map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height].map(Math.round).join();
  });

function assertNothingMoves(rule, content, screen) {
  const check = async (page) => {
    const before = await page.$$eval('breakout-game, p', boxesOf);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), screen.width);
    await page.addScriptTag({ url: SCRIPT_URL });
    await page.waitForSelector('breakout-game:defined');
    await painted(page);
    assert.deepEqual(await page.$$eval('breakout-game, p', boxesOf), before);
  };
  const prepare = (page) => page.setViewport({ ...screen, isMobile: screen.hasTouch });
  return visit(pageWith(`${VIEWPORT_TAG}<style>${SIZES}${rule}</style>${content}`), check, { prepare });
}

describe("the manual's placeholder holds the game's place", () => {
  const content = `<breakout-game hidden></breakout-game>${gamesWith('')}${gamesWith('height="auto"')}`;
  for (const screen of SCREENS)
    it(`at ${screen.width} by ${screen.height}`, () => assertNothingMoves(RULE, content, screen));

  it('for a field of another size, once that is put into the marked lines', () => {
    const rule = RULE.replace('600px', '480px').replace('600 / 400', '480 / 640');
    return assertNothingMoves(rule, gamesWith('width="480" height="640"'), PHONE);
  });
});
