import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { frames, hold, isChromium, mouse, press, record, release } from '../../page.js';
import { mountArea } from '../support.js';

describe('<gdk-drawing-area>: the pointer', () => {
  const LAYOUTS = {
    'as it is': '',
    'under `fit`': 'fit style="width: 400px"',
    'under `fit` in a box of another shape': 'fit style="width: 400px; height: 100px"',
    'under a CSS transform': 'style="transform: scale(3, 2); transform-origin: 0 0"',
    'right to left': 'dir="rtl" fit style="width: 400px; float: right"',
  };
  for (const [name, attributes] of Object.entries(LAYOUTS)) {
    it(`is given in the window’s pixels ${name}`, async () => {
      const area = await mountArea(attributes);
      const events = record(area, 'button-press', 'button-release');
      await mouse('click', area, 0.4, 0.2);
      const point = { x: name.includes('another shape') ? 30 : 40, y: 10, button: 1 };
      expect(events.map(([type]) => type)).to.eql(['button-press', 'button-release']);
      expect(events[0][1]).to.include({ ...point, state: 0 });
      expect(events[1][1]).to.include({ ...point, state: 256 });
    });
  }

  it('is followed outside the window during a drag', async () => {
    const area = await mountArea();
    await mouse('move', area);
    await sendMouse({ type: 'down' });
    const events = record(area, 'motion-notify');
    await mouse('move', area, 2, 2);
    await sendMouse({ type: 'up' });
    expect(events.at(-1)[1]).to.include({ x: 200, y: 100, button: 0, state: 256 });
  });
});

describe('<gdk-drawing-area>: presses and releases', () => {
  const BUTTONS = ['button-press', 'button-release'];
  const brief = (events) =>
    events
      .map(([type, { button, state }]) => `${type === 'button-press' ? '+' : '-'}${button} ${state}`)
      .join(', ');
  const send = (area, type, init) =>
    area.dispatchEvent(new PointerEvent(type, { pointerType: 'mouse', cancelable: true, ...init }));
  /** True if the browser's menu would open. */
  const askForMenu = (area) => area.dispatchEvent(new MouseEvent('contextmenu', { cancelable: true }));

  // The expected values are those that GTK 2.24 reports for the same buttons.
  (isChromium ? it : it.skip)('are paired when several buttons are held', async () => {
    const area = await mountArea();
    area.addEventListener('button-press', (event) => event.preventDefault());
    const events = record(area, ...BUTTONS);
    await mouse('move', area);
    for (const step of ['down left', 'down right', 'up left', 'down middle', 'up right', 'up middle']) {
      const [type, button] = step.split(' ');
      await sendMouse({ type, button });
    }
    expect(brief(events)).to.equal('+1 0, +3 256, -1 1280, +2 1024, -3 1536, -2 512');
  });

  it('have X’s numbers for the side buttons, and for a pen’s tip, barrel and eraser', async () => {
    const area = await mountArea();
    const events = record(area, ...BUTTONS);
    for (const [pointerType, button, buttons] of [
      ['mouse', 3, 8],
      ['mouse', 4, 16],
      ['pen', 0, 1],
      ['pen', 2, 2],
      ['pen', 5, 32],
    ]) {
      send(area, 'pointerdown', { pointerType, button, buttons });
      send(area, 'pointerup', { pointerType, button });
    }
    expect(brief(events)).to.equal('+8 0, -8 0, +9 0, -9 0, +1 0, -1 256, +3 0, -3 1024, +1 0, -1 256');
  });

  it('pair up when the browser’s menu takes the release', async () => {
    const area = await mountArea();
    const events = record(area, ...BUTTONS);
    send(area, 'pointerdown', { button: 2, buttons: 2 });
    expect(askForMenu(area)).to.equal(true);
    await frames();
    expect([brief(events), area.getPointer().state]).to.eql(['+3 0, -3 1024', 0]);
    send(area, 'pointerup', { button: 2 });
    expect(events).to.have.length(2);
  });

  it('pair up when the gesture is cancelled, or the element removed', async () => {
    const area = await mountArea();
    const events = record(area, ...BUTTONS);
    send(area, 'pointerdown', { button: 1, buttons: 4 });
    send(area, 'pointercancel');
    send(area, 'pointerdown', { button: 0, buttons: 1 });
    area.remove();
    expect(brief(events)).to.equal('+2 0, -2 512, +1 0, -1 256');
  });

  it('do not come from a drag that began elsewhere', async () => {
    const area = await mountArea();
    await mouse('move', area, 3, 3);
    const events = record(area, ...BUTTONS, 'motion-notify');
    await sendMouse({ type: 'down' });
    await mouse('move', area);
    expect(events).to.eql([]);
    await sendMouse({ type: 'up' });
    expect(events.filter(([type]) => type !== 'motion-notify')).to.eql([]);
  });

  it('block the context menu only for a cancelled right press, and never for the Menu key', async () => {
    const area = await mountArea();
    area.addEventListener('button-press', (event) => event.preventDefault());
    await mouse('click', area);
    expect(askForMenu(area)).to.equal(true);
    send(area, 'pointerdown', { button: 2, buttons: 2 });
    expect(askForMenu(area)).to.equal(false);
    send(area, 'pointerup', { button: 2 });
    expect(askForMenu(area)).to.equal(true);
  });

  it('are counted up to three, if they are quick, near and of one button', async () => {
    const area = await mountArea();
    const events = record(area, 'button-press');
    const CLICKS = [
      [0, 1],
      [100, 2],
      [200, 3],
      [300, 1],
      [400, 2],
      [900, 1],
      [950, 1, 30],
      [990, 1, 30, 1],
    ];
    for (const [timeStamp, , clientX = 0, button = 0] of CLICKS)
      for (const type of ['pointerdown', 'pointerup']) {
        const event = new PointerEvent(type, { pointerType: 'mouse', clientX, button });
        area.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: timeStamp }));
      }
    expect(events.map(([, { time, count }]) => [time, count])).to.eql(
      CLICKS.map((click) => click.slice(0, 2)),
    );
  });

  it('have the modifiers and, like keys and motions, a time on the page’s clock', async () => {
    const area = await mountArea();
    const events = record(area, ...BUTTONS, 'motion-notify', 'key-press');
    const start = performance.now();
    await mouse('click', area, 0.3, 0.7);
    await press('a');
    expect(new Set(events.map(([type]) => type)).size).to.equal(4);
    for (const [, { time }] of events) expect(time).to.be.within(start - 100, performance.now() + 100);
    const shifted = record(area, ...BUTTONS);
    await hold('Shift');
    await mouse('click', area);
    await release('Shift');
    expect(brief(shifted)).to.equal('+1 1, -1 257');
  });
});

describe('<gdk-drawing-area>: entering and leaving', () => {
  it('are reported, also during a drag, and getPointer returns the last known state', async () => {
    await sendMouse({ type: 'move', position: [500, 400] });
    const area = await mountArea();
    expect(area.getPointer()).to.eql({ x: -1, y: -1, state: 0 });
    const events = record(area, 'enter-notify', 'leave-notify');
    await mouse('move', area, 0.1, 0.2);
    await sendMouse({ type: 'down' });
    await mouse('move', area, 2, 0.2);
    expect(area.getPointer()).to.eql({ x: 200, y: 10, state: 256 });
    await mouse('move', area, 0.3, 0.2);
    await sendMouse({ type: 'up' });
    await mouse('move', area, 0.3, 2);
    expect(events).to.eql([
      ['enter-notify', { x: 10, y: 10, state: 0 }],
      ['leave-notify', { x: 200, y: 10, state: 256 }],
      ['enter-notify', { x: 30, y: 10, state: 256 }],
      ['leave-notify', { x: 30, y: 100, state: 0 }],
    ]);
  });
});
