import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'puppeteer-core';
import { duration, figure } from './report.js';
import type { Section } from './section.js';
import { median } from './statistics.js';

const ROUNDS = 11;
const CPU_SLOWDOWN = 4;
/** 1.6 Mbit/s down and 750 kbit/s up, in bytes a second, with 150 ms of latency. */
const NETWORK = { download: 200_000, upload: 93_750, latency: 150 };
const PHONE = { width: 390, height: 750, isMobile: true, hasTouch: true };

const EMPTY_CANVAS_SCRIPT = "document.querySelector('canvas').getContext('2d').fillRect(0, 0, 600, 400);";

const pageWith = (tag: string, script: string): string =>
  `<!doctype html><meta name="viewport" content="width=device-width">${tag}<script src="${script}"></script>`;

/**
 * Runs before the page's own script. `firstFrame` resolves to the time, since navigation began, at which the
 * browser has finished the frame that contains the first drawing on a visible canvas.
 */
const WATCH_FIRST_FRAME = `globalThis.firstFrame = new Promise((resolve) => {
  const afterThisTask = () => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(performance.now());
    port2.postMessage(0);
  };
  let isInFrame = false;
  const request = requestAnimationFrame;
  globalThis.requestAnimationFrame = (callback) => request((time) => {
    isInFrame = true;
    try { callback(time); } finally { isInFrame = false; }
  });
  const { prototype } = CanvasRenderingContext2D;
  for (const name of ['drawImage', 'fillRect', 'putImageData']) {
    const draw = prototype[name];
    prototype[name] = function (...args) {
      if (this.canvas.isConnected) isInFrame ? afterThisTask() : request(afterThisTask);
      return draw.apply(this, args);
    };
  }
});`;

/** Both pages fetch one gzipped script, so they differ only in that script's size and in the work that it does. */
async function serve(): Promise<Server> {
  const files: Partial<Record<string, Buffer>> = {
    '/canvas': gzipSync(pageWith('<canvas width="600" height="400"></canvas>', '/canvas.js')),
    '/canvas.js': gzipSync(EMPTY_CANVAS_SCRIPT),
    '/game': gzipSync(pageWith('<breakout-game></breakout-game>', '/game.js')),
    '/game.js': gzipSync(readFileSync('dist/breakout-game.min.js'), { level: 9 }),
  };
  const server = createServer(({ url = '' }, response) => {
    if (!files[url]) return void response.writeHead(204).end();
    const type = `text/${url.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`;
    response.writeHead(200, { 'Content-Type': type, 'Content-Encoding': 'gzip' }).end(files[url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** Each visit has a new browser context, so that nothing comes from a cache. */
async function timeFirstFrame(browser: Browser, url: string): Promise<number> {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.setViewport(PHONE);
    await page.emulateNetworkConditions(NETWORK);
    await page.emulateCPUThrottling(CPU_SLOWDOWN);
    await page.evaluateOnNewDocument(WATCH_FIRST_FRAME);
    await page.goto(url);
    return (await page.evaluate('firstFrame')) as number;
  } finally {
    await context.close();
  }
}

export const firstFrame: Section = async ({ page, report }) => {
  // This section measures the script that is shipped, so it needs a current build.
  execSync('npx rollup --config --silent', { stdio: 'inherit' });
  const server = await serve();
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const times = { canvas: [] as number[], game: [] as number[] };
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, list] of Object.entries(times))
        list.push(await timeFirstFrame(page.browser, `${origin}/${name}`));
    }
  } finally {
    server.close();
  }
  const conditions = `1.6 Mbit/s, 150 ms latency, processor slowed ${CPU_SLOWDOWN} times`;
  report.heading(`First frame on a slow phone (${conditions})`, 'empty canvas', 'game', 'ratio');
  for (const [name, pick] of [
    [`median of ${ROUNDS} visits`, median],
    ['fastest visit', (list: number[]) => Math.min(...list)],
  ] as const) {
    const [canvas, game] = [pick(times.canvas), pick(times.game)];
    report.row(name, duration(canvas * 1e6), duration(game * 1e6), figure(game / canvas));
  }
};
