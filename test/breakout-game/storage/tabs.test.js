import { expect } from 'chai';
import { snapshot } from '../../breakout/support.js';
import { replace, takeClock, until } from '../../page.js';
import { Tab } from '../play/tabs.js';
import { playUntil, textOf } from '../support.js';

const PAGE = { resumable: '', balls: 2, width: 300, height: 200 };

describe('<breakout-game resumable> in two tabs', () => {
  let clock, a, b;

  /** Tab A has lost a ball and is hidden. Tab B has restored that game and has made more points. */
  beforeEach(async () => {
    clock = takeClock();
    [a, b] = [new Tab(), new Tab()];
    const first = await a.load({ ...PAGE, seed: 1 });
    playUntil(clock, first, () => first.score);
    first.game.aimAt(0);
    clock.run(5000, 20, () => first.ballsLeft < 2 && 'done');
    a.hide();
    const second = await b.load({ ...PAGE, seed: 1 });
    second.start();
    playUntil(clock, second, () => second.score > first.score + 20);
    second.pause();
  });

  const scoreAfterReload = async (tab) => (await tab.load({ ...PAGE, seed: 1 })).score;
  const finishInB = () => {
    b.element.start();
    b.element.game.aimAt(0);
    clock.run(5000, 20, () => b.element.state === 'game-over' && 'done');
  };

  const WAYS_TO_CONTINUE = {
    'start()': () => a.element.start(),
    'resume()': () => a.element.resume(),
    Space: () => a.press(' '),
    'the rules’ own launch()': () => a.element.game.launch(),
  };
  for (const [name, goOn] of Object.entries(WAYS_TO_CONTINUE)) {
    it(`goes on from the other tab’s progress after ${name}, even with no word from the browser`, async () => {
      goOn();
      expect([a.element.state, a.element.score]).to.eql(['playing', b.element.score]);
      expect(await scoreAfterReload(a)).to.equal(b.element.score);
    });
  }

  it('catches up with a long game in slices, and then goes on', async () => {
    let nowMs = 0;
    replace(performance, 'now', () => (nowMs += 0.2));
    a.element.resume();
    expect(await textOf(a.element, 'message')).to.include('get ready');
    await until(() => a.element.state === 'playing');
    expect(a.element.score).to.equal(b.element.score);
  });

  it('catches up again if the other tab saves while it is catching up', async () => {
    let nowMs = 0;
    replace(performance, 'now', () => (nowMs += 0.2));
    a.show();
    b.element.resume();
    b.element.game.step();
    b.element.pause();
    await until(() => a.element.score);
    await until(() => snapshot(a.element.game) === snapshot(b.element.game));
    expect(a.element.state).to.equal('paused');
  });

  it('is not set back by a tab in which only the pad moved', async () => {
    a.element.game.aimAt(250);
    a.element.game.step();
    a.leave();
    expect(await scoreAfterReload(a)).to.equal(b.element.score);
  });

  it('is not deleted by a new game in a tab that has only looked at it', async () => {
    a.show();
    expect(snapshot(a.element.game)).to.equal(snapshot(b.element.game));
    a.element.reset();
    expect(await scoreAfterReload(a)).to.equal(b.element.score);
  });

  it('stays finished after the Back button, even when a later game has been saved and stopped', async () => {
    finishInB();
    const { score } = b.element;
    for (const method of ['start', 'pause', 'reset']) b.element[method]();
    a.comeBack();
    expect([a.element.state, a.element.score, a.element.bestScore]).to.eql(['ready', 0, score]);
  });

  it('notes the end of a game in the documented format', () => {
    const [{ id }] = JSON.parse(localStorage.getItem('breakout-game:games')).games;
    finishInB();
    expect(JSON.parse(localStorage.getItem('breakout-game:ended'))).to.eql({
      version: 1,
      games: [{ id, ending: 'game-over' }],
    });
  });

  it('stays finished when the page changes the rules as it hears of the end', async () => {
    b.element.addEventListener('game-over', () => (b.element.rows = 2));
    const { game } = b.element;
    b.element.start();
    game.aimAt(0);
    clock.run(5000, 20, () => game.state === 'game-over' && 'done');
    expect(await scoreAfterReload(b)).to.equal(0);
  });

  it('keeps a tab’s own game when the other tab plays a different one', async () => {
    a.show();
    a.element.reset();
    a.element.start();
    a.hide();
    const { game } = b.element;
    b.show();
    expect(b.element.game).to.equal(game);
    b.element.resume();
    clock.run(2);
    expect(await scoreAfterReload(b)).to.equal(game.score);
  });
});
