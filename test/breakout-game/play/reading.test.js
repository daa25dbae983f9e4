import { expect } from 'chai';
import { BreakoutGame } from 'gdk-elements/breakout-game';
import { frames, place, record, takeClock } from '../../page.js';
import { mountGame, playUntil } from '../support.js';

describe('<breakout-game>: reading between a change and the next update', () => {
  async function gameInPlay() {
    const clock = takeClock();
    const element = await mountGame('seed="1"');
    playUntil(clock, element, () => element.score > 0);
    return element;
  }

  it('ends no game and stores nothing, so a change that is taken back was never made', async () => {
    const element = await gameInPlay();
    const { game } = element;
    element.rows = 2;
    expect([element.game.bricks.length, element.state]).to.eql([20, 'ready']);
    expect(localStorage.getItem('breakout-game')).to.equal(null);
    element.rows = 5;
    await frames();
    expect(element.game).to.equal(game);
    expect(element.state).to.equal('playing');
  });

  it('gives the game and the best score that the update then brings', async () => {
    const element = await gameInPlay();
    const { score } = element;
    element.seed = 2;
    const { game, bestScore } = element;
    element.sound = true;
    await frames();
    expect(element.game).to.equal(game);
    expect([bestScore, element.bestScore]).to.eql([score, score]);
  });

  it('gives a game that can be played at once, and hears no more of one that was taken back', async () => {
    const element = await mountGame();
    const heard = record(element, 'game-start');
    element.rows = 2;
    const dropped = element.game;
    element.rows = 3;
    element.game.launch();
    dropped.launch();
    expect([heard.length, element.state, element.game.bricks.length]).to.eql([1, 'playing', 30]);
  });
});

describe('a subclass of <breakout-game>', () => {
  it('learns from `changedProperties` what changed, and from which value', async () => {
    const changes = [];
    class ObservedGame extends BreakoutGame {
      updated(changed) {
        if (changed.size) changes.push(Object.fromEntries(changed));
      }
    }
    customElements.define('observed-game', ObservedGame);
    const element = place('<observed-game balls="3"></observed-game>').firstChild;
    for (const change of [
      () => (element.rows = 2),
      () => element.setAttribute('balls', '4'),
      () => (element.rows = '2'),
    ]) {
      await frames(1);
      change();
    }
    await frames(1);
    expect(changes.shift()).to.have.property('balls', undefined);
    expect(changes).to.eql([{ rows: 5 }, { balls: 3 }]);
  });
});
