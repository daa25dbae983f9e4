import { expect } from 'chai';
import { mouse, replace, takeClock } from '../../page.js';
import { clearLevel, controlOf, loseGame, mountGame, partOf, playUntil } from '../support.js';

const stored = () => JSON.parse(localStorage.getItem('breakout-game'));

describe('<breakout-game>: stored data', () => {
  let clock;
  beforeEach(() => (clock = takeClock()));

  async function playOut(attributes) {
    const element = await mountGame(`seed="1" balls="1" ${attributes ?? ''}`);
    loseGame(clock, element);
    expect(element.score).to.be.above(0);
    element.remove();
    return element;
  }

  it('opens version 1 whole', async () => {
    const best = { 'arcade hard columns=14 rows=7': 1234, 'classic hard balls=2 columns=14 rows=7': 77 };
    const preferences = { size: 'large', difficulty: 'hard', sound: true };
    localStorage.setItem('breakout-game', JSON.stringify({ version: 1, preferences, best }));
    const [arcade, classic] = [await mountGame(), await mountGame('mode="classic" balls="2"')];
    expect([arcade.bestScore, classic.bestScore, arcade.ballsLeft]).to.eql([1234, 77, 3]);
  });

  it('keeps a best score for each set of rules, under a name that says what differs', async () => {
    const scores = [];
    for (const rules of ['', 'rows="6" columns="10"', 'text="hi"', 'levels="rr\ngg" power-ups="none"']) {
      scores.push((await playOut(rules)).score);
    }
    expect(stored()).to.eql({
      version: 1,
      preferences: {},
      best: {
        'arcade normal balls=1': scores[0],
        'arcade normal balls=1 rows=6': scores[1],
        'arcade normal balls=1 text=HI': scores[2],
        'arcade normal balls=1 levels=120419065 powerUps=none': scores[3],
      },
    });
    expect((await mountGame('balls="1" rows="6"')).bestScore).to.equal(scores[1]);
  });

  it('remembers preferences', async () => {
    const element = await mountGame();
    await mouse('click', partOf(element, 'menu-button'));
    await mouse('click', controlOf(element, 'Easy'));
    expect(stored().preferences).to.eql({ difficulty: 'easy' });
    expect((await mountGame()).ballsLeft).to.equal(7);
  });

  it('uses `storage-key`, and keeps nothing when that is empty', async () => {
    await playOut('storage-key=""');
    await playOut('storage-key="mine"');
    expect(Object.keys(localStorage)).to.eql(['mine']);
  });

  it('does not lose what another game or tab wrote meanwhile', async () => {
    const element = await mountGame('seed="1" balls="1"');
    const best = { 'arcade normal balls=1': 99_999, other: 5 };
    localStorage.setItem('breakout-game', JSON.stringify({ version: 1, preferences: {}, best }));
    const { score } = await playOut('rows="6"');
    loseGame(clock, element);
    expect(stored().best).to.eql({ ...best, 'arcade normal balls=1 rows=6': score });
    expect(element.bestScore).to.equal(99_999);
  });

  it('sets no best score by autoplay, even after a takeover', async () => {
    const element = await mountGame('seed="1" autoplay');
    playUntil(
      clock,
      element,
      () => element.score > 100,
      () => undefined,
    );
    await mouse('click', element);
    loseGame(clock, element);
    expect([stored(), element.bestScore]).to.eql([null, 0]);
  });

  for (const text of ['{"version":1,', 'null', '[]', '{"version":2,"best":{}}', '{"version":1,"best":7}']) {
    it(`plays on, and leaves alone what it cannot read: ${text}`, async () => {
      localStorage.setItem('breakout-game', text);
      await playOut();
      expect(localStorage.getItem('breakout-game')).to.equal(text);
    });
  }

  for (const [name, method] of Object.entries({ blocked: 'getItem', full: 'setItem' })) {
    it(`keeps the best score for the visit when storage is ${name}`, async () => {
      replace(Storage.prototype, method, () => {
        throw new DOMException(name);
      });
      const element = await mountGame('seed="1" levels="r"');
      clearLevel(clock, element);
      const { score } = element;
      element.reset();
      expect(element.bestScore).to.equal(score);
    });
  }
});
