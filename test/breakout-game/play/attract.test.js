import { emulateMedia } from '@web/test-runner-commands';
import { expect } from 'chai';
import { afterTest, frames, isChromium, mouse, press, record, takeClock, until } from '../../page.js';
import { controlOf, loseGame, mountGame, partOf, playUntil, textOf } from '../support.js';

describe('<breakout-game attract>', () => {
  let clock;
  beforeEach(() => (clock = takeClock()));

  const INPUTS = {
    'an arrow': (element) => (element.focus(), press('ArrowLeft')),
    Space: (element) => (element.focus(), press('Space')),
    'a click': (element) => mouse('click', element),
    'the menu': async (element) => {
      await mouse('click', partOf(element, 'menu-button'));
      await mouse('click', controlOf(element, 'New game'));
    },
  };
  for (const [name, give] of Object.entries(INPUTS)) {
    it(`gives a visitor a game of their own at ${name}`, async () => {
      const element = await mountGame('attract seed="2" balls="1"');
      const starts = record(element, 'game-start');
      clock.run(500);
      await mouse('move', element, 0.3);
      expect([element.score > 0, element.bestScore]).to.eql([true, 0]);
      await give(element);
      expect([element.state, element.score]).to.eql(['playing', 0]);
      expect(starts.map(([, { autoplay }]) => autoplay)).to.eql([true, false]);
      playUntil(clock, element, () => element.score);
      loseGame(clock, element);
      clock.run(100, 100);
      expect([element.state, element.bestScore]).to.eql(['game-over', element.score]);
      element.reset();
      clock.run(100);
      expect(starts.at(-1)[1].autoplay).to.equal(true);
    });
  }

  it('never takes a person’s game, and takes its own away with it', async () => {
    const element = await mountGame();
    element.start();
    element.attract = true;
    expect(await textOf(element, 'message')).to.equal(undefined);
    element.reset();
    clock.run(500);
    element.attract = false;
    await element.updateComplete;
    expect([element.state, element.score]).to.eql(['ready', 0]);
  });

  (isChromium ? it : it.skip)('waits for as long as motion is to be reduced', async () => {
    afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
    await emulateMedia({ reducedMotion: 'reduce' });
    const element = await mountGame('attract');
    clock.run(200);
    expect([element.state, clock.requests]).to.eql(['ready', 0]);
    await emulateMedia({ reducedMotion: 'no-preference' });
    await until(() => (clock.run(20), element.state === 'playing'));
    await emulateMedia({ reducedMotion: 'reduce' });
    await until(() => element.state === 'ready');
    await mouse('click', element);
    await emulateMedia({ reducedMotion: 'no-preference' });
    await frames();
    expect([element.state, await textOf(element, 'message')]).to.eql(['playing', undefined]);
  });
});
