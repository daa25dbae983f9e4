import { expect } from 'chai';
import { Breakout } from 'gdk-elements/breakout';
import { snapshot } from '../../breakout/support.js';
import { frames, place, replace, takeClock } from '../../page.js';
import { mountGame, playUntil } from '../support.js';

describe('<breakout-game daily>', () => {
  let clock, now;
  beforeEach(() => {
    clock = takeClock();
    now = '2031-04-09T23:59:00Z';
    const RealDate = Date;
    replace(
      window,
      'Date',
      class extends RealDate {
        constructor(...given) {
          super(...(given.length ? given : [now]));
        }
      },
    );
  });
  const storedBest = () => JSON.parse(localStorage.getItem('breakout-game')).best;

  it('is one game for all visitors, whatever they chose before', async () => {
    const preferences = { size: 'large', difficulty: 'hard' };
    localStorage.setItem('breakout-game', JSON.stringify({ version: 1, preferences, best: {} }));
    const element = await mountGame('daily seed="5"');
    expect(element.game.seed).to.equal('2031-04-09');
    expect(snapshot(element.game)).to.equal(snapshot(new Breakout({ seed: '2031-04-09' })));
  });

  it('keeps its date over midnight, while one that was only waiting takes the new day', async () => {
    const [playing, waiting] = place('<breakout-game daily></breakout-game>'.repeat(2)).children;
    playing.start();
    now = '2031-04-10T00:00:00Z';
    waiting.start();
    await frames();
    expect([playing.game.seed, waiting.game.seed]).to.eql(['2031-04-09', '2031-04-10']);
  });

  it('has a best score and a saved game for the day alone', async () => {
    localStorage.setItem('breakout-game', '{"version":1,"preferences":{},"best":{"arcade normal":9}}');
    for (const day of ['2031-04-09', '2031-04-10', '2031-04-11']) {
      now = `${day}T12:00:00Z`;
      const element = await mountGame('daily resumable');
      expect([element.state, element.bestScore]).to.eql(['ready', 0]);
      playUntil(clock, element, () => element.score);
      element.pause();
      element.remove();
      expect(storedBest()).to.eql({ 'arcade normal': 9, [`arcade normal daily=${day}`]: element.score });
      expect(JSON.parse(localStorage.getItem('breakout-game:games')).games).to.have.length(1);
    }
  });
});
