import assert from 'node:assert/strict';
import { after } from 'node:test';
import puppeteer from 'puppeteer-core';
import { findChromium } from '../../../scripts/find-chromium.mjs';
import { project } from './project.js';
import { urlOf } from './server.js';

export async function launch(args = [], options = {}) {
  const chromium = await findChromium();
  return puppeteer.launch({ ...chromium, args: [...chromium.args, ...args], ...options });
}

let sharedBrowser;
after(async () => (await sharedBrowser)?.close());

export const SCRIPT_URL = urlOf(`${project.installed}/dist/gdk-elements.min.js`);
export const SCRIPT = `<script src="${SCRIPT_URL}"></script>`;
export const VIEWPORT_TAG = '<meta name="viewport" content="width=device-width">';
export const BOTH_TAGS = '<breakout-game></breakout-game><gdk-drawing-area></gdk-drawing-area>';

let pages = 0;

/** The address of a new page that holds `html`. */
export const pageWith = (html, headers) =>
  urlOf(project.write(`page-${++pages}.html`, `<!doctype html>${html}`), headers);

/**
 * Opens `url` with storage of its own, and calls `check(page)`. An uncaught error, or an error or warning in the
 * console, fails the check unless it matches `expected`. `prepare(page)` runs before the page loads.
 */
export async function visit(url, check, { prepare, expected, browser } = {}) {
  browser ??= await (sharedBrowser ??= launch());
  const context = await browser.createBrowserContext();
  const problems = [];
  try {
    const page = await context.newPage();
    page.on('pageerror', (error) => expected?.test(String(error)) || problems.push(String(error)));
    page.on('console', (message) => {
      const isProblem = ['error', 'warn'].includes(message.type());
      if (isProblem && !expected?.test(message.text())) problems.push(message.text());
    });
    await prepare?.(page);
    await page.goto(url);
    await check(page);
  } catch (error) {
    if (!problems.length) throw error;
    throw new Error(`${error.message}\nThe page said:\n${problems.join('\n')}`, { cause: error });
  } finally {
    await context.close();
  }
  assert.deepEqual(problems, []);
}

/** Waits until `condition(element, ...args)` holds in the page. */
export const until = (element, condition, ...args) =>
  element.frame.waitForFunction(condition, { polling: 20 }, element, ...args).catch((cause) => {
    throw new Error(`This never held: ${condition} ${args.length ? JSON.stringify(args).slice(0, 80) : ''}`, {
      cause,
    });
  });

/** Resolves when all changes so far have been painted. */
export const painted = (frame) =>
  frame.evaluate(async () => {
    for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
  });
