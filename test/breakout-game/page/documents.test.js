import { expect } from 'chai';
import {
  countDifferent,
  frames,
  mouse,
  place,
  press,
  replace,
  screenOf,
  takeClock,
  until,
} from '../../page.js';
import { centerOf } from '../../breakout/support.js';
import { fieldOf, mountGame, partOf } from '../support.js';

async function placeFrame() {
  const frame = place(
    '<iframe width="640" height="480" style="border: 0" srcdoc="<body style=margin:0>">',
  ).firstChild;
  await new Promise((resolve) => (frame.onload = resolve));
  return frame;
}

/** It has its styles, and real input starts, moves and pauses its picture. `box` is where the page has it. */
async function expectWorking(element, box) {
  await frames();
  element.reset();
  await frames();
  expect([element.offsetWidth, element.offsetHeight, partOf(element, 'hud').offsetHeight]).to.eql([
    600, 436, 36,
  ]);
  const waiting = screenOf(fieldOf(element));
  await mouse('click', box, 0.2, 0.5);
  await until(() => element.state === 'playing' && centerOf(element.game.pad) < 150);
  await until(() => countDifferent(screenOf(fieldOf(element)), waiting) > 500);
  await press('p');
  expect(element.state).to.equal('paused');
  await element.updateComplete;
  partOf(element, 'menu-button').click();
  await until(() => partOf(element, 'menu'));
  partOf(element, 'menu-button').click();
}

describe('<breakout-game> in another document', () => {
  it('works in an iframe, and again when brought back from one that has gone', async () => {
    const element = await mountGame('ball-speed="2"');
    const frame = await placeFrame();
    frame.contentDocument.body.append(element);
    await expectWorking(element, frame);
    frame.remove();
    place('').append(element);
    await expectWorking(element, element);
  });

  it('works when its first page is an iframe', async () => {
    const frame = await placeFrame();
    const element = Object.assign(document.createElement('breakout-game'), { ballSpeed: 2 });
    frame.contentDocument.body.append(element);
    await expectWorking(element, frame);
  });

  it('runs on the frames and the gamepads of the window that shows it', async () => {
    const frame = await placeFrame();
    const element = await mountGame();
    takeClock();
    const pad = { mapping: 'standard', axes: [0], buttons: [{ pressed: false }] };
    replace(frame.contentWindow.navigator, 'getGamepads', () => [pad]);
    frame.contentDocument.body.append(element);
    element.focus();
    await frames();
    pad.buttons[0].pressed = true;
    await until(() => element.score > 0);
  });
});

describe('<breakout-game autofocus>', () => {
  it('has the keys from the start', async () => {
    document.activeElement.blur();
    const element = await mountGame('autofocus');
    await press('Space');
    expect(element.state).to.equal('playing');
  });

  it('has them whenever its dialog opens', async () => {
    const dialog = place(
      '<dialog><button>Close</button><breakout-game autofocus></breakout-game></dialog>',
    ).firstChild;
    for (let round = 0; round < 2; round++) {
      await frames();
      dialog.showModal();
      await frames();
      await press('Space');
      expect([dialog.open, dialog.lastChild.state]).to.eql([true, 'playing']);
      dialog.close();
      dialog.lastChild.reset();
    }
  });
});

describe('<breakout-game> under the page’s text styles', () => {
  const STYLES = `writing-mode: vertical-rl; text-indent: 40px; text-transform: lowercase; word-spacing: 20px;
    letter-spacing: 5px; font: italic small-caps 40px/3 serif; white-space: pre; text-align-last: right;
    word-break: break-all; text-shadow: 2px 2px red; -webkit-text-fill-color: red; text-emphasis: dot; color: red`;

  async function lookOf(outer, own) {
    const box = place(`<div style="${outer}"><breakout-game style="${own}"></breakout-game></div>`);
    const element = box.querySelector('breakout-game');
    const look = [];
    for (const step of [() => undefined, () => partOf(element, 'menu-button').click()]) {
      step();
      await frames();
      const origin = element.getBoundingClientRect();
      for (const node of element.shadowRoot.querySelectorAll('[part], [part] span, .panel p')) {
        const { x, y, width, height } = node.getBoundingClientRect();
        const { textShadow, webkitTextFillColor, fontStyle, textTransform, textAlignLast } =
          getComputedStyle(node);
        const rectangle = width
          ? [x - origin.x, y - origin.y, width, height].map((value) => Math.round(value + 0.01))
          : [];
        look.push(
          [...rectangle, textShadow, webkitTextFillColor, fontStyle, textTransform, textAlignLast].join(),
        );
      }
    }
    box.remove();
    return look;
  }

  it('looks as it does without them', async () => {
    const plain = await lookOf('', '');
    expect(await lookOf(STYLES, '')).to.eql(plain);
    expect(await lookOf('', STYLES)).to.eql(plain);
  });

  it('still follows direction, visibility and pointer-events', async () => {
    const element = await mountGame('style="direction: rtl; visibility: hidden; pointer-events: none"');
    const { direction, visibility, pointerEvents } = getComputedStyle(partOf(element, 'hud'));
    expect([direction, visibility, pointerEvents]).to.eql(['rtl', 'hidden', 'none']);
  });
});

describe('<breakout-game> under a rotation', () => {
  it('leads the pad along its own width', async () => {
    const clock = takeClock();
    const element = await mountGame('style="width: 300px; margin: 80px; transform: rotate(90deg)"');
    await mouse('move', fieldOf(element), 0.5, 0.25);
    clock.run(2);
    expect(centerOf(element.game.pad)).to.be.closeTo(150, 3);
  });
});
