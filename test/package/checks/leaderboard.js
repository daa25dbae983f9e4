import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { sealed } from '../../breakout/replay/support.js';
import { until, visit } from '../support/browser.js';
import { project } from '../support/project.js';
import { CHECKOUT } from '../support/run.js';

const manual = readFileSync(`${CHECKOUT}/docs/replays.md`, 'utf8');
const snippet = (language) => new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(manual)[1];

/** Starts by mouse, then scores and lets the balls fall, faster than the clock. Gives the score and the replay. */
async function playToTheEnd(game) {
  await game.click();
  await until(game, ({ game }) => game.ballsInPlay[0].y < 300);
  return game.evaluate(({ game }) => {
    while (game.state !== 'game-over') {
      game.resume();
      game.launch();
      const [{ x }] = game.ballsInPlay;
      game.aimAt(game.score < 100 ? x : x < 300 ? 600 : 0);
      game.step();
    }
    return { score: game.score, replay: game.replay };
  });
}

/** Each with why it is refused. Both have a good checksum. */
function forgeriesOf(replay, { Breakout }) {
  const easier = new Breakout({ mode: 'quest', seed: Breakout.fromReplay(replay).seed, padWidth: 600 });
  return [
    [easier.replay, /other rules: padWidth/],
    [sealed(`${replay.slice(0, -6)}EZ`), /game-over/],
  ];
}

const rules = () => import(pathToFileURL(`${project.installed}/dist/breakout/index.js`));

describe('the daily leaderboard', () => {
  it('of the manual takes a game that a browser played, and no forged one', async () => {
    const { postScore } = await import(pathToFileURL(project.write('scores.mjs', snippet('mjs'))));
    const script = readFileSync(`${project.installed}/dist/breakout-game.min.js`);
    const server = createServer((request, response) => {
      if (request.method === 'POST') return postScore(request, response);
      response.setHeader('content-type', 'text/html; charset=utf-8');
      response.end(`<!doctype html><script>${script}</script>${snippet('html')}`);
    });
    await once(server.listen(0, '127.0.0.1').unref(), 'listening');
    const url = `http://127.0.0.1:${server.address().port}`;
    await visit(url, async (page) => {
      const answer = page.waitForResponse(`${url}/scores`);
      const { score, replay } = await playToTheEnd(await page.$('breakout-game'));
      assert.equal((await answer).status(), 200);
      const post = (body) => fetch(`${url}/scores`, { method: 'POST', body });
      assert.deepEqual(await (await post(replay)).json(), { score });
      for (const [forgery, reason] of forgeriesOf(replay, await rules())) {
        const response = await post(forgery);
        assert.equal(response.status, 400);
        assert.match(await response.text(), reason);
      }
    });
  });

  it('of the demo lists a verified game under its name as text, and shows it', async (test) => {
    const server = spawn(process.execPath, ['--import', 'tsx', 'demo/serve.ts'], {
      cwd: CHECKOUT,
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    test.after(() => server.kill());
    const [url] = /http\S+/.exec(await once(server.stdout, 'data'));
    await visit(url, async (page) => {
      const game = await page.$('#daily');
      const { score, replay } = await playToTheEnd(game);
      await page.type('[name=player]', '<b>Zoë</b>\n');
      const row = await page.waitForSelector('#board li');
      assert.match(
        await row.evaluate((item) => item.textContent),
        new RegExp(`^<b>Zoë</b>level \\d+${score}`),
      );
      await page.click('#board button');
      await until(game, ({ state }) => state === 'playing');
      for (const [forgery, reason] of [...forgeriesOf(replay, await rules()), [replay, /on the board/]]) {
        const body = JSON.stringify({ name: 'Forger', score: 1e6, replay: forgery });
        const response = await fetch(`${url}scores`, {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body,
        });
        assert.match((await response.json()).error, reason);
      }
    });
  });
});
