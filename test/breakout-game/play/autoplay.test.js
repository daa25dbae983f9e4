import { expect } from 'chai';
import { mouse, press, takeClock } from '../../page.js';
import { mountGame, textOf } from '../support.js';

describe('<breakout-game autoplay>', () => {
  for (const [mode, levels] of [
    ['arcade', 4],
    ['classic', 0],
  ]) {
    it(`plays ${mode} mode well for five minutes`, async () => {
      const clock = takeClock();
      const element = await mountGame(`autoplay seed="2" mode="${mode}"`);
      const { game } = element;
      clock.run(3000, 100);
      expect(game.level).to.be.above(levels);
      expect(game.score).to.be.above(500);
      expect(game.ballsLeft).to.be.at.least(3);
      expect(document.activeElement).to.equal(document.body);
    });
  }

  const INPUTS = {
    key: (element) => (element.focus(), press('ArrowLeft')),
    click: (element) => mouse('click', element),
  };
  for (const [name, give] of Object.entries(INPUTS)) {
    it(`hands over at the first ${name}`, async () => {
      const clock = takeClock();
      const element = await mountGame('autoplay seed="2"');
      clock.run(200);
      expect(await textOf(element, 'message')).to.include('take over');
      await give(element);
      clock.run(2);
      const { x } = element.game.pad;
      clock.run(3000);
      expect([element.game.pad.x, element.state]).to.eql([x, 'ready']);
    });
  }

  it('plays itself again after a takeover and reset()', async () => {
    const clock = takeClock();
    const element = await mountGame('autoplay');
    await mouse('click', element);
    element.reset();
    clock.run(100);
    expect(element.state).to.equal('playing');
  });

  it('begins again after game over', async () => {
    const clock = takeClock();
    const element = await mountGame(
      'autoplay seed="2" mode="classic" balls="1" pad-speed="1" ball-speed="40"',
    );
    const { game } = element;
    clock.run(3000, 50, () => element.game !== game && 'done');
    expect([game.state, element.ballsLeft]).to.eql(['game-over', 1]);
  });
});
