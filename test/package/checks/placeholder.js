import assert from 'node:assert/strict';
import { build } from 'esbuild';
import { describe, it } from 'node:test';
import { pageWith, painted, SCRIPT_URL, VIEWPORT_TAG, visit } from '../support/browser.js';
import { project } from '../support/project.js';
import { recipe } from '../support/recipe.js';
import { startOtherServer, urlOf } from '../support/server.js';

const DIST = `${project.installed}/dist`;
const STYLE_SHEET = `<link rel="stylesheet" href="${urlOf(`${DIST}/breakout-game.placeholder.css`)}">`;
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
  .padded { width: 180px; padding: 8px }
  @layer utilities { .layered { display: block; max-width: 200px } }`;

/** The tag in each kind of parent, and with each kind of size from the page's own sheet. */
const gamesWith = (attributes) =>
  PARENTS.flatMap((parent) =>
    ['', 'block', 'wide', 'low', 'padded', 'layered'].map(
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

/** `head` holds the placeholder, and `loadGame(page)` makes the game's script arrive. */
function assertNothingMoves(
  head,
  content,
  screen,
  loadGame = (page) => page.addScriptTag({ url: SCRIPT_URL }),
) {
  const check = async (page) => {
    const before = await page.$$eval('breakout-game, p', boxesOf);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), screen.width);
    assert.equal(await page.$('breakout-game:defined'), null);
    await loadGame(page);
    await page.waitForSelector('breakout-game:defined');
    await painted(page);
    assert.deepEqual(await page.$$eval('breakout-game, p', boxesOf), before);
  };
  const prepare = (page) => page.setViewport({ ...screen, isMobile: screen.hasTouch });
  const url = pageWith(`${VIEWPORT_TAG}${head}<style>${SIZES}</style>${content}`);
  return visit(url, check, { prepare, expected: /^<breakout-game> (width|height)=/ });
}

const USUAL_GAMES = `<breakout-game hidden></breakout-game>${gamesWith('')}${gamesWith('height="auto"')}`;

describe("the placeholder's style sheet holds the game's place", () => {
  for (const screen of SCREENS)
    it(`at ${screen.width} by ${screen.height}`, () => assertNothingMoves(STYLE_SHEET, USUAL_GAMES, screen));

  it('for a field of another size', () =>
    assertNothingMoves(STYLE_SHEET, gamesWith('width="480" height="640"'), PHONE));

  it("for the size in the manual's custom properties", () => {
    // The style sheet cannot read attributes that have a unit, so the size can only come from the properties.
    const head = `${STYLE_SHEET}<style>${recipe('With a bundler', 'css', 'docs/loading.md')}</style>`;
    return assertNothingMoves(head, gamesWith('width="480px" height="640px"'), PHONE);
  });

  it("when a bundler imports it as the manual's recipe does", async () => {
    const stdin = { contents: recipe('With a bundler', 'ts', 'docs/loading.md'), resolveDir: project.folder };
    const outdir = project.path('split');
    await build({ stdin, outdir, bundle: true, splitting: true, format: 'esm', minify: true });
    const head = `<link rel="stylesheet" href="${urlOf(`${outdir}/stdin.css`)}">`;
    const loadGame = (page) => page.addScriptTag({ url: urlOf(`${outdir}/stdin.js`), type: 'module' });
    await assertNothingMoves(head, gamesWith('width="480" height="640"'), PHONE, loadGame);
  });
});

describe("the loader holds the game's place", () => {
  /** The games start far below the screen, so the loader waits until the page scrolls to them. */
  async function assertLoaderHolds(content, screen) {
    const { base } = await startOtherServer(DIST);
    const head = `<script src="${base}breakout-game.loader.js"></script>`;
    await assertNothingMoves(head, `<div style="height: 400vh"></div>${content}`, screen, async (page) => {
      await page.evaluate(() => scrollTo(0, 4 * innerHeight));
      await page.waitForSelector('breakout-game:defined');
      await page.evaluate(() => scrollTo(0, 0));
    });
  }

  for (const screen of SCREENS)
    it(`at ${screen.width} by ${screen.height}`, () =>
      assertLoaderHolds(USUAL_GAMES + gamesWith('width="480" height="640"'), screen));

  it('for sizes as people type them, and for bad ones', () => {
    const lengths = [
      '64',
      ' 0320 ',
      '333PX',
      '4e2',
      '250,0',
      '２００',
      '5000',
      '',
      '63',
      '5001',
      '80%',
      '1,000',
      '99.5',
    ];
    const games = [...lengths, 'auto', ' Auto '].flatMap((length) => [
      `width="${length}"`,
      `height="${length}"`,
    ]);
    games.push('width="300" height="auto"', 'width="64" height="64" mode="classic"');
    const content = games.map((sizes) => `<breakout-game ${sizes}>Text</breakout-game><p>After</p>`);
    return assertLoaderHolds(content.join(''), SCREENS.at(-1));
  });

  it('for sizes that a script sets', () => {
    const script = `<script>
      const [first, second] = document.querySelectorAll('breakout-game');
      first.setAttribute('width', '200');
      second.setAttribute('height', 'auto');
      document.body.append(Object.assign(document.createElement('breakout-game'), { width: 150, height: 300 }));
    </script>`;
    return assertLoaderHolds('<breakout-game></breakout-game>'.repeat(2) + script, PHONE);
  });
});
