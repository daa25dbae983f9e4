import { keyValue } from './webdriver-keys.mjs';

/** @typedef {{ button?: 'left' | 'middle' | 'right' }} ButtonOptions */
/** @typedef {{ width: number, height: number }} Size */

/** A script that finishes when the viewport has the given size. If it never does, the driver's time-out ends it. */
const AWAIT_VIEWPORT = `
  const [width, height, done] = arguments;
  const check = () => (innerWidth === width && innerHeight === height ? done() : setTimeout(check, 10));
  check();`;

/** The part of Puppeteer's `Page` that the test runner's commands call, on top of WebDriver. */
export class WebDriverPage {
  #driver;
  #isButtonDown = false;

  /** @param {import('./webkit-driver.mjs').WebKitDriver} driver */
  constructor(driver) {
    this.#driver = driver;
  }

  keyboard = {
    /** @param {string} key */
    down: (key) => this.#key('keyDown', key),
    /** @param {string} key */
    up: (key) => this.#key('keyUp', key),
    /** @param {string} key */
    press: (key) => this.keyboard.down(key).then(() => this.keyboard.up(key)),
    /** @param {string} text */
    type: async (text) => {
      for (const character of text) await this.keyboard.press(character);
    },
  };

  mouse = {
    /** @type {(x: number, y: number) => Promise<unknown>} */
    move: (x, y) => this.#act('pointer', 'mouse', { type: 'pointerMove', x, y, duration: 0 }),
    /** @param {ButtonOptions} options */
    down: (options) => this.#button('pointerDown', options),
    /** @param {ButtonOptions} options */
    up: (options) => this.#button('pointerUp', options),
    /** @type {(x: number, y: number, options: ButtonOptions) => Promise<void>} */
    click: async (x, y, options) => {
      await this.mouse.move(x, y);
      await this.mouse.down(options);
      await this.mouse.up(options);
    },
    reset: async () => {
      if (this.#isButtonDown) await this.mouse.up({});
      await this.mouse.move(0, 0);
    },
  };

  /** Releases every key and button. */
  async releaseInput() {
    await this.mouse.reset();
    await this.#driver.send('DELETE', '/actions');
  }

  /** @param {string} url */
  goto(url) {
    return this.#driver.send('POST', '/url', { url });
  }

  /** @param {Size} size */
  async setViewport({ width, height }) {
    // WebDriver sizes the window, which has a toolbar.
    const script = 'return { width: outerWidth - innerWidth, height: outerHeight - innerHeight }';
    const edge = /** @type {Size} */ (await this.#driver.send('POST', '/execute/sync', { script, args: [] }));
    await this.#driver.send('POST', '/window/rect', {
      width: width + edge.width,
      height: height + edge.height,
    });
    await this.#driver.send('POST', '/execute/async', { script: AWAIT_VIEWPORT, args: [width, height] });
  }

  /**
   * @param {'keyDown' | 'keyUp'} type
   * @param {string} key
   */
  #key(type, key) {
    const value = keyValue(key);
    // WebKit can hold down only one character key on a keyboard, so each key gets its own virtual keyboard.
    return this.#act('key', `key ${value}`, { type, value });
  }

  /**
   * @param {'pointerDown' | 'pointerUp'} type
   * @param {ButtonOptions} options
   */
  #button(type, { button = 'left' }) {
    // Such a button would stay down for every later test.
    if (button !== 'left') throw new Error(`WebKit's driver cannot release the ${button} button.`);
    this.#isButtonDown = type === 'pointerDown';
    return this.#act('pointer', 'mouse', { type, button: 0 });
  }

  /**
   * @param {'key' | 'pointer'} type
   * @param {string} id Names the device.
   * @param {object} action
   */
  #act(type, id, action) {
    return this.#driver.send('POST', '/actions', { actions: [{ type, id, actions: [action] }] });
  }
}
