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
});
