import { expect } from 'chai';
import { Breakout } from 'gdk-elements/breakout';
import { play, snapshot } from '../../breakout/support.js';
import { frames, mouse, place, replace, takeClock, until } from '../../page.js';
import {
  clearLevel,
  controlOf,
  loseGame,
  mountGame,
  partOf,
  placeGame,
  playUntil,
  textOf,
} from '../support.js';

const KEY = 'breakout-game:games';
const QUEST = 'resumable mode="quest"';
const savedGames = () => JSON.parse(localStorage.getItem(KEY))?.games ?? [];

describe('<breakout-game resumable>', () => {
  let clock;
  beforeEach(() => void (clock = takeClock()));

  async function played(attributes = QUEST) {
    const element = await mountGame(attributes);
    playUntil(clock, element, () => element.score > 30);
    return element;
  }

  /** Leaves, and gives the game as it is to come back. */
  async function left(attributes) {
    const element = await played(attributes);
    element.remove();
    await frames();
    return element.game;
  }

  const LEAVINGS = {
    'a pause': (element) => element.pause(),
    'leaving the page': () => dispatchEvent(new Event('pagehide')),
    'being removed': (element) => element.remove(),
  };
  for (const [name, leave] of Object.entries(LEAVINGS)) {
    it(`comes back paused after ${name}, and goes on`, async () => {
      const first = await played();
      leave(first);
      const second = await mountGame(QUEST);
      expect(snapshot(second.game)).to.equal(snapshot(first.game).replace('playing', 'paused'));
      expect(second.bestScore).to.equal(first.score);
      controlOf(second, 'Resume').click();
      expect(second.state).to.equal('playing');
    });
  }

  it('comes back with the upgrades that were on offer, also in the place of a demo', async () => {
    const attributes = `${QUEST} levels="r"`;
    const first = await mountGame(attributes);
    clearLevel(clock, first);
    first.remove();
    const second = await mountGame(`${attributes} attract`);
    second.resume();
    expect(second.game.offers).to.eql(first.game.offers);
    expect(await textOf(second, 'message')).to.include('choose an upgrade');
  });

  it('keeps the visitor’s choices and the field’s shape', async () => {
    const first = await mountGame('resumable height="auto" style="width: 300px; height: 500px"');
    await mouse('click', controlOf(first, 'Quest'));
    playUntil(clock, first, () => first.score);
    first.remove();
    await frames();
    const second = await mountGame('resumable height="auto" style="width: 500px; height: 300px"');
    expect(snapshot(second.game)).to.equal(snapshot(first.game));
  });

  it('is forgotten at its end, or when a new game is chosen', async () => {
    await left();
    const second = await mountGame(QUEST);
    await mouse('click', controlOf(second, 'New game'));
    expect([second.state, second.score, savedGames()]).to.eql(['ready', 0, []]);
    second.start();
    second.pause();
    expect(savedGames()).to.have.length(1);
    second.resume();
    loseGame(clock, second);
    await second.updateComplete;
    expect(localStorage.getItem(KEY)).to.equal(null);
  });

  it('stores nothing without the attribute or a key, or for a demo', async () => {
    for (const attributes of ['', 'resumable storage-key=""', 'resumable autoplay']) await left(attributes);
    expect(Object.keys(localStorage)).to.eql(['breakout-game']);
  });

  it('keeps the games of four pages apart', async () => {
    const games = [];
    for (const rows of [1, 2, 3, 4, 5]) games.push(await left(`resumable rows="${rows}"`));
    expect((await mountGame('resumable rows="1"')).state).to.equal('ready');
    expect(snapshot((await mountGame('resumable rows="2"')).game)).to.equal(snapshot(games[1]));
  });

  it('passes over a game of other rules, a damaged one and a newer one, and loses no best score', async () => {
    const { score } = await left();
    const [saved] = savedGames();
    const entryOf = (change) => JSON.stringify({ version: 1, games: [{ ...saved, ...change }] });
    const newer = JSON.stringify({ version: 2, games: [saved] });
    const ENTRIES = [
      entryOf({ replay: new Breakout({ mode: 'quest', balls: 99 }).replay }),
      entryOf({ replay: saved.replay.slice(0, -9) }),
      entryOf({ replay: 7, chosen: null }),
      entryOf({ chosen: { difficulty: 'mad' } }),
      ...['{"version":1,"games":[null,3]}', '{"version":1,"ga', 'null', newer],
    ];
    for (const entry of ENTRIES) {
      localStorage.setItem(KEY, entry);
      const element = await mountGame(QUEST);
      expect([element.state, element.bestScore], entry).to.eql(['ready', score]);
      element.start();
      element.pause();
      element.remove();
      expect(localStorage.getItem(KEY) === entry, entry).to.equal(entry === newer);
    }
  });

  it('gives way to a best score when storage is full', async () => {
    await left();
    const { setItem } = Storage.prototype;
    replace(Storage.prototype, 'setItem', function (key, text) {
      if (key === KEY || this.getItem(KEY)) throw new DOMException('Full', 'QuotaExceededError');
      setItem.call(this, key, text);
    });
    const { score } = await left('resumable');
    expect(JSON.parse(localStorage.getItem('breakout-game')).best['arcade normal']).to.equal(score);
  });

  it('does not give way to a preference, or to a best score that still does not fit', async () => {
    await left();
    const saves = localStorage.getItem(KEY);
    const { setItem } = Storage.prototype;
    replace(Storage.prototype, 'setItem', function (key, text) {
      if (key !== KEY) throw new DOMException('Full', 'QuotaExceededError');
      setItem.call(this, key, text);
    });
    const element = await played('');
    partOf(element, 'menu-button').click();
    await element.updateComplete;
    controlOf(element, 'Hard').click();
    expect(localStorage.getItem(KEY)).to.equal(saves);
  });

  it('is saved as it stands when the rules change, and comes back with the old rules', async () => {
    const element = await played();
    const { game } = element;
    element.balls = 2;
    await frames();
    element.balls = null;
    await frames();
    expect(snapshot(element.game)).to.equal(snapshot(game).replace('playing', 'paused'));
  });

  it('is not set back by a second tab that never played on', async () => {
    await left();
    const [idle, busy] = [await mountGame(QUEST), await mountGame(QUEST)];
    busy.resume();
    clock.run(5);
    busy.pause();
    dispatchEvent(new Event('pagehide'));
    idle.reset();
    await frames();
    expect(savedGames().map(({ replay }) => replay)).to.eql([busy.game.replay]);
  });

  it('takes up a later page’s progress when it comes back from the browser’s history', async () => {
    const earlier = await played();
    earlier.pause();
    const later = await mountGame(QUEST);
    later.resume();
    clock.run(5);
    later.pause();
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    expect(snapshot(earlier.game)).to.equal(snapshot(later.game));
  });

  it('waits behind a replay that the page shows at once', async () => {
    const game = await left();
    const element = placeGame(QUEST);
    element.watch(new Breakout().replay);
    await frames();
    controlOf(element, 'Close').click();
    expect(snapshot(element.game)).to.equal(snapshot(game));
  });

  it('waits for a wall image that is slow to load', async () => {
    const source = Object.assign(document.createElement('canvas'), { width: 2, height: 2 });
    source.getContext('2d').fillRect(0, 0, 2, 2);
    const markup = `<breakout-game ${QUEST}><img slot="wall" src="${source.toDataURL()}"></breakout-game>`;
    const first = place(markup).firstChild;
    await until(() => first.game.bricks[0].color === '#000000');
    playUntil(clock, first, () => first.score);
    first.remove();
    let isComplete = false;
    const box = document.createElement('div');
    box.innerHTML = markup;
    const image = Object.defineProperty(box.querySelector('img'), 'complete', { get: () => isComplete });
    await image.decode();
    const second = place('').appendChild(box.firstChild);
    await frames();
    await mouse('click', second);
    isComplete = true;
    image.dispatchEvent(new Event('load'));
    await frames();
    expect(snapshot(second.game)).to.equal(snapshot(first.game));
  });

  describe('with a long game of version 1', () => {
    let game, element;
    beforeEach(() => {
      game = new Breakout({ seed: 1, balls: 99 });
      play(game, 30, () => false);
      game.launch();
      const games = [{ page: 'arcade normal balls=99', chosen: {}, replay: game.replay }];
      localStorage.setItem(KEY, JSON.stringify({ version: 1, games }));
      // Each look at the clock costs a twentieth of a millisecond.
      let nowMs = 0;
      replace(performance, 'now', () => (nowMs += 0.05));
      element = placeGame('resumable balls="99"');
      element.start();
    });

    it('restores it in slices, and a `start()` meanwhile waits for it', async () => {
      expect(element.score).to.equal(0);
      await until(() => element.score);
      expect(snapshot(element.game)).to.equal(snapshot(game));
    });

    it('leaves it paused after a `pause()` meanwhile', async () => {
      element.pause();
      await until(() => element.score);
      expect(element.state).to.equal('paused');
    });

    it('gives it up after a `reset()` meanwhile', async () => {
      element.reset();
      element.start();
      await frames(30);
      expect([element.state, element.score]).to.eql(['playing', 0]);
    });
  });
});
