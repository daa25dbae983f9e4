import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { frames, hold, mouse, press, record, release, until } from '../../page.js';
import { mountArea } from '../support.js';

describe('<gdk-drawing-area>: keys', () => {
  it('come as X keysyms, with the modifiers as they were just before', async () => {
    const area = await mountArea();
    const heard = record(area, 'key-press', 'key-release');
    area.focus();
    await hold('Shift');
    await press('ArrowLeft');
    await release('Shift');
    expect(
      heard.map(([type, { keyval, name, state, repeat }]) => [type, keyval, name, state, repeat]),
    ).to.eql([
      ['key-press', 0xffe1, 'Shift_L', 0, false],
      ['key-press', 0xff51, 'Left', 1, false],
      ['key-release', 0xff51, 'Left', 1, false],
      ['key-release', 0xffe1, 'Shift_L', 1, false],
    ]);
  });

  it('have X’s names', async () => {
    const area = await mountArea();
    const heard = record(area, 'key-press');
    const KEYS = [
      [{ key: ' ' }, 0x20, 'space'],
      [{ key: 'A' }, 0x41, 'A'],
      [{ key: '[' }, 0x5b, 'bracketleft'],
      [{ key: 'é' }, 0xe9, 'eacute'],
      [{ key: 'þ' }, 0xfe, 'thorn'],
      [{ key: 'Enter' }, 0xff0d, 'Return'],
      [{ key: 'F12' }, 0xffc9, 'F12'],
      [{ key: 'Control', location: 2 }, 0xffe4, 'Control_R'],
      [{ key: '7', location: 3 }, 0xffb7, 'KP_7'],
      [{ key: '+', location: 3 }, 0xffab, 'KP_Add'],
      [{ key: 'ArrowUp', location: 3 }, 0xff97, 'KP_Up'],
      [{ key: 'Unidentified' }, 0xffffff, 'VoidSymbol'],
    ];
    for (const [init] of KEYS) area.dispatchEvent(new KeyboardEvent('keydown', init));
    expect(heard.map(([, { keyval, name }]) => [keyval, name])).to.eql(KEYS.map((key) => key.slice(1)));
  });

  it('scroll the page unless a listener cancels them', async () => {
    const area = await mountArea('style="margin-bottom: 5000px"');
    expect(area.matches(':focus')).to.equal(false);
    area.addEventListener('key-press', (event) => event.preventDefault(), { once: true });
    area.focus();
    await press('ArrowDown');
    await frames(10);
    expect(scrollY).to.equal(0);
    await press('ArrowDown');
    await until(() => scrollY > 0);
  });
});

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
      const heard = record(area, 'button-press', 'button-release');
      await mouse('click', area, 0.4, 0.2);
      const point = { x: name.includes('another shape') ? 30 : 40, y: 10, button: 1 };
      expect(heard.map(([type]) => type)).to.eql(['button-press', 'button-release']);
      expect(heard[0][1]).to.include({ ...point, state: 0 });
      expect(heard[1][1]).to.include({ ...point, state: 256 });
    });
  }

  it('is followed outside the window during a drag', async () => {
    const area = await mountArea();
    await mouse('move', area);
    await sendMouse({ type: 'down' });
    const heard = record(area, 'motion-notify');
    await mouse('move', area, 2, 2);
    await sendMouse({ type: 'up' });
    expect(heard.at(-1)[1]).to.include({ x: 200, y: 100, button: 0, state: 256 });
  });
});
