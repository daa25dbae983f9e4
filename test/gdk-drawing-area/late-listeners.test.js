import { expect } from 'chai';
import { frames, record } from '../page.js';
import { mountArea, placeArea } from './support.js';

describe('<gdk-drawing-area>: a late configure listener', () => {
  it('gets the event before its expose, and earlier listeners do not get it again', async () => {
    const area = placeArea();
    const early = record(area, 'configure');
    await frames();
    const late = record(area, 'expose', 'configure');
    await frames();
    expect(late.map(([type]) => type)).to.eql(['configure', 'expose']);
    expect([late[0], early.length]).to.eql([early[0], 1]);
  });

  it('gets the event only once if there is also a resize', async () => {
    const area = await mountArea();
    const events = record(area, 'configure');
    area.width = 30;
    await frames();
    expect(events).to.eql([['configure', { width: 30, height: 50 }]]);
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

  it('gets the event again when it is added back, but only if it missed a resize', async () => {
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

  it('is not an identical function that replaces a listener, but is a different one that does', async () => {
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

  it('can be a bound function or an object that replaces a similar one', async () => {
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
    it(`counts as removed after \`${way}\`, and only gets the resize that it missed`, async () => {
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

  it('is not a function that replaces an identical, aborted one', async () => {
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
