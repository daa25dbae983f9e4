// Helpers that change the page, for the tests of both elements. Every change is undone after each test.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { packed } from './gdk/support.js';

export const isChromium = navigator.userAgent.includes('Chrom');

const undos = [];

afterEach(async () => {
  for (const undo of undos.splice(0).reverse()) await undo();
  localStorage.clear();
  scrollTo(0, 0);
});

export const afterTest = (undo) => undos.push(undo);

export function replace(object, name, value) {
  const before = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, { value, configurable: true, writable: true });
  afterTest(() =>
    before ? Object.defineProperty(object, name, before) : Reflect.deleteProperty(object, name),
  );
}

/** Makes `matchMedia` answer as it does on a touch screen. Style sheets do not notice this. */
export function pretendTouchScreen() {
  const realMatchMedia = matchMedia.bind(window);
  replace(window, 'matchMedia', (query) =>
    realMatchMedia(query.replace('(pointer: coarse)', '(min-width: 0px)')),
  );
}

const realFrame = requestAnimationFrame.bind(window);

export async function frames(count = 2) {
  for (let i = 0; i < count; i++) await new Promise(realFrame);
  // Observers report after the frame's callbacks.
  await new Promise((resolve) => setTimeout(resolve));
}

export async function until(isMet) {
  for (let frame = 0; !isMet(); frame++) {
    if (frame > 2000) throw new Error(`never came true: ${isMet}`);
    await frames(1);
  }
}

/** Puts markup in the page, and returns the box that holds it. */
export function place(markup) {
  const box = document.body.appendChild(document.createElement('div'));
  box.innerHTML = markup;
  afterTest(() => box.remove());
  return box;
}

/** Collects events as `[type, detail]`. */
export function record(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, ({ detail }) => events.push([type, detail]));
  return events;
}

export function catchWarnings() {
  const warnings = [];
  replace(console, 'warn', (message) => warnings.push(message));
  return warnings;
}

/** Expects one `config-error` and one warning, which name the attribute, its value and what is allowed. */
export function expectOneReport(events, warnings, { attribute, value, allowed }) {
  expect(events).to.have.length(1);
  expect(events[0][1]).to.include({ attribute, value, message: warnings[0] });
  expect(events[0][1].reason).to.include(allowed);
  expect(warnings).to.have.length(1);
  expect(warnings[0]).to.include(`${attribute}="${value}"`).and.include(allowed);
}

/** Replaces the page's clock, so that frames happen only when the test calls `run`. */
export function takeClock() {
  const waiting = new Map();
  let [nowMs, lastId] = [1000, 1e6];
  replace(performance, 'now', () => nowMs);
  replace(window, 'requestAnimationFrame', (callback) => (waiting.set(++lastId, callback), lastId));
  replace(window, 'cancelAnimationFrame', (id) => waiting.delete(id));
  return {
    get requests() {
      return waiting.size;
    },
    run(count = 1, frameMs = 10, beforeEach = () => undefined) {
      for (let frame = 0; frame < count; frame++) {
        if (beforeEach(frame) === 'done') return;
        nowMs += frameMs;
        for (const [id, callback] of [...waiting]) if (waiting.delete(id)) callback(nowMs);
      }
    },
  };
}

export const press = (key) => sendKeys({ press: key });
export const hold = (key) => sendKeys({ down: key });
export const release = (key) => sendKeys({ up: key });

/** Uses the real mouse. `across` and `down` are fractions of the element's width and height. */
export function mouse(type, element, across = 0.5, down = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return sendMouse({ type, position: [Math.round(left + width * across), Math.round(top + height * down)] });
}

/** Returns what a drawing area shows, with each pixel as a number of the form 0xRRGGBB. */
export function screenOf(area) {
  const canvas = area.shadowRoot.querySelector('canvas');
  return packed(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height));
}

export const windowOf = ({ window }) => packed(window.getImage(0, 0, window.width, window.height));

export function countDifferent(a, b) {
  let count = Math.abs(a.length - b.length);
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) count++;
  return count;
}
