import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, createServer, request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';
import { forged, sealed, wait } from '../../breakout/replay/support.js';
import { dodge, follow, play } from '../../breakout/support.js';
import { until, visit } from '../support/browser.js';
import { project } from '../support/project.js';
import { CHECKOUT } from '../support/run.js';

const manual = readFileSync(`${CHECKOUT}/docs/replays.md`, 'utf8');
const snippet = (language) => new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(manual)[1];

/** Starts the game with a click, scores a little and then loses, faster than real time. Returns the score and replay. */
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

/** Forged replays with a valid checksum, each with the reason why it must be refused. */
function forgeriesOf(replay, { Breakout }) {
  const easier = new Breakout({ mode: 'quest', seed: Breakout.fromReplay(replay).seed, padWidth: 600 });
  return [
    [easier.replay, /other rules: padWidth/],
    [
      new Breakout({ mode: 'quest', seed: Breakout.fromReplay(replay).seed, touch: true }).replay,
      /other rules: touch/,
    ],
    [sealed(`${replay.slice(0, -6)}EZ`), /game-over/],
  ];
}

const rules = () => import(pathToFileURL(`${project.installed}/dist/breakout/index.js`));

describe('the daily leaderboard', () => {
  it('in the manual accepts a game that was played in a browser, and refuses forged ones', async () => {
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

  it('of the demo lists a verified game with its name as plain text, and shows its replay', async (test) => {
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

/** Each loads a fresh copy of a server. `listed` gives the scores that it holds for the game's day after a post. */
const SERVERS = {
  async 'in the manual'(copy) {
    const { postScore, scores } = await import(pathToFileURL(project.write(`${copy}.mjs`, snippet('mjs'))));
    return {
      handle: postScore,
      bodyOf: (replay) => replay,
      listed: (day) => scores.filter(({ seed }) => seed === day).map(({ score }) => score),
    };
  },
  async 'of the demo'(copy) {
    const { code } = await transform(readFileSync(`${CHECKOUT}/demo/leaderboard.ts`, 'utf8'), {
      loader: 'ts',
    });
    const { answer } = await import(pathToFileURL(project.write(`${copy}.mjs`, code)));
    const boards = {};
    return {
      async handle(request, response) {
        const [status, json] = await answer(request);
        if (json.day) boards[json.day] = json;
        response.writeHead(status).end(JSON.stringify(json));
      },
      bodyOf: (replay) => JSON.stringify({ name: 'Ada', replay }),
      listed: (day) => boards[day]?.entries.map(({ score }) => score) ?? [],
    };
  },
};

const DAY = '2031-04-09';
let copies = 0;

/** Starts a server one minute before the end of `DAY`. All posts share one kept-alive connection. */
async function start(test, load) {
  test.mock.timers.enable({ apis: ['Date'], now: Date.parse(`${DAY}T23:59:00Z`) });
  const { handle, bodyOf, listed } = await load(`server-${copies++}`);
  const server = createServer(handle);
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.after(() => server.close().closeAllConnections());
  async function post(replay) {
    const request = httpRequest(`http://127.0.0.1:${server.address().port}`, {
      agent,
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      signal: AbortSignal.timeout(60_000),
    });
    const [response] = await once(request.end(bodyOf(replay)), 'response');
    return { status: response.statusCode, text: await text(response) };
  }
  return { post, listed };
}

/** A finished quest in which the player scores at least `points` and then lets every ball fall. */
async function finishedGame(seed, points) {
  const game = new (await rules()).Breakout({ mode: 'quest', seed });
  play(game, 600, () => game.score >= points, follow);
  play(game, 600, () => game.state === 'game-over', dodge);
  assert.equal(game.state, 'game-over');
  return game;
}

for (const [name, load] of Object.entries(SERVERS)) {
  describe(`the leaderboard server ${name}`, () => {
    it('answers the next request on a connection after it has refused a body as too long', async (test) => {
      const { post } = await start(test, load);
      for (const [index, length] of [1_000_001, 8_000_000].entries()) {
        const refusal = await post('A'.repeat(length));
        assert.equal(refusal.status, 400);
        assert.match(refusal.text, /too long/);
        assert.equal((await post((await finishedGame(DAY, 100 + 900 * index)).replay)).status, 200);
      }
    });

    it('lists a game once, whatever is added to its replay, and still lists other games', async (test) => {
      const { post, listed } = await start(test, load);
      const { verifyReplay } = await rules();
      const [game, other] = [await finishedGame(DAY, 1000), await finishedGame(DAY, 100)];
      const options = { mode: 'quest', seed: DAY };
      const inputs = game.replay.slice(forged(options, '').length - 6, -6);
      const [goLeft, pauseAndResume] = ['BA', 'FAGA'];
      const sameGames = [
        game.replay,
        ` ${game.replay}\n`,
        forged(options, inputs + goLeft),
        forged(options, pauseAndResume + inputs),
        forged(options, wait(50) + inputs),
        forged({ difficulty: 'normal', ...options }, inputs),
      ];
      for (const replay of sameGames) {
        assert.equal(verifyReplay(replay, options).score, game.score);
        await post(replay);
      }
      await post(other.replay);
      assert.deepEqual(listed(DAY), [game.score, other.score]);
    });

    it('accepts a game that ran past midnight for its own day, but no older or future game', async (test) => {
      const { post, listed } = await start(test, load);
      const nextDay = '2031-04-10';
      const [early, late, next] = await Promise.all([
        finishedGame(DAY, 1000),
        finishedGame(DAY, 100),
        finishedGame(nextDay, 100),
      ]);
      assert.match((await post(next.replay)).text, /seed/);
      await post(early.replay);
      test.mock.timers.tick(5 * 60_000);
      for (const { replay } of [next, late]) assert.equal((await post(replay)).status, 200);
      assert.deepEqual([listed(DAY), listed(nextDay)], [[early.score, late.score], [next.score]]);
      test.mock.timers.tick(24 * 60 * 60_000);
      assert.match((await post((await finishedGame(DAY, 2000)).replay)).text, /seed/);
    });
  });
}
