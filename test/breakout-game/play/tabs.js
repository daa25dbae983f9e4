// Stands in for browser tabs. Each tab is an iframe with its own window and visibility, and all share one storage.
import 'gdk-elements/breakout-game';
import { place } from '../../page.js';

export class Tab {
  #isHidden = false;

  /** Call `takeClock` first: the tab gets its frames and its time from that clock. */
  constructor() {
    this.view = place('<iframe width="340" height="260"></iframe>').firstChild.contentWindow;
    const { view } = this;
    for (const name of ['requestAnimationFrame', 'cancelAnimationFrame']) view[name] = window[name];
    view.performance.now = performance.now;
    Object.defineProperty(view.document, 'hidden', { get: () => this.#isHidden });
    // The browser sends these at no fixed time, so the tests send their own.
    view.addEventListener('storage', (event) => event.isTrusted && event.stopImmediatePropagation());
  }

  /** Leaves the present page, if there is one, and opens a page with a new game element. */
  async load(attributes) {
    this.close();
    this.#isHidden = false;
    this.element = document.createElement('breakout-game');
    for (const [name, value] of Object.entries(attributes)) this.element.setAttribute(name, value);
    this.view.document.body.append(this.element);
    await this.settle();
    return this.element;
  }

  close() {
    if (!this.element) return;
    this.leave();
    this.element.remove();
    this.element = null;
  }

  async settle() {
    while (!(await this.element.updateComplete));
  }

  hide() {
    this.#setHidden(true);
  }

  show() {
    this.#setHidden(false);
  }

  /** Follows a link, so that the page goes into the browser's history. */
  leave() {
    this.hide();
    this.view.dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }));
  }

  /** Comes back with the Back button. */
  comeBack() {
    this.show();
    this.view.dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
  }

  notifyOfStorage() {
    this.view.dispatchEvent(new Event('storage'));
  }

  press(key) {
    const field = this.element.shadowRoot.querySelector('gdk-drawing-area');
    for (const type of ['keydown', 'keyup'])
      field.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true, cancelable: true, composed: true }));
  }

  #setHidden(isHidden) {
    this.#isHidden = isHidden;
    this.view.document.dispatchEvent(new Event('visibilitychange'));
  }
}
