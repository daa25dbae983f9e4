import { expect } from 'chai';
import { frames, record } from '../page.js';
import { mountArea, placeArea } from './support.js';

describe('<gdk-drawing-area>: a late configure listener', () => {
  it('hears it before its expose, and earlier listeners do not hear it again', async () => {
    const area = placeArea();
    const early = record(area, 'configure');
    await frames();
    const late = record(area, 'expose', 'configure');
    await frames();
    expect(late.map(([type]) => type)).to.eql(['configure', 'expose']);
    expect([late[0], early.length]).to.eql([early[0], 1]);
  });

  it('hears it once if a resize comes too', async () => {
    const area = await mountArea();
    const heard = record(area, 'configure');
    area.width = 30;
    await frames();
    expect(heard).to.eql([['configure', { width: 30, height: 50 }]]);
  });

  it('is called as any listener is, with `once`, `signal`, removal and `handleEvent`', async () => {
    const area = await mountArea();
    const calls = [];
    const stop = new AbortController();
    const removed = () => calls.push('removed');
    area.addEventListener('configure', () => calls.push('aborted'), { signal: stop.signal });
    area.addEventListener('configure', removed);
    area.addEventListener('configure', ({ target }) => calls.push(target === area && 'once'), { once: true });
    area.addEventListener('configure', { handleEvent: ({ detail }) => calls.push(detail.width) });
    area.removeEventListener('configure', removed);
    stop.abort();
    await frames();
    area.width = 30;
    await frames();
    expect(calls).to.eql(['once', 100, 30]);
  });

  it('hears it again after a time away only if it missed a resize', async () => {
    const area = await mountArea();
    const widths = [];
    const listener = ({ detail }) => widths.push(detail.width);
    for (const width of [100, 100, 30]) {
      area.removeEventListener('configure', listener);
      area.width = width;
      await frames();
      area.addEventListener('configure', listener);
      await frames();
    }
    expect(widths).to.eql([100, 30]);
  });

  it('is not a listener that a framework swaps for its twin, but is another in its place', async () => {
    const area = await mountArea();
    const calls = [];
    const render = () => () => calls.push('twin');
    let last;
    for (const listener of [render(), render(), () => calls.push('other')]) {
      area.removeEventListener('configure', last);
      area.addEventListener('configure', (last = listener));
      await frames();
    }
    expect(calls).to.eql(['twin', 'other']);
  });

  it('is another bound function or object in the place of one that looks alike', async () => {
    const calls = [];
    const view = { first: () => calls.push('first'), second: () => calls.push('second') };
    const bound = (name) => view[name].bind(view);
    const object = (name) => ({ handleEvent: view[name] });
    for (const listeners of [['first', 'first', 'second'].map(bound), ['first', 'second'].map(object)]) {
      const area = await mountArea();
      for (const [i, listener] of listeners.entries()) {
        area.removeEventListener('configure', listeners[i - 1]);
        area.addEventListener('configure', listener);
        await frames();
      }
      expect(calls.splice(0)).to.eql(['first', 'second']);
    }
  });

  for (const way of ['once', 'signal']) {
    it(`is away after it left by \`${way}\`, and hears only the resize that it missed`, async () => {
      const area = await mountArea();
      const widths = [];
      const listener = ({ detail }) => widths.push(detail.width);
      for (const width of [100, 30]) {
        const stop = new AbortController();
        area.width = width;
        await frames();
        area.addEventListener(
          'configure',
          listener,
          way === 'once' ? { once: true } : { signal: stop.signal },
        );
        await frames();
        stop.abort();
      }
      area.addEventListener('configure', listener);
      await frames();
      expect(widths).to.eql([100, 30]);
    });
  }

  it('is not the twin of one that was aborted', async () => {
    const area = await mountArea();
    let [calls, stop] = [0];
    for (let render = 0; render < 3; render++) {
      stop?.abort();
      stop = new AbortController();
      area.addEventListener('configure', () => calls++, { signal: stop.signal });
      await frames();
    }
    expect(calls).to.equal(1);
  });
});
