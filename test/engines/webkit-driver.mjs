import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { findProgram } from './find-program.mjs';

/** @typedef {import('node:child_process').ChildProcess} ChildProcess */

const HOST = '127.0.0.1';
const POLL_MS = 50;
const SCREEN = { width: 3840, height: 2400 };
/** The browser's own controls would keep its window wider than a phone. With this it shrinks to 290 pixels. */
const SMALL_CONTROLS = '* { min-width: 0; margin: 0; border-width: 0; padding: 0; font-size: 1px; }';

/** @returns {Promise<number>} */
async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

/** One WebDriver session of WebKitGTK, on a virtual screen of its own, since it has no headless mode. */
export class WebKitDriver {
  #screenPath = findProgram(['Xvfb'], 'xvfb');
  #driverPath = findProgram(['WebKitWebDriver'], 'webkit2gtk-driver');
  /** @type {ChildProcess[]} */
  #children = [];
  #url = '';
  #settings = '';

  /** @returns {Promise<void>} */
  async start() {
    process.once('exit', this.#cleanUp);
    const [display, port] = await Promise.all([this.#startScreen(), freePort()]);
    this.#settings = mkdtempSync(join(tmpdir(), 'webkit-settings-'));
    mkdirSync(join(this.#settings, 'gtk-3.0'));
    writeFileSync(join(this.#settings, 'gtk-3.0', 'gtk.css'), SMALL_CONTROLS);
    const driver = spawn(this.#driverPath, [`--host=${HOST}`, `--port=${port}`], {
      env: {
        ...process.env,
        DISPLAY: display,
        GDK_BACKEND: 'x11',
        GDK_SCALE: '1',
        XDG_CONFIG_HOME: this.#settings,
      },
      stdio: 'ignore',
    });
    this.#children.push(driver);
    this.#url = `http://${HOST}:${port}`;
    while (!(await this.send('GET', '/status').catch(() => false))) {
      if (driver.exitCode !== null || driver.signalCode) throw new Error('WebKitWebDriver did not start.');
      await delay(POLL_MS);
    }
    const session = await this.send('POST', '/session', { capabilities: {} });
    this.#url += `/session/${/** @type {{ sessionId: string }} */ (session).sessionId}`;
    // Without a window manager, focus follows the pointer, which is in the middle of the screen. So the toolbar is
    // moved there.
    await this.send('POST', '/window/rect', { x: SCREEN.width / 2 - 1, y: SCREEN.height / 2 - 1 });
  }

  /** @returns {Promise<void>} */
  async stop() {
    // A browser that has crashed or hangs cannot close its session. It ends when its virtual screen is stopped.
    if (this.#url)
      await this.send('DELETE', '', undefined, AbortSignal.timeout(10_000)).catch(() => undefined);
    this.#cleanUp();
  }

  /**
   * @param {'GET' | 'POST' | 'DELETE'} method
   * @param {string} path Below the session's address.
   * @param {object} [body]
   * @param {AbortSignal} [signal]
   * @returns {Promise<unknown>}
   */
  async send(method, path, body, signal) {
    const response = await fetch(this.#url + path, { method, body: JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${method} ${path}: ${value.error} ${value.message}`);
    return value;
  }

  /** @returns {Promise<string>} The display's name, once it takes clients. */
  #startScreen() {
    const options = [
      '-displayfd',
      '1',
      '-nolisten',
      'tcp',
      '-screen',
      '0',
      `${SCREEN.width}x${SCREEN.height}x24`,
    ];
    const screen = spawn(this.#screenPath, options, { stdio: ['ignore', 'pipe', 'ignore'] });
    this.#children.push(screen);
    return new Promise((resolve, reject) => {
      screen.stdout.once('data', (number) => resolve(`:${String(number).trim()}`));
      screen.once('exit', () => reject(new Error('Xvfb did not start.')));
    });
  }

  #cleanUp = () => {
    for (const child of this.#children.splice(0)) child.kill();
    if (this.#settings) rmSync(this.#settings, { recursive: true, force: true });
  };
}
