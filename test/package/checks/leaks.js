import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageWith, painted, SCRIPT, visit } from '../support/browser.js';

const MOUNTS = 1000;
const AT_ONCE = 10;

/** Runs in the page. Counts the observers and audio contexts that were started, and those that are still active. */
function countResources() {
  const counts = (globalThis.counts = { observers: 0, audioContexts: 0, open: new Set() });
  for (const name of ['ResizeObserver', 'IntersectionObserver', 'MutationObserver']) {
    globalThis[name] = class extends globalThis[name] {
      observe(...args) {
        counts.observers++;
        counts.open.add(this);
        super.observe(...args);
      }
      disconnect() {
        counts.open.delete(this);
        super.disconnect();
      }
    };
  }
  globalThis.AudioContext = class extends AudioContext {
    constructor(...args) {
      super(...args);
      counts.audioContexts++;
      counts.open.add(this);
    }
    close() {
      counts.open.delete(this);
      return super.close();
    }
  };
}

/** Runs in the page. Adds `count` of each element, uses them in different ways, and removes them. */
async function mountAndRemove(count) {
  const create = (tag) => Array.from({ length: count }, () => document.createElement(tag));
  const [games, areas] = [create('breakout-game'), create('gdk-drawing-area')];
  const all = [...games, ...areas];
  (globalThis.mounted ??= []).push(...all.map((element) => new WeakRef(element)));
  for (const area of areas) area.addEventListener('expose', () => area.queueDraw());
  const [loud, playing, paused, demo, faulty, brief] = games;
  Object.assign(loud, { sound: true, seed: 1 });
  demo.autoplay = true;
  faulty.rows = 'many';
  document.body.append(...all);
  brief.remove();
  areas[0].focus();
  loud.focus();
  // A game makes no sound until a visitor has used it.
  const key = { key: 'ArrowLeft', code: 'ArrowLeft', bubbles: true, cancelable: true };
  loud.shadowRoot.activeElement.dispatchEvent(new KeyboardEvent('keydown', key));
  for (const game of [loud, playing, paused]) game.start();
  paused.pause();
  while (loud.state === 'playing' && !loud.score) loud.game.step();
  for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
  for (const element of all) element.remove();
}

async function countLeftovers(page) {
  const session = await page.createCDPSession();
  // The browser keeps the last element that had focus or the pointer.
  await page.click('button');
  let alive = Infinity;
  // Pending sounds and events keep an element alive for a moment, so collect garbage until nothing more is freed.
  for (let idleRounds = 0; alive && idleRounds < 5;) {
    await painted(page);
    await session.send('HeapProfiler.collectGarbage');
    const now = await page.evaluate(() => globalThis.mounted.filter((element) => element.deref()).length);
    idleRounds = now < alive ? 0 : idleRounds + 1;
    alive = now;
  }
  const outerListeners = [];
  for (const expression of ['window', 'document']) {
    const { result } = await session.send('Runtime.evaluate', { expression });
    const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
    outerListeners.push(...listeners.map(({ type }) => `${expression} ${type}`));
  }
  const open = await page.evaluate(() => [...globalThis.counts.open].map(String));
  const { jsEventListeners } = await session.send('Memory.getDOMCounters');
  return { alive, open, outerListeners, jsEventListeners };
}

describe('after 1,000 mounts and removals of each element', () => {
  it('no element, listener, observer or audio context is left', () =>
    visit(
      pageWith(`<style>:not(button) { position: absolute; top: 20px }</style>${SCRIPT}<button>Page</button>`),
      async (page) => {
        // Sound needs a gesture first.
        await page.click('button');
        await page.evaluate(mountAndRemove, AT_ONCE);
        const first = await countLeftovers(page);
        for (let mounts = 0; mounts < MOUNTS; mounts += AT_ONCE) await page.evaluate(mountAndRemove, AT_ONCE);
        const { jsEventListeners, ...left } = await countLeftovers(page);

        const { observers, audioContexts } = await page.evaluate(() => ({
          ...globalThis.counts,
          open: null,
        }));
        assert.ok(observers >= MOUNTS && audioContexts >= MOUNTS / AT_ONCE, 'there was something to leak');
        assert.deepEqual(left, { alive: 0, open: [], outerListeners: [] });
        assert.ok(
          jsEventListeners <= first.jsEventListeners,
          `${jsEventListeners} listeners, from ${first.jsEventListeners}`,
        );
      },
      { prepare: (page) => page.evaluateOnNewDocument(countResources), expected: /rows="many"/ },
    ));
});
