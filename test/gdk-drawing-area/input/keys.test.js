import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { frames, hold, mouse, press, record, release, until } from '../../page.js';
import { mountArea } from '../support.js';

describe('<gdk-drawing-area>: keys', () => {
  it('come as X keysyms, with the modifiers as they were just before', async () => {
    const area = await mountArea();
    const events = record(area, 'key-press', 'key-release');
    area.focus();
    await hold('Shift');
    await press('ArrowLeft');
    await release('Shift');
    expect(
      events.map(([type, { keyval, name, state, repeat }]) => [type, keyval, name, state, repeat]),
    ).to.eql([
      ['key-press', 0xffe1, 'Shift_L', 0, false],
      ['key-press', 0xff51, 'Left', 1, false],
      ['key-release', 0xff51, 'Left', 1, false],
      ['key-release', 0xffe1, 'Shift_L', 1, false],
    ]);
  });

  // The expected strings are those that GTK 2.24 reports for the same keys.
  for (const [ctrlKey, strings] of [
    [false, { q: 'q', Q: 'Q', ' ': ' ', é: 'é', '😀': '😀', Enter: '\r', Escape: '\x1b' }],
    [false, { ArrowLeft: '', Tab: '', Backspace: '', Delete: '', Shift: '', Dead: '', F1: '' }],
    [true, { z: '\x1a', Z: '\x1a', '[': '\x1b', '~': '\x1e', '/': '\x1f', Enter: '\r', ' ': '', '@': '' }],
    [true, { 1: '1', 2: '\0', 3: '\x1b', 7: '\x1f', 8: '\x7f', 9: '9', '?': '?', '±': '±' }],
  ]) {
    it(`have GDK’s string for ${Object.keys(strings)}${ctrlKey ? ' with Control' : ''}`, async () => {
      const area = await mountArea();
      const events = record(area, 'key-press', 'key-release');
      for (const key of Object.keys(strings))
        for (const type of ['keydown', 'keyup'])
          area.dispatchEvent(new KeyboardEvent(type, { key, ctrlKey }));
      expect(events.map(([, { string }]) => string)).to.eql(
        Object.values(strings).flatMap((string) => [string, string]),
      );
    });
  }

  /** Sends `+code` and `-code` with the modifiers that Chromium shows under X, and gives each event's state. */
  async function statesOf(steps) {
    const area = await mountArea();
    const events = record(area, 'key-press', 'key-release');
    for (const [step, key, modifiers] of steps) {
      const type = step[0] === '+' ? 'keydown' : 'keyup';
      const event = new KeyboardEvent(type, { key, code: step.slice(1) });
      event.getModifierState = (name) => modifiers.split(' ').includes(name);
      area.dispatchEvent(event);
    }
    return events
      .map(([type, { name, state }]) => `${type === 'key-press' ? '+' : '-'}${name} ${state}`)
      .join(', ');
  }

  // The expected values are those that GTK 2.24 reports for the same keys.
  it('have GDK’s state with both Shift keys', async () => {
    const steps = [
      ['+ShiftLeft', 'Shift', 'Shift'],
      ['+ShiftRight', 'Shift', 'Shift'],
      ['-ShiftLeft', 'Shift', ''],
      ['-ShiftRight', 'Shift', ''],
    ];
    expect((await statesOf(steps)).match(/\d/g)).to.eql(['0', '1', '1', '1']);
  });

  for (const [key, name, bit] of [
    ['CapsLock', 'Caps_Lock', 2],
    ['NumLock', 'Num_Lock', 16],
  ]) {
    it(`have GDK’s state as ${key} goes on and off`, async () => {
      const steps = [
        [`+${key}`, key, ''],
        [`-${key}`, key, key],
        [`+${key}`, key, key],
        [`-${key}`, key, key],
        ['+KeyA', 'a', ''],
      ];
      expect(await statesOf(steps)).to.equal(
        `+${name} 0, -${name} ${bit}, +${name} ${bit}, -${name} ${bit}, +a 0`,
      );
    });
  }

  it('have GDK’s state with AltGr, also where the system adds Control and Alt', async () => {
    const steps = [
      ['+AltRight', 'AltGraph', ''],
      ['+KeyE', '€', 'AltGraph'],
      ['-KeyE', '€', 'AltGraph Control Alt'],
      ['-AltRight', 'AltGraph', 'AltGraph'],
    ];
    expect(await statesOf(steps)).to.equal(
      '+ISO_Level3_Shift 0, +EuroSign 128, -EuroSign 128, -ISO_Level3_Shift 128',
    );
  });

  it('get the releases that the browser does not send after a dead key', async () => {
    const steps = [
      ['+ShiftLeft', 'Shift', 'Shift'],
      ['+Equal', 'Dead', 'Shift'],
      ['+Space', ' ', ''],
    ];
    expect(await statesOf(steps)).to.match(/^\+Shift_L 0, \+dead_\w+ 1, -Shift_L 1, -dead_\w+ 0, \+space 0$/);
  });

  it('have the buttons that are down in their state, and change the pointer’s', async () => {
    const area = await mountArea();
    const events = record(area, 'key-press');
    await mouse('move', area);
    await sendMouse({ type: 'down' });
    await hold('Shift');
    const { state } = area.getPointer();
    await release('Shift');
    await sendMouse({ type: 'up' });
    expect([events[0][1].state, state, area.getPointer().state]).to.eql([256, 257, 0]);
  });

  it('come with a focus-change event when the focus changes, also through removal', async () => {
    const area = await mountArea();
    const events = record(area, 'focus-change');
    for (const step of ['focus', 'blur', 'focus', 'remove']) area[step]();
    expect(events.map(([, detail]) => detail)).to.eql([true, false, true, false].map((is) => ({ in: is })));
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
