import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { pageWith, painted, SCRIPT, until, visit } from '../support/browser.js';
import { assertPlays, findGame } from '../support/elements.js';
import { project } from '../support/project.js';
import { recipe } from '../support/recipe.js';
import { startOtherServer, urlOf } from '../support/server.js';

const DIST = `${project.installed}/dist`;
const LOADER = 'breakout-game.loader.js';
const GAME_FILE = 'breakout-game.min.js';
const GAME = '<breakout-game></breakout-game>';
const FAILURE = /could not load|Failed to load resource/;

const gap = (screens) => `<div style="height: ${screens * 100}vh"></div>`;
const addHtml = (page, html) =>
  page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), html);
const scrollToEnd = (page) => page.evaluate(() => scrollTo(0, document.body.scrollHeight));
const untilText = (game, text) =>
  until(game, (game, text) => game.shadowRoot?.textContent.includes(text), text);
const refuse = (response) => response.writeHead(503).end();

/** Records, in every frame, whether a game shows English. */
const watchForEnglish = (page) =>
  page.evaluateOnNewDocument(function look() {
    for (const { shadowRoot } of document.querySelectorAll('breakout-game'))
      globalThis.sawEnglish ||= /\bBalls\b/.test(shadowRoot?.textContent);
    requestAnimationFrame(look);
  });

/**
 * Opens a page that has the loader, from another origin, and then `html`. `check` gets the page, the server, the
 * page's uncaught errors, and `fetched()`, which resolves to the files that the loader has asked for so far.
 */
async function withLoader(html, check, { answers = {}, before = '', ...options } = {}) {
  const server = await startOtherServer(DIST);
  for (const [path, answer] of Object.entries(answers)) server.answers.set(path, answer);
  const [errors, requests] = [[], []];
  const prepare = async (page) => {
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on('request', (request) => requests.push(request.url()));
    await watchForEnglish(page);
  };
  const url = pageWith(`${before}<script src="${server.base}${LOADER}"></script>${html}`);
  const run = (page) => {
    const fetched = async () => {
      await painted(page);
      await painted(page);
      const files = requests.filter((each) => each.startsWith(server.base) && !each.endsWith(LOADER));
      return files.map((each) => each.slice(server.base.length));
    };
    return check({ page, server, errors, fetched });
  };
  await visit(url, run, { prepare, ...options });
}

describe('the loader fetches the game', () => {
  it("by the manual's recipe", () => {
    const html = recipe('The loader', 'html', 'docs/loading.md');
    return visit(pageWith(`<base href="${urlOf(project.installed)}/">${html}`), async (page) => {
      await untilText(await findGame(page), 'Bälle');
      await assertPlays(page);
    });
  });

  it('once, when a game is within a screen of view', () =>
    withLoader(gap(5) + GAME + GAME, async ({ page, fetched }) => {
      await page.evaluate(() => scrollTo(0, 2.7 * innerHeight));
      assert.deepEqual(await fetched(), []);
      await page.evaluate(() => scrollTo(0, 3.3 * innerHeight));
      await findGame(page);
      assert.deepEqual(await fetched(), [GAME_FILE]);
    }));

  it('without moving a page that is scrolled to its end', () =>
    withLoader(gap(5) + '<breakout-game height="auto"></breakout-game>'.repeat(3), async ({ page }) => {
      const position = await page.evaluate(() => (scrollTo(0, 1e6), scrollY));
      await findGame(page);
      await painted(page);
      assert.equal(await page.evaluate(() => scrollY), position);
    }));

  it('at once for a game with autofocus, however far away it is', () =>
    withLoader(`${gap(5)}<breakout-game autofocus></breakout-game>`, async ({ page }) => {
      await until(await findGame(page), (game) => document.activeElement === game);
    }));

  const CASES = {
    'is added later': ['', (game) => (document.body.innerHTML = `<main><p>${game}</p></main>`)],
    'is in a dialog that opens': [
      '<dialog><breakout-game autofocus></breakout-game></dialog>',
      () => document.querySelector('dialog').showModal(),
    ],
    'was hidden': ['<breakout-game hidden></breakout-game>', () => (document.body.lastChild.hidden = false)],
    'is in a <details> that opens': [
      `<details>${GAME}</details>`,
      () => (document.body.lastChild.open = true),
    ],
    'comes near in a scrolling box': [
      `<div style="height: 50vh; overflow: auto">${gap(4)}${GAME}</div>`,
      () => document.body.lastChild.scrollTo(0, 3.3 * innerHeight),
    ],
    'is added to a shadow root': [
      '<div></div><script>document.body.firstChild.attachShadow({ mode: "open" })</script>',
      (game) => (document.body.firstChild.shadowRoot.innerHTML = game),
    ],
    'is shown in nested declarative shadow roots': [
      `<div hidden><template shadowrootmode="open"><p><template shadowrootmode="open">${GAME}`,
      () => (document.body.firstChild.hidden = false),
    ],
    'is in a custom element that is defined later': [
      '<late-card></late-card>',
      (game) =>
        customElements.define(
          'late-card',
          class extends HTMLElement {
            connectedCallback() {
              this.attachShadow({ mode: 'open' }).innerHTML = game;
            }
          },
        ),
    ],
  };
  for (const [name, [html, reveal]] of Object.entries(CASES)) {
    it(`when it ${name}`, () =>
      withLoader(html, async ({ page, fetched }) => {
        assert.deepEqual(await fetched(), []);
        await page.evaluate(reveal, GAME);
        await page.waitForFunction(() => customElements.get('breakout-game'));
        assert.deepEqual(await fetched(), [GAME_FILE]);
      }));
  }

  it('and keeps attributes, properties, listeners and children', () =>
    withLoader(
      `${gap(5)}<breakout-game rows="3"><b slot="start">Hello</b></breakout-game>`,
      async ({ page }) => {
        await page.$eval('breakout-game', (game) => {
          Object.assign(game, { columns: 4, labels: { score: 'Points' } });
          game.addEventListener('game-start', () => (document.title = 'started'));
        });
        await scrollToEnd(page);
        const game = await findGame(page);
        await untilText(game, 'Points');
        assert.equal(await game.evaluate(({ game }) => game.bricks.length), 12);
        assert.ok(await page.$eval('b', (child) => child.checkVisibility()));
        await assertPlays(page);
        assert.equal(await page.title(), 'started');
      },
    ));
});

describe('the loader fetches a translation', () => {
  const slowly = () => new Promise((resolve) => setTimeout(resolve, 400));
  const sawEnglish = (page) => page.evaluate(() => globalThis.sawEnglish);

  it('for an inherited regional tag, before the game shows any text', () =>
    withLoader(
      `<div lang=" DE-ch">${GAME}</div>`,
      async ({ page, fetched }) => {
        await untilText(await findGame(page), 'Bälle');
        assert.deepEqual(await fetched(), ['locales/de.js', GAME_FILE]);
        assert.equal(await sawEnglish(page), false);
      },
      { answers: { 'locales/de.js': slowly } },
    ));

  it('for a far game, a later game and a changed lang, with no English in between', () =>
    withLoader(
      `<breakout-game lang="de"></breakout-game>${gap(5)}<breakout-game id="far" lang="ru"></breakout-game>`,
      async ({ page, fetched }) => {
        await untilText(await findGame(page), 'Bälle');
        assert.deepEqual(await fetched(), ['locales/de.js', GAME_FILE]);
        await scrollToEnd(page);
        await untilText(await page.$('#far'), 'Счёт');
        await addHtml(page, '<p lang="es"><breakout-game id="later"></breakout-game></p>');
        await untilText(await page.$('#later'), 'Puntos');
        await page.$eval('p', (parent) => (parent.lang = 'ja'));
        await untilText(await page.$('#later'), 'スコア');
        assert.equal(await sawEnglish(page), false);
      },
      { answers: { 'locales/ru.js': slowly, 'locales/es.js': slowly, 'locales/ja.js': slowly } },
    ));

  it('for every language that is shipped, and for no other', () => {
    const files = readdirSync(`${DIST}/locales`);
    const tags = [...files.map((file) => file.slice(0, 2)), 'en-GB', 'nl', '', '../de', 'constructor'];
    const games = tags.map((lang) => `<breakout-game lang="${lang}" style="width: 50px"></breakout-game>`);
    return withLoader(games.join(''), async ({ page, fetched }) => {
      await untilText(await page.$('[lang=nl]'), 'Balls');
      assert.deepEqual((await fetched()).sort(), [GAME_FILE, ...files.map((file) => `locales/${file}`)]);
    });
  });

  it('but nothing that the page already has', () =>
    withLoader(
      '<breakout-game lang="de"></breakout-game><breakout-game lang="es"></breakout-game>',
      async ({ page, fetched }) => {
        await untilText(await page.$('[lang=es]'), 'Puntos');
        assert.deepEqual(await fetched(), ['locales/es.js']);
      },
      { before: `${SCRIPT}<script src="${urlOf(`${DIST}/locales/de.js`)}"></script>` },
    ));
});

describe('the loader works', () => {
  const LOADER_URL = urlOf(`${DIST}/${LOADER}`);
  const GERMAN_GAME = '<breakout-game lang="de" width="300"></breakout-game>';
  const assertGerman = async (page) => untilText(await findGame(page), 'Bälle');

  for (const policy of [
    "default-src 'self'",
    "default-src 'none'; script-src 'nonce-abc'",
    `default-src 'self'; ${recipe('Content security policy', 'http', 'docs/loading.md').split(': ')[1].trim()}`,
  ]) {
    it(`under ${policy}`, () => {
      const html = `<script nonce="abc" src="${LOADER_URL}"></script>${GERMAN_GAME}`;
      return visit(pageWith(html, { 'content-security-policy': policy }), assertGerman);
    });
  }

  for (const attribute of ['async', 'defer', 'type="module"'])
    it(`with ${attribute}`, () =>
      visit(pageWith(`${GERMAN_GAME}<script ${attribute} src="${LOADER_URL}"></script>`), assertGerman));

  it('from file://', () => {
    const page = project.write(
      'from-disk.html',
      `<script src="${pathToFileURL(DIST)}/${LOADER}"></script>${GERMAN_GAME}`,
    );
    return visit(pathToFileURL(page).href, assertGerman);
  });

  it('with a query on its address, which it passes on', async () => {
    const { base, requests } = await startOtherServer(DIST);
    await visit(pageWith(`<script src="${base}${LOADER}?v=a/b#top"></script>${GERMAN_GAME}`), assertGerman);
    assert.deepEqual(
      requests.sort(),
      [LOADER, GAME_FILE, 'locales/de.js'].map((file) => `${file}?v=a/b`),
    );
  });

  it('when it is included twice', () =>
    withLoader(gap(5) + GERMAN_GAME, async ({ page, server, fetched }) => {
      await page.addScriptTag({ url: server.base + LOADER });
      await scrollToEnd(page);
      await assertGerman(page);
      assert.deepEqual(await fetched(), ['locales/de.js', GAME_FILE]);
    }));
});

describe('when loading fails', () => {
  const untilFailed = (page) => page.waitForFunction(() => globalThis.hasFailed);
  const before = '<script>addEventListener("error", () => (globalThis.hasFailed = true))</script>';

  const RETRIES = {
    'a game comes back into view': async (page) => {
      await scrollToEnd(page);
      await painted(page);
      await page.evaluate(() => scrollTo(0, 0));
    },
    'a game is added': (page) =>
      page.evaluate(() => document.body.prepend(document.createElement('breakout-game'))),
    'a game is inserted again': (page) =>
      page.$eval('breakout-game', (game) => game.parentNode.prepend(game)),
    'the visitor clicks the placeholder': (page) => page.click('breakout-game'),
    'the browser is back online': async (page) => {
      await page.setOfflineMode(true);
      await page.setOfflineMode(false);
    },
    'the loader is included again': (page, server) => page.addScriptTag({ url: server.base + LOADER }),
  };
  for (const [name, retry] of Object.entries(RETRIES)) {
    it(`the page gets one error, and the loader tries again when ${name}`, () =>
      withLoader(
        `<div lang="de">${GAME}${GAME}</div>${gap(5)}`,
        async ({ page, server, errors, fetched }) => {
          await untilFailed(page);
          assert.deepEqual(await fetched(), ['locales/de.js', GAME_FILE]);
          assert.equal(await page.$eval('breakout-game', (game) => game.offsetHeight), 436);
          server.answers.clear();
          await retry(page, server);
          await untilText(await page.$('div breakout-game'), 'Bälle');
          assert.equal(errors.length, 1);
          assert.match(errors[0], new RegExp(`<breakout-game> could not load .*${server.base}${GAME_FILE}`));
        },
        { before, expected: FAILURE, answers: { [GAME_FILE]: refuse, 'locales/de.js': refuse } },
      ));
  }

  it('a game whose translation is missing plays in English, and gets the translation later', () =>
    withLoader(
      `<breakout-game lang="de"></breakout-game>${gap(5)}`,
      async ({ page, server, errors, fetched }) => {
        const game = await findGame(page);
        await untilText(game, 'Balls');
        assert.deepEqual(await fetched(), ['locales/de.js', GAME_FILE]);
        server.answers.clear();
        await RETRIES['a game comes back into view'](page);
        await untilText(game, 'Bälle');
        assert.equal(errors.length, 1);
        assert.match(errors[0], /could not load \S+locales\/de\.js\. /);
      },
      { expected: FAILURE, answers: { 'locales/de.js': refuse } },
    ));

  it('an answer that is not the game counts as a failure', () =>
    withLoader(GAME, ({ page }) => untilFailed(page), {
      before,
      expected: FAILURE,
      answers: { [GAME_FILE]: (response) => response.end('') },
    }));

  it('so does a Trusted Types policy that is not allowed', () => {
    const policy = "require-trusted-types-for 'script'; trusted-types lit-html";
    const html = `${before}<script src="${urlOf(`${DIST}/${LOADER}`)}"></script>${GAME}`;
    const expected = /could not load .* content security policy|Trusted/;
    return visit(pageWith(html, { 'content-security-policy': policy }), untilFailed, { expected });
  });
});
