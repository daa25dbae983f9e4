import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { afterTest, isChromium, mouse, record, until } from '../../page.js';
import { mountArea } from '../support.js';

const EVENTS = ['button-press', 'motion-notify', 'button-release'];
const PEN = { pointerType: 'pen', pointerId: 7 };
const PALM = { pointerType: 'touch', pointerId: 8 };
const DOWN = { button: 0, buttons: 1 };
const DRAG = { button: -1, buttons: 1 };

/** A pointer event at column `x` of the area's row 10. */
function eventAt(area, type, x, init) {
  const { left, top } = area.getBoundingClientRect();
  return new PointerEvent(`pointer${type}`, {
    clientX: left + x,
    clientY: top + 10,
    cancelable: true,
    ...init,
  });
}

const send = (area, ...args) => area.dispatchEvent(eventAt(area, ...args));

/** Sends one move that stands for a move to each of `columns`, 10 ms apart. */
function sendCoalesced(area, columns, init) {
  const moves = columns.map((x, i) =>
    Object.defineProperty(eventAt(area, 'move', x, { ...init, pressure: (i + 1) / 8 }), 'timeStamp', {
      value: 10 * i,
    }),
  );
  const event = eventAt(area, 'move', columns.at(-1), init);
  return area.dispatchEvent(Object.assign(event, { getCoalescedEvents: () => moves }));
}

const summarize = (events) =>
  events
    .map(([type, { source = '', x }]) => `${type.replace(/button-|-notify/, '')} ${source}@${x}`)
    .join(', ');

describe('<gdk-drawing-area>: pens and fingers', () => {
  for (const [source, pressure, init] of [
    ['pen', 0.25, { ...PEN, ...DOWN, pressure: 0.25 }],
    ['eraser', 0.75, { ...PEN, button: 5, buttons: 32, pressure: 0.75 }],
    ['touch', 0.5, { ...PALM, ...DOWN, pressure: 0 }],
    ['touch', 1, { ...PALM, ...DOWN, pressure: 1.5 }],
    ['mouse', 0.5, DOWN],
  ]) {
    it(`reports the source ${source} with a pressure of ${pressure}`, async () => {
      const area = await mountArea();
      const events = record(area, ...EVENTS);
      send(area, 'down', 1, init);
      send(area, 'move', 2, { ...init, button: -1 });
      send(area, 'up', 2, { ...init, buttons: 0, pressure: 0 });
      expect(events.map(([, detail]) => [detail.source, detail.pressure])).to.eql([
        [source, pressure],
        [source, pressure],
        [source, 0],
      ]);
    });
  }

  it('lets a pen take over from a palm, and then ignores the palm until it lands again', async () => {
    const area = await mountArea();
    send(area, 'enter', 50, { ...PALM, ...DRAG });
    const events = record(area, ...EVENTS, 'leave-notify');
    send(area, 'down', 50, { ...PALM, ...DOWN });
    send(area, 'down', 45, { ...PEN, ...DOWN });
    send(area, 'move', 51, { ...PALM, ...DRAG });
    send(area, 'move', 46, { ...PEN, ...DRAG });
    send(area, 'up', 46, PEN);
    send(area, 'move', 52, { ...PALM, ...DRAG });
    for (const type of ['up', 'leave']) send(area, type, 52, PALM);
    expect(area.getPointer()).to.eql({ x: 46, y: 10, state: 0 });
    send(area, 'down', 70, { ...PALM, ...DOWN });
    expect(summarize(events)).to.equal(
      'press touch@50, release touch@50, press pen@45, motion pen@46, release pen@46, press touch@70',
    );
    expect(events[2][1]).to.include({ count: 1, state: 0 });
  });

  it('ignores a palm that lands during a stroke of the pen', async () => {
    const area = await mountArea();
    const events = record(area, ...EVENTS);
    send(area, 'down', 5, { ...PEN, ...DOWN });
    send(area, 'down', 50, { ...PALM, ...DOWN });
    send(area, 'cancel', 0, PALM);
    send(area, 'move', 6, { ...PEN, ...DRAG });
    send(area, 'cancel', 0, PEN);
    send(area, 'leave', 0, PEN);
    expect(summarize(events)).to.equal('press pen@5, motion pen@6, release pen@6');
    expect(area.getPointer().x).to.equal(6);
  });
});

describe('<gdk-drawing-area>: moves that the browser merged', () => {
  it('are each reported, with their own position, pressure and time', async () => {
    const area = await mountArea();
    send(area, 'enter', 1, PEN);
    send(area, 'down', 1, { ...PEN, ...DOWN });
    const events = record(area, 'motion-notify', 'enter-notify', 'leave-notify');
    area.addEventListener('motion-notify', (event) => {
      event.preventDefault();
      area.style.marginLeft = '20px';
    });
    expect(sendCoalesced(area, [10, 120, 30], { ...PEN, ...DRAG })).to.equal(false);
    expect(summarize(events)).to.equal('motion pen@10, leave @120, motion pen@120, enter @30, motion pen@30');
    const motions = events.filter(([type]) => type === 'motion-notify');
    expect(motions.map(([, { pressure, time, state }]) => [pressure, time, state])).to.eql([
      [0.125, 0, 256],
      [0.25, 10, 256],
      [0.375, 20, 256],
    ]);
  });

  it('are left out if they are from before the pointer entered', async () => {
    const area = await mountArea();
    const events = record(area, 'motion-notify');
    sendCoalesced(area, [130, 110, 90, 70], { button: -1 });
    expect(summarize(events)).to.equal('motion mouse@90, motion mouse@70');
  });
});

describe('<gdk-drawing-area>: a drag that the page interrupts', () => {
  /** Drags the real mouse from column 10 to column 200, which is outside the area. */
  async function drag(area, afterPress) {
    await mouse('move', area, 0.1);
    const { left, top } = area.getBoundingClientRect();
    const events = record(area, ...EVENTS);
    await sendMouse({ type: 'down' });
    await afterPress?.();
    await sendMouse({ type: 'move', position: [Math.round(left + 200), Math.round(top + 10)] });
    await sendMouse({ type: 'up' });
    await until(() => events.some(([type]) => type === 'button-release'));
    return events;
  }
  const buttonsOf = (events) => events.map(([type]) => type).filter((type) => type !== 'motion-notify');

  for (const [name, interrupt] of Object.entries({
    'takes the capture for another element': (area, id) => area.parentNode.setPointerCapture(id),
    'releases the capture': (area, id) => area.releasePointerCapture(id),
  })) {
    it(`gets its release if the page ${name}`, async () => {
      const area = await mountArea();
      area.parentNode.addEventListener('pointerdown', ({ pointerId }) => interrupt(area, pointerId));
      expect(buttonsOf(await drag(area))).to.eql(['button-press', 'button-release']);
    });
  }

  it('does not jump to the corner if the element is hidden', async () => {
    const area = await mountArea();
    const events = await drag(area, () => (area.style.display = 'none'));
    expect(events.at(-1)[1]).to.include({ x: 10, button: 1 });
  });

  (isChromium ? it : it.skip)('goes on under pointer lock, where later presses work too', async () => {
    const area = await mountArea();
    afterTest(async () => {
      document.exitPointerLock();
      await until(() => !document.pointerLockElement);
    });
    area.addEventListener('button-press', () => area.requestPointerLock(), { once: true });
    const events = await drag(area, () => until(() => document.pointerLockElement));
    expect(events.at(-2)[1]).to.include({ button: 0, state: 256 });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'up' });
    expect(buttonsOf(events)).to.eql(['button-press', 'button-release', 'button-press', 'button-release']);
  });

  it('leaves no button held after a drag from elsewhere has passed through', async () => {
    const area = await mountArea();
    await mouse('move', area, 3, 3);
    await sendMouse({ type: 'down' });
    await mouse('move', area);
    await mouse('move', area, 3, 3);
    await sendMouse({ type: 'up' });
    expect(area.getPointer().state).to.equal(0);
  });
});
