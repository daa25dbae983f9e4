import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { until, visit } from '../support/browser.js';
import { assertPlays, findArea, findGame, untilPixel } from '../support/elements.js';
import { fixture } from '../support/fixture.js';
import { project } from '../support/project.js';
import { recipe } from '../support/recipe.js';
import { run, runTool } from '../support/run.js';
import { urlOf } from '../support/server.js';

const FRAMEWORKS = {
  react: {
    packages: ['react', 'react-dom'],
    extension: 'jsx',
    recipes: {
      'Arcade.jsx': recipe('React 19', 'jsx'),
      'ServerRenderedArcade.jsx': recipe('Server rendering', 'jsx'),
    },
  },
  vue: {
    packages: ['vue', '@vitejs/plugin-vue'],
    extension: 'js',
    recipes: { 'Arcade.vue': recipe('Vue 3', 'vue'), 'vite.config.js': recipe('Vue 3', 'js') },
  },
};

const DEFAULT_ROWS = 5;

/** Builds for development, where the frameworks print their warnings. */
async function build(name, { packages, extension, recipes }) {
  for (const one of packages) project.borrow(one);
  const [client, server] = [`${name}-client.${extension}`, `${name}-server.${extension}`];
  const index = `<!doctype html><main></main><script type="module" src="./${client}"></script>`;
  const files = { ...recipes, [client]: fixture(client), [server]: fixture(server), 'index.html': index };
  for (const [file, content] of Object.entries(files)) project.write(`${name}/${file}`, content);
  const vite = (...args) =>
    runTool('vite', ['build', '--minify=false', ...args], project.path(name), { NODE_ENV: 'development' });
  await vite('--base=./');
  await vite('--ssr', server, '--outDir=server');
}

const visitApp = (file, check) => visit(urlOf(file), check, { expected: /^Lit is in dev mode/ });

const call = (page, method, props) =>
  page.evaluate((method, props) => void globalThis.app[method](props), method, props);

const untilRows = async (page, rows) => until(await findGame(page), (game, rows) => game.rows === rows, rows);

/** Plays, and checks that the score reaches the component's text and, through `expose`, its bar. */
async function assertEventsArrive(page) {
  const bar = await findArea(page);
  const game = await findGame(page);
  await untilPixel(bar, 0, 0, '214,214,214');
  await assertPlays(page);
  await until(game, (game) => document.querySelector('output').textContent === String(game.score));
  await untilPixel(bar, 0, 0, '0,0,0');
}

const untilLabelled = async (page) =>
  until(await findGame(page), (game) => game.shadowRoot.textContent.includes('Points'));

for (const [name, framework] of Object.entries(FRAMEWORKS)) {
  describe(`the manual's recipe for ${name}`, () => {
    const index = project.path(`${name}/dist/index.html`);
    before(() => build(name, framework));

    it('sets properties, changes them, and goes back to the default for undefined', () =>
      visitApp(index, async (page) => {
        await call(page, 'mount', { rows: 3 });
        await untilRows(page, 3);
        await untilLabelled(page);
        assert.deepEqual(
          await page.$eval('gdk-drawing-area', ({ window }) => [window.width, window.height]),
          [600, 20],
        );
        await call(page, 'update', { rows: 7 });
        await untilRows(page, 7);
        await call(page, 'update', {});
        await untilRows(page, DEFAULT_ROWS);
      }));

    it('hears events, also when mounted a second time', () =>
      visitApp(index, async (page) => {
        for (let mounts = 0; mounts < 2; mounts++) {
          await call(page, 'mount', {});
          await assertEventsArrive(page);
          const game = await findGame(page);
          await call(page, 'unmount');
          await until(game, (game) => !game.isConnected && game.state !== 'playing');
        }
      }));

    it('renders on a server, and works after hydration', async () => {
      const props = { rows: 3 };
      const server = `${name}/server/${name}-server.js`;
      const markup = await run(process.execPath, [server, JSON.stringify(props)], project.folder);
      assert.match(markup, /<breakout-game rows="3"/);
      const html = readFileSync(index, 'utf8').replace('<main>', `<main>${markup.trim()}`);
      await visitApp(project.write(`${name}/dist/rendered.html`, html), async (page) => {
        await call(page, 'hydrate', props);
        await assertEventsArrive(page);
        await untilRows(page, 3);
        await untilLabelled(page);
      });
    });
  });
}
