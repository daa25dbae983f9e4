import { expect } from 'chai';
import { centerOf } from '../../breakout/support.js';
import { frames, hold, mouse, place, press, record, release, replace, takeClock, until } from '../../page.js';
import { EVENTS, fieldOf, mountGame, partOf, textOf } from '../support.js';

/** How far the pad goes in 50 ms. */
function padTravel(clock, { game }) {
  const { x } = game.pad;
  clock.run(5, 10);
  return Math.round(game.pad.x - x);
}

describe('<breakout-game>: real keys', () => {
  it('play until a brick breaks and a ball is lost', async () => {
    const before = place('<button>before</button>').firstChild;
    const element = await mountGame(
      'rows="6" columns="12" balls="3" ball-speed="30" seed="1" power-ups="none"',
    );
    const heard = record(document.body, ...EVENTS);
    before.focus();
    await press('Tab');
    expect(await textOf(element, 'message')).to.include('space');
    await press('Space');
    await until(() => element.game.bricks.length < 72);
    const away = centerOf(element.game.ballsInPlay[0]) < 300 ? 'ArrowRight' : 'ArrowLeft';
    await hold(away);
    await until(() => element.ballsLeft < 3);
    await release(away);
    expect([...new Set(heard.map(([type]) => type))]).to.eql(['game-start', 'brick-hit', 'ball-lost']);
    expect(heard.at(-1)[1]).to.include({ score: element.score, level: 1, ballsLeft: 2 });
    expect(await textOf(element, 'hud'))
      .to.include(`score ${element.score}`)
      .and.include('balls 2');
  });

  it('move the pad while held; of two held keys, the later one steers until it is released', async () => {
    const clock = takeClock();
    const element = await mountGame('pad-speed="10"');
    element.focus();
    const travels = [];
    for (const [act, key] of [
      [hold, 'ArrowLeft'],
      [hold, 'KeyD'],
      [release, 'KeyD'],
      [release, 'ArrowLeft'],
    ]) {
      await act(key);
      travels.push(padTravel(clock, element));
    }
    expect(travels).to.eql([-10, 10, -10, 0]);
  });

  it('are identified by their physical position', async () => {
    const clock = takeClock();
    const element = await mountGame('pad-speed="10"');
    fieldOf(element).dispatchEvent(new KeyboardEvent('keydown', { key: 'q', code: 'KeyA', bubbles: true }));
    expect(padTravel(clock, element)).to.equal(-10);
  });

  it('keep the classic pad going until Down', async () => {
    const clock = takeClock();
    const element = await mountGame('mode="classic"');
    element.focus();
    await press('ArrowRight');
    expect(padTravel(clock, element)).to.equal(6);
    await press('ArrowDown');
    expect(padTravel(clock, element)).to.equal(0);
  });

  it('pause and resume with P and Escape', async () => {
    takeClock();
    const element = await mountGame();
    element.focus();
    const states = [];
    for (const key of ['Space', 'p', 'p', 'Escape', 'Escape', 'p', 'Space']) {
      await press(key);
      states.push(element.state);
    }
    expect(states.join(' ')).to.equal('playing paused playing paused playing paused playing');
  });

  it('stop the pad when focus leaves while a key is held', async () => {
    const clock = takeClock();
    const element = await mountGame();
    element.focus();
    element.start();
    await hold('ArrowLeft');
    place('<input>').firstChild.focus();
    await release('ArrowLeft');
    expect(element.state).to.equal('paused');
    element.resume();
    expect(padTravel(clock, element)).to.equal(0);
  });
});

describe('<breakout-game>: the mouse', () => {
  const LAYOUTS = {
    'as it is': '',
    'shrunk by CSS': 'style="width: 300px"',
    'under a transform': 'style="transform: scale(0.5)"',
    'right to left': 'dir="rtl"',
  };
  for (const [name, attributes] of Object.entries(LAYOUTS)) {
    it(`focuses, launches and steers the pad ${name}`, async () => {
      const clock = takeClock();
      const element = await mountGame(attributes);
      await mouse('click', fieldOf(element));
      await mouse('move', fieldOf(element), 0.2);
      await frames();
      clock.run(2);
      expect([element.state, document.activeElement === element]).to.eql(['playing', true]);
      expect(centerOf(element.game.pad)).to.be.closeTo(120, 2);
    });
  }

  it('pauses and resumes with the button, and keeps focus on the field', async () => {
    takeClock();
    const element = await mountGame();
    await mouse('click', fieldOf(element));
    await mouse('click', partOf(element, 'pause-button'));
    expect(element.state).to.equal('paused');
    await mouse('click', partOf(element, 'pause-button'));
    await press('Space');
    expect(element.state).to.equal('playing');
  });
});

describe('<breakout-game>: a gamepad', () => {
  it('launches, steers by stick and D-pad, and pauses, but only while the game has focus', async () => {
    const clock = takeClock();
    const pad = { axes: [0], buttons: Array.from({ length: 16 }, () => ({ pressed: false })) };
    replace(navigator, 'getGamepads', () => [null, pad]);
    const push = (button) =>
      [true, false].forEach((pressed) => ((pad.buttons[button] = { pressed }), clock.run()));
    const element = await mountGame('pad-speed="20"');
    push(0);
    expect(element.state).to.equal('ready');
    element.focus();
    push(0);
    expect(element.state).to.equal('playing');
    const travels = [-0.5, 0.1].map((tilt) => ((pad.axes[0] = tilt), padTravel(clock, element)));
    pad.buttons[15].pressed = true;
    expect([...travels, padTravel(clock, element)]).to.eql([-10, 0, 20]);
    push(9);
    expect(element.state).to.equal('paused');
  });

  async function mountWithOddPad(clock) {
    const pad = {
      mapping: '',
      axes: [-1],
      buttons: Array.from({ length: 16 }, (_, at) => ({ pressed: at !== 15 })),
    };
    replace(navigator, 'getGamepads', () => [pad]);
    const element = await mountGame('pad-speed="20"');
    element.focus();
    clock.run(2);
    return [element, pad];
  }

  it('is ignored while it rests, even with an axis off centre and buttons stuck', async () => {
    const clock = takeClock();
    const [element, pad] = await mountWithOddPad(clock);
    pad.axes[0] = -0.97;
    expect([padTravel(clock, element), element.state]).to.eql([0, 'ready']);
    const travels = [0.5, -1].map((tilt) => ((pad.axes[0] = tilt), padTravel(clock, element)));
    expect(travels).to.eql([10, 0]);
  });

  it('lets the keys and the mouse steer until it is moved again', async () => {
    const clock = takeClock();
    const [element, pad] = await mountWithOddPad(clock);
    pad.axes[0] = 1;
    expect(padTravel(clock, element)).to.equal(20);
    await hold('ArrowLeft');
    expect(padTravel(clock, element)).to.equal(-20);
    await release('ArrowLeft');
    pad.axes[0] = 0.5;
    expect(padTravel(clock, element)).to.equal(10);
    await mouse('move', fieldOf(element), 0.25);
    clock.run(20);
    expect(centerOf(element.game.pad)).to.be.closeTo(150, 2);
  });

  it('steers both ways once a stick that was first seen tilted has rested in the middle', async () => {
    const clock = takeClock();
    const [element, pad] = await mountWithOddPad(clock);
    pad.axes[0] = 0;
    clock.run(30);
    pad.axes[0] = -1;
    expect(padTravel(clock, element)).to.equal(-20);
  });
});
