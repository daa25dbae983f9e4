import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { BOTH_TAGS, pageWith, SCRIPT, until, visit } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { assertBothWork, assertPlays, findGame } from '../support/elements.js';
import { project } from '../support/project.js';
import { recipe } from '../support/recipe.js';
import { urlOf } from '../support/server.js';

const MENU_IN = {
  de: 'Menü',
  es: 'Menú',
  fr: 'Menu',
  it: 'Menu',
  ja: 'メニュー',
  pl: 'Menu',
  pt: 'Menu',
  ru: 'Меню',
  zh: '菜单',
};
const LANGUAGES = Object.keys(MENU_IN);

const scriptOf = (file) => `<script src="${urlOf(`${project.installed}/dist/${file}`)}"></script>`;
const GAME_SCRIPT = scriptOf('breakout-game.min.js');
const GAMES = LANGUAGES.map((language) => `<breakout-game lang="${language}"></breakout-game>`).join('');

const labelsOf = (page) => page.$$eval('breakout-game', (games) => games.map(({ labels }) => labels));

async function assertGerman(page) {
  await until(await findGame(page), ({ shadowRoot }) => shadowRoot.textContent.includes('Bälle'));
}

describe('dist/breakout-game.min.js', () => {
  it('plays, and sets no global', () =>
    visit(pageWith(`${GAME_SCRIPT}<breakout-game></breakout-game>`), async (page) => {
      await assertPlays(page);
      assert.equal(await page.evaluate(() => 'Gdk' in globalThis), false);
    }));

  it('shares a page with the whole script, in either order', async () => {
    for (const scripts of [GAME_SCRIPT + SCRIPT, SCRIPT + GAME_SCRIPT])
      await visit(pageWith(scripts + BOTH_TAGS), assertBothWork);
  });
});

describe('dist/locales', () => {
  const LOCALES = LANGUAGES.map((language) => scriptOf(`locales/${language}.js`)).join('');

  it('has a script for each language, in ASCII so that a page of any encoding can read it', () => {
    const folder = `${project.installed}/dist/locales`;
    assert.deepEqual(
      readdirSync(folder).sort(),
      LANGUAGES.map((language) => `${language}.js`),
    );
    for (const file of readdirSync(folder))
      assert.ok(Math.max(...readFileSync(`${folder}/${file}`)) < 128, file);
  });

  for (const [order, scripts] of Object.entries({
    'before the game’s script': LOCALES + GAME_SCRIPT,
    'after the whole script': SCRIPT + LOCALES,
  })) {
    it(`gives each game its own language, ${order}`, () =>
      visit(pageWith(GAMES + scripts), async (page) => {
        const labels = await labelsOf(page);
        assert.deepEqual(
          labels.map(({ menu }) => menu),
          Object.values(MENU_IN),
        );
        assert.equal(new Set(labels.map(({ help }) => help)).size, LANGUAGES.length);
      }));
  }

  it('loads one language alone by the manual’s recipe', async () => {
    const html = recipe('Translations', 'html', 'docs/languages.md');
    const url = pageWith(`<base href="${urlOf(project.installed)}/">${html}<breakout-game lang="ru">`);
    await visit(url, async (page) => {
      await assertGerman(page);
      assert.equal((await labelsOf(page))[1].score, 'Score');
    });
  });

  it('survives a bundler, which takes no other language', async () => {
    const { script, files } = await bundle(recipe('Translations', 'js', 'docs/languages.md'));
    assert.deepEqual(
      files.filter((file) => /locales\/\w\w\.js$/.test(file)),
      ['breakout-game/locales/de.js'],
    );
    await visit(pageWith(script), assertGerman);
  });
});
