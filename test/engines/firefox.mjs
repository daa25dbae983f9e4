import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { findProgram } from './find-program.mjs';

/**
 * In Firefox, Puppeteer knows the space bar only as ' '. This lets tests call it `Space`, as in Chromium.
 * @param {import('puppeteer-core').Page} page
 * @returns {import('puppeteer-core').Page}
 */
function withSpaceKey(page) {
  for (const method of /** @type {const} */ (['down', 'up', 'press'])) {
    const send = page.keyboard[method].bind(page.keyboard);
    page.keyboard[method] = (key) => send(key === 'Space' ? ' ' : key);
  }
  return page;
}

/**
 * Headless Firefox from `FIREFOX_PATH` or the PATH, driven by Puppeteer.
 * @returns {import('@web/test-runner').BrowserLauncher}
 */
export function firefoxLauncher() {
  const executablePath = process.env.FIREFOX_PATH || findProgram(['firefox-esr', 'firefox'], 'firefox-esr');
  return chromeLauncher({
    // Without this the reports call it Chrome.
    puppeteer: puppeteerCore,
    launchOptions: { browser: 'firefox', executablePath, args: [] },
    createPage: ({ context }) => context.newPage().then(withSpaceKey),
  });
}
