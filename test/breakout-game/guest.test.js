import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { snapshot } from '../breakout/support.js';
import {
  countDifferent,
  frames,
  hold,
  place,
  press,
  release,
  replace,
  screenOf,
  takeClock,
  until,
} from '../page.js';
import { fieldOf, loseGame, mountGame } from './support.js';

describe('<breakout-game> in a page: keys', () => {
  it('takes no focus by itself, and leaves typing beside it alone', async () => {
    const input = place('<input>').firstChild;
    input.focus();
    const element = await mountGame('autoplay');
    element.start();
    await sendKeys({ type: 'a pad' });
    await press('ArrowLeft');
    expect([input.value, input.selectionStart, element.state]).to.eql(['a pad', 4, 'playing']);
  });

  it('passes browser shortcuts and Tab', async () => {
    const element = await mountGame();
    element.start();
    const keys = [
      { key: 'p', ctrlKey: true },
      { key: 'ArrowLeft', altKey: true },
      { key: 'd', code: 'KeyD', metaKey: true },
    ];
    for (const init of [...keys, { key: 'F5' }, { key: 'Tab' }]) {
      const event = new KeyboardEvent('keydown', {
        ...init,
        bubbles: true,
        composed: true,
        cancelable: true,
      });
      expect(fieldOf(element).dispatchEvent(event), init.key).to.equal(true);
    }
    expect([element.state, element.game.pad.x]).to.eql(['playing', 258]);
  });

  it('pauses at the first Escape in a dialog, and lets the second close it', async () => {
    const dialog = place('<dialog><breakout-game></breakout-game></dialog>').firstChild;
    const element = dialog.firstChild;
    dialog.showModal();
    element.focus();
    element.start();
    await press('Escape');
    expect([element.state, dialog.open]).to.eql(['paused', true]);
    await press('Escape');
    await until(() => !dialog.open && element.state === 'paused');
  });

  it('is independent of another game', async () => {
    const clock = takeClock();
    const [first, second] = [
      await mountGame('width="200" height="200"'),
      await mountGame('width="200" height="200"'),
    ];
    const before = snapshot(first.game);
    second.focus();
    await press('Space');
    await hold('ArrowRight');
    clock.run(10);
    await release('ArrowRight');
    expect(snapshot(first.game)).to.equal(before);
    expect(second.game.pad.x).to.be.above(first.game.pad.x);
  });

  for (const key of ['ArrowDown', 'Space']) {
    it(`lets ${key} scroll the page unless it has focus`, async () => {
      const element = await mountGame('style="margin-bottom: 5000px"');
      element.focus();
      for (const each of [key, 'p', key]) await press(each);
      await frames(10);
      expect(scrollY).to.equal(0);
      element.blur();
      await press(key);
      await until(() => scrollY > 0);
      // The smooth scroll must end before the next test.
      for (let last; last !== scrollY; await frames(10)) last = scrollY;
    });
  }
});

describe('<breakout-game> in a page: time', () => {
  let clock;
  beforeEach(() => (clock = takeClock()));

  const RESTS = {
    idle: (element) => element.reset(),
    paused: (element) => element.pause(),
    over: (element) => loseGame(clock, element),
    removed: (element) => element.remove(),
    'not displayed': (element) => (element.hidden = true),
    'out of view': (element) => {
      element.style.marginBottom = '5000px';
      scrollTo(0, 2000);
    },
    'in a hidden tab': () => {
      replace(document, 'hidden', true);
      document.dispatchEvent(new Event('visibilitychange'));
    },
  };
  for (const [name, rest] of Object.entries(RESTS)) {
    it(`asks for no frame and starts no timer when ${name}`, async () => {
      const element = await mountGame('seed="1" balls="1"');
      element.focus();
      element.start();
      clock.run(20);
      rest(element);
      await until(() => element.state !== 'playing');
      await frames();
      const timers = [];
      const { setTimeout } = window;
      for (const timer of ['setTimeout', 'setInterval']) replace(window, timer, () => timers.push(timer));
      clock.run(60);
      await element.updateComplete;
      replace(window, 'setTimeout', setTimeout);
      expect([clock.requests, timers]).to.eql([0, []]);
    });
  }

  it('lets autoplay rest out of view, and go on in view', async () => {
    const element = await mountGame('autoplay style="margin-top: 5000px"');
    clock.run(5);
    expect(clock.requests).to.equal(0);
    element.scrollIntoView();
    await frames();
    clock.run(100);
    expect(element.state).to.equal('playing');
  });

  it('does not jump after a gap of 30 seconds', async () => {
    const element = await mountGame();
    element.start();
    clock.run(10);
    const [{ y }] = element.game.ballsInPlay;
    clock.run(1, 30_000);
    expect(element.game.ballsInPlay[0].y).to.be.closeTo(y, 8);
    expect(element.ballsLeft).to.equal(5);
  });

  it('keeps its game when it is moved', async () => {
    const element = await mountGame();
    element.start();
    clock.run(10);
    const [game, before] = [element.game, snapshot(element.game)];
    place('').append(element);
    await frames();
    expect(snapshot(element.game)).to.equal(before);
    clock.run(10);
    expect(element.game).to.equal(game);
    expect(snapshot(game)).not.to.equal(before);
  });
});

describe('<breakout-game> in a page: showing', () => {
  for (const style of ['display: none', 'width: 0; height: 0']) {
    it(`draws when shown after being made with ${style}`, async () => {
      const usual = screenOf(fieldOf(await mountGame('style="position: absolute"')));
      const element = await mountGame(`style="${style}"`);
      element.removeAttribute('style');
      await frames(3);
      expect(new Set(usual).size).to.be.above(10);
      expect(countDifferent(screenOf(fieldOf(element)), usual)).to.equal(0);
    });
  }

  it('draws again after the canvas was lost and restored', async () => {
    const area = fieldOf(await mountGame());
    const before = screenOf(area);
    const canvas = area.shadowRoot.querySelector('canvas');
    canvas.getContext('2d').clearRect(0, 0, 600, 400);
    canvas.dispatchEvent(new Event('contextrestored'));
    await frames();
    expect(countDifferent(screenOf(area), before)).to.equal(0);
  });
});
