import { expect } from 'chai';
import { record } from '../../page.js';
import { mountArea } from '../support.js';

/** True if the page may scroll. All events come at one time, and so are one gesture. */
function turn(area, init) {
  const event = new WheelEvent('wheel', { cancelable: true, ...init });
  return area.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: 1000 }));
}

describe('<gdk-drawing-area>: the wheel', () => {
  const CASES = [
    [{ deltaY: 120 }, 'down'],
    [{ deltaY: -100 }, 'up'],
    [{ deltaY: 53 }, 'down'],
    [{ deltaY: 360 }, 'down down down'],
    [{ deltaX: -200 }, 'left left'],
    [{ deltaX: 3, deltaMode: 1 }, 'right'],
    [{ deltaY: -1, deltaMode: 2 }, 'up'],
    [{}, ''],
  ];
  for (const [init, directions] of CASES) {
    it(`gives "${directions}" for ${JSON.stringify(init)}`, async () => {
      const area = await mountArea();
      const events = record(area, 'scroll-notify');
      turn(area, init);
      expect(events.map(([, { direction }]) => direction).join(' ')).to.equal(directions);
    });
  }

  for (const [name, steps] of Object.entries({
    'a touchpad that speeds up': [10, 30, 60, 60, 60, 60, 140].map((deltaY) => ({ deltaY })),
    'a wheel that reports fractions of a line': Array(36).fill({ deltaY: 0.375, deltaMode: 1 }),
  })) {
    it(`gives one notch for each 100 pixels of ${name}`, async () => {
      const area = await mountArea();
      const events = record(area, 'scroll-notify');
      for (const step of steps) turn(area, step);
      expect(events).to.have.length(5);
    });
  }

  it('reports the position, the time and the modifiers', async () => {
    const area = await mountArea();
    const events = record(area, 'scroll-notify');
    const { x, y } = area.getBoundingClientRect();
    turn(area, { deltaY: 120, clientX: x + 7, clientY: y + 9, ctrlKey: true });
    expect(events[0][1]).to.eql({ x: 7, y: 9, direction: 'down', state: 4, time: 1000 });
  });

  it('adds up a touchpad’s small steps, and stops the page for all of them if it is cancelled', async () => {
    const area = await mountArea();
    expect(turn(area, { deltaY: 120 })).to.equal(true);
    const events = record(area, 'scroll-notify');
    area.addEventListener('scroll-notify', (event) => event.preventDefault());
    const mayScroll = Array.from({ length: 30 }, () => turn(area, { deltaY: 10, deltaX: 1 }));
    expect(events.map(([, { direction }]) => direction)).to.eql(['down', 'down', 'down']);
    expect(mayScroll).not.to.include(true);
  });
});
