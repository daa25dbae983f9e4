import { WebDriverPage } from './webdriver-page.mjs';
import { WebKitDriver } from './webkit-driver.mjs';

/** @typedef {import('@web/test-runner').BrowserLauncher} BrowserLauncher */

/**
 * Runs test files in WebKitGTK, one at a time in one window.
 * @implements {BrowserLauncher}
 */
export class WebKitLauncher {
  name = 'WebKit';
  /** With this type, the key, mouse and viewport commands need only `getPage()`. */
  type = 'puppeteer';
  concurrency = 1;
  #driver = new WebKitDriver();
  #page = new WebDriverPage(this.#driver);
  /** @type {Promise<void> | undefined} */
  #started;
  /** @type {string | undefined} */
  #sessionId;

  /** @type {BrowserLauncher['startSession']} */
  async startSession(sessionId, url) {
    await (this.#started ??= this.#driver.start());
    this.#sessionId = sessionId;
    // The size that the other engines start each file with.
    await this.#page.setViewport({ width: 800, height: 600 });
    await this.#page.goto(url);
  }

  /** @type {BrowserLauncher['stopSession']} */
  async stopSession() {
    await this.#page.releaseInput();
    await this.#page.goto('about:blank');
    this.#sessionId = undefined;
    return {};
  }

  /** @type {BrowserLauncher['isActive']} */
  isActive(sessionId) {
    return sessionId === this.#sessionId;
  }

  /** @type {BrowserLauncher['getBrowserUrl']} */
  async getBrowserUrl() {
    return String(await this.#driver.send('GET', '/url'));
  }

  /** @type {BrowserLauncher['startDebugSession']} */
  async startDebugSession() {
    throw new Error(
      'WebKit runs on a virtual screen. To debug, use --manual and open the page in a browser.',
    );
  }

  getPage() {
    return this.#page;
  }

  stop() {
    return this.#driver.stop();
  }
}
