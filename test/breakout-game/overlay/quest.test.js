import { expect } from 'chai';
import { frames, hold, mouse, press, record, release, replace, takeClock } from '../../page.js';
import { clearLevel, controlOf, fieldOf, mountGame, partOf, playUntil, textOf } from '../support.js';

const offersOf = (element) => [...element.shadowRoot.querySelectorAll('[part~=offer]')];

describe('<breakout-game>: the choice of an upgrade', () => {
  let clock, element, offers, heard;
  beforeEach(async () => {
    clock = takeClock();
    element = await mountGame('mode="quest" seed="1" levels="r"');
    element.focus();
    heard = record(element, 'upgrade');
    clearLevel(clock, element);
    await element.updateComplete;
    ({ offers } = element.game);
  });
  const wait = () => clock.run(10, 100);

  function expectTaken(index) {
    expect([element.game.upgrades, element.state]).to.eql([[offers[index]], 'ready']);
    expect(heard.map(([, { upgrade, mode }]) => [upgrade, mode])).to.eql([[offers[index], 'quest']]);
  }

  it('is made by a click on one, and by no other', async () => {
    await mouse('click', offersOf(element)[0]);
    wait();
    await mouse('click', fieldOf(element), 0.5, 0.97);
    await mouse('click', partOf(element, 'headline'));
    expect(element.game.offers).to.eql(offers);
    await mouse('click', offersOf(element)[2]);
    expectTaken(2);
    await press('Space');
    expect(element.state).to.equal('playing');
  });

  it('is made by the arrows and Enter, with focus on each offer in turn', async () => {
    const focused = () => offersOf(element).indexOf(element.shadowRoot.activeElement);
    const visits = [focused()];
    for (const key of ['ArrowLeft', 'ArrowUp', 'ArrowRight']) visits.push((await press(key), focused()));
    expect(visits).to.eql([0, 2, 1, 2]);
    await press('Enter');
    expectTaken(2);
    expect(element.shadowRoot.activeElement).to.equal(fieldOf(element));
  });

  it('is made by Tab and Space, but not by a Space that came too soon', async () => {
    await press('Space');
    wait();
    await press('Tab');
    await press('Space');
    expectTaken(1);
  });

  it('is made by a digit, and leaves no key stuck', async () => {
    wait();
    await hold('ArrowLeft');
    await press('Digit2');
    await release('ArrowLeft');
    expectTaken(1);
    const { pad } = element.game;
    wait();
    expect(element.game.pad).to.eql(pad);
  });

  it('is made by gamepad', () => {
    const pad = { mapping: 'standard', axes: [0], buttons: [{ pressed: false }] };
    replace(navigator, 'getGamepads', () => [pad]);
    dispatchEvent(new Event('gamepadconnected'));
    for (const tilt of [0, 0.9, 1, 0]) clock.run(3, 10, () => void (pad.axes[0] = tilt));
    pad.buttons[0].pressed = true;
    clock.run();
    expectTaken(1);
  });

  it('is announced, and each offer says what it does', () => {
    expect(element.shadowRoot.querySelector('[role=status]').textContent).to.include('Choose an upgrade');
    for (const offer of offersOf(element)) expect(offer.innerText.trim()).to.match(/^\w.*\s+\w+ \w+/);
  });

  it('is not made by the second half of a double click on Resume or Close', async () => {
    for (const part of ['pause-button', 'menu-button']) {
      partOf(element, part).click();
      await element.updateComplete;
      wait();
      element.shadowRoot.querySelector('.primary').click();
      await element.updateComplete;
      offersOf(element)[1].click();
      expect(element.game.offers).to.eql(offers);
    }
  });

  it('waits through a pause, and `start()` takes the first', async () => {
    element.pause();
    element.resume();
    await element.updateComplete;
    expect(offersOf(element)).to.have.length(3);
    element.start();
    expect([element.game.upgrades, element.state]).to.eql([[offers[0]], 'playing']);
  });

  it('fits a box 304 pixels wide', async () => {
    element.parentNode.style.width = '304px';
    await frames();
    const { scrollHeight, clientHeight } = partOf(element, 'message');
    expect(scrollHeight).to.be.at.most(clientHeight + 1);
  });
});

describe('<breakout-game>: the end of a game that is won', () => {
  for (const mode of ['quest', 'arcade', 'classic']) {
    it(`is shown and announced in ${mode} mode`, async () => {
      const clock = takeClock();
      const element = await mountGame(`mode="${mode}" seed="1" levels="r" last-level=" 1 "`);
      const heard = record(element, 'game-over');
      expect(await textOf(element, 'hud')).to.include('1/1');
      playUntil(clock, element, () => element.state === 'game-over');
      expect(heard[0][1]).to.include({ won: true, replay: element.game.replay, level: element.lastLevel });
      expect(await textOf(element, 'message')).to.match(/you won.*new best.*play again/);
    });
  }
});

describe('<breakout-game>: quest beside arcade', () => {
  beforeEach(() => void takeClock());

  it('is offered in the start message, and is not stored', async () => {
    const element = await mountGame('sound="off" height="auto"');
    const heard = record(element, 'game-start');
    await mouse('click', controlOf(element, 'Quest'));
    expect([element.state, element.mode, heard[0][1].mode, localStorage.length]).to.eql([
      'playing',
      'arcade',
      'quest',
      0,
    ]);
  });

  it('is offered in the menu, in the place of the wall’s size', async () => {
    const element = await mountGame();
    await mouse('click', partOf(element, 'menu-button'));
    await mouse('click', controlOf(element, 'Quest'));
    expect([element.ballsLeft, controlOf(element, 'Large')]).to.eql([3, undefined]);
    element.rows = 3;
    expect([element.ballsLeft, element.game.bricks.length]).to.eql([5, 30]);
  });

  for (const attribute of ['mode="arcade"', 'rows="5"', 'seed="1"', 'text="Ж"', 'daily']) {
    it(`is not offered with ${attribute}`, async () => {
      const element = await mountGame(attribute);
      expect([controlOf(element, 'Quest'), element.lastLevel]).to.eql([undefined, undefined]);
    });
  }
});
