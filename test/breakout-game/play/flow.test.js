import { expect } from 'chai';
import { centerOf } from '../../breakout/support.js';
import { countDifferent, frames, mouse, press, record, screenOf, takeClock } from '../../page.js';
import { controlOf, EVENTS, fieldOf, loseGame, mountGame, partOf, textOf } from '../support.js';

describe('<breakout-game>: the flow of play', () => {
  let clock;
  beforeEach(() => (clock = takeClock()));

  const AGAIN = {
    Space: () => press('Space'),
    'a click': (element) => mouse('click', fieldOf(element), 0.1),
    'the button': (element) => mouse('click', controlOf(element, 'Play again')),
  };
  for (const [name, give] of Object.entries(AGAIN)) {
    it(`ignores ${name} for a moment after the last ball`, async () => {
      const element = await mountGame('seed="1" balls="1"');
      element.focus();
      loseGame(clock, element);
      const states = [];
      for (const waitMs of [100, 400, 400]) {
        clock.run(1, waitMs);
        await element.updateComplete;
        await give(element);
        states.push(element.state);
      }
      expect(states).to.eql(['game-over', 'game-over', 'ready']);
    });
  }

  it('lets start() act at once', async () => {
    const element = await mountGame('seed="1" balls="1"');
    loseGame(clock, element);
    element.start();
    expect(element.state).to.equal('playing');
  });

  async function mountPaused() {
    const element = await mountGame('seed="1"');
    await mouse('click', fieldOf(element), 0.2);
    clock.run(10);
    element.pause();
    await element.updateComplete;
    return element;
  }

  it('holds the ball after a click on Resume, and shows where the pad is aimed', async () => {
    const element = await mountPaused();
    const balls = element.game.ballsInPlay;
    await mouse('click', controlOf(element, 'Resume'));
    clock.run(40);
    expect(await textOf(element, 'toast')).to.equal('get ready');
    expect(centerOf(element.game.pad)).to.be.closeTo(120, 2);
    const picture = screenOf(fieldOf(element));
    await mouse('move', fieldOf(element), 0.8);
    clock.run(40);
    expect(countDifferent(screenOf(fieldOf(element)), picture)).to.be.above(1000);
    expect([element.state, element.game.ballsInPlay]).to.eql(['playing', balls]);
    clock.run(25);
    expect(element.game.ballsInPlay).not.to.eql(balls);
    expect(centerOf(element.game.pad)).to.be.closeTo(480, 2);
    expect(await textOf(element, 'toast')).to.equal(undefined);
  });

  it('does not hold it for a key or a script', async () => {
    const element = await mountPaused();
    const clickThenKey = async () => (await mouse('click', fieldOf(element)), press('ArrowLeft'));
    for (const resume of [() => press('p'), () => element.resume(), clickThenKey]) {
      const balls = element.game.ballsInPlay;
      await resume();
      clock.run(3);
      expect(element.game.ballsInPlay).not.to.eql(balls);
      element.pause();
    }
  });

  it('keeps the browser’s menu away from a game in play, and only then', async () => {
    const element = await mountGame();
    const opens = () =>
      fieldOf(element).dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
    expect(['reset', 'start', 'pause'].map((method) => (element[method](), opens()))).to.eql([
      true,
      false,
      true,
    ]);
  });

  it('tells each event’s mode, seed and player, and the difficulty that the visitor chose', async () => {
    const element = await mountGame('difficulty="easy"');
    partOf(element, 'menu-button').click();
    await element.updateComplete;
    controlOf(element, 'Hard').click();
    const heard = record(element, ...EVENTS);
    loseGame(clock, element);
    const { seed } = heard[0][1];
    for (const [, detail] of heard)
      expect(detail).to.include({ mode: 'arcade', difficulty: 'hard', seed, autoplay: false });
    expect([typeof seed, seed]).to.eql(['number', element.game.seed]);
  });
});

describe('<breakout-game>: a button that is pressed by key', () => {
  const WAYS_TO_PAUSE = {
    'the pause message': () => press('p'),
    'the menu': (element) => mouse('click', partOf(element, 'menu-button')),
    'the menu over a paused game': async (element) => {
      await press('p');
      await mouse('click', partOf(element, 'menu-button'));
    },
  };
  for (const [name, pause] of Object.entries(WAYS_TO_PAUSE)) {
    it(`resumes from ${name}, and gives focus back to the field`, async () => {
      takeClock();
      const element = await mountGame('seed="1"');
      await mouse('click', fieldOf(element));
      await pause(element);
      await element.updateComplete;
      controlOf(element, 'Resume').focus();
      await press('Enter');
      await frames();
      expect(element.state).to.equal('playing');
      expect(element.shadowRoot.activeElement).to.equal(fieldOf(element));
    });
  }
});
