// Runs random sequences of what visitors and pages do in two tabs, and compares the result with a simple model.
import { expect } from 'chai';
import fc from 'fast-check';
import { Breakout, verifyReplay } from 'gdk-elements/breakout';
import { follow, play } from '../../breakout/support.js';
import { replace, takeClock } from '../../page.js';
import { controlOf, EVENTS, partOf } from '../support.js';
import { Tab } from './tabs.js';

const ROWS = [2, 3];
/** A small field with a fast ball makes games short. */
const PAGE = {
  resumable: '',
  balls: 2,
  width: 160,
  height: 120,
  columns: 4,
  'ball-speed': 15,
  'power-ups': 'none',
};

/** A replay with more points than any game in this test, so that a best score from it would stand out. */
const recorded = new Breakout({ seed: 'replay', width: 160, height: 120 });
play(recorded, 20, () => false);

/** Changes when a game is really played, but not when only its pad moves. */
const progressOf = ({ seed, score, level, ballsLeft, ballsInPlay }) =>
  JSON.stringify([seed, score, level, ballsLeft, ballsInPlay.map(({ y }) => y)]);

/** What must be true, worked out only from what the elements show. A game is known by its random seed. */
class Model {
  /** The game that was played last for each value of `rows`, as `{ game, progress, earlier, mayBeGone }`. */
  saves = new Map();
  /** The best score that a person has made for each value of `rows`. */
  best = new Map(ROWS.map((rows) => [rows, 0]));
  /** The most game time that each seed has reached. */
  playedMs = new Map();
  endedSeeds = new Set();
  lastProgress = new WeakMap();
}

class Browser {
  tabs = [new Tab(), new Tab()];
  /** A third tab, which only ever looks at what storage gives. */
  probe = new Tab();

  constructor(clock) {
    this.clock = clock;
  }

  get element() {
    return this.tab.element;
  }

  async reset(model) {
    for (const tab of this.tabs) tab.close();
    localStorage.clear();
    this.model = model;
    this.strayEvents = [];
    for (const tab of this.tabs) {
      this.tab?.hide();
      await this.load((this.tab = tab), { rows: ROWS[0] });
    }
  }

  async load(tab, attributes) {
    const element = await tab.load({ ...PAGE, ...attributes });
    tab.shownGames = new Set([element.game]);
    tab.ownGame = element.game;
    tab.demoSeed = null;
    for (const type of EVENTS) {
      element.addEventListener(type, ({ detail }) => {
        if (detail.seed !== element.game.seed) this.strayEvents.push(type);
        if (detail.autoplay) tab.demoSeed = detail.seed;
      });
    }
  }

  /** A demo has a replay only until its first tick, and then it is still waiting for its launch. */
  get isHumanGame() {
    const { replay, seed } = this.element.game;
    return replay !== null && seed !== this.tab.demoSeed;
  }

  /** Lets a moment pass, so that a game in play really is played, and updates the model. */
  async observe() {
    const { model, tab, element } = this;
    await tab.settle();
    const { game, rows } = element;
    if (!model.lastProgress.has(game)) model.lastProgress.set(game, progressOf(game));
    const before = progressOf(game);
    this.clock.run(60, 20, () => (game.state !== 'playing' || progressOf(game) !== before) && 'done');
    await tab.settle();
    tab.shownGames.add(game);
    // While a replay is shown, one of the other games is only waiting. Otherwise all of them are discarded.
    for (const other of this.isHumanGame ? tab.shownGames : []) {
      if (other !== game) for (const method of ['resume', 'pause']) other[method]();
    }
    expect(this.strayEvents, 'events from a game that is not the current one').to.eql([]);
    if (this.isHumanGame) this.#observeHumanGame(game, rows);
    if (game.seed !== recorded.seed)
      expect(element.bestScore, 'a best score that no person made').to.be.at.most(model.best.get(rows));
  }

  #observeHumanGame(game, rows) {
    const { model } = this;
    const { seed, state, score } = game;
    const progress = progressOf(game);
    const wasPlayed = progress !== model.lastProgress.get(game);
    this.tab.ownGame = game;
    model.lastProgress.set(game, progress);
    if (model.endedSeeds.has(seed)) expect(state, 'the state of a game that has ended').to.equal('game-over');
    if (!wasPlayed) return;
    const { gameMs } = verifyReplay(game.replay);
    expect(gameMs, 'the time of a game that another tab had played further').to.be.above(
      model.playedMs.get(seed) ?? 0,
    );
    model.playedMs.set(seed, gameMs);
    model.best.set(rows, Math.max(model.best.get(rows), score));
    const before = model.saves.get(rows);
    model.saves.set(rows, { game, progress, earlier: before?.game.seed === seed ? before.earlier : before });
    if (state === 'game-over') this.#end(rows);
  }

  #end(rows) {
    const { game, earlier } = this.model.saves.get(rows);
    this.model.endedSeeds.add(game.seed);
    // A game that ends before its first save leaves the other tab's earlier game in storage.
    this.model.saves.set(rows, earlier && { ...earlier, earlier: undefined, mayBeGone: true });
  }

  /** Call this before a new game replaces the visitor's own on purpose. */
  expectOwnGameToStop() {
    const { ownGame, element } = this.tab;
    const save = this.model.saves.get(element.rows);
    if (save?.game === ownGame) this.#end(element.rows);
    // A tab that has only looked at another tab's game may or may not end it.
    else if (save?.game.seed === ownGame.seed) save.mayBeGone = true;
  }

  /** Call this while no tab is in front. */
  async checkStorage() {
    for (const rows of ROWS) {
      const { game, state, bestScore } = await this.probe.load({ ...PAGE, rows });
      const save = this.model.saves.get(rows);
      if (state !== 'ready' || !save?.mayBeGone)
        expect(state === 'ready' ? undefined : progressOf(game), 'the saved game').to.equal(save?.progress);
      expect(bestScore, 'the stored best score').to.equal(this.model.best.get(rows));
    }
    this.probe.close();
  }

  async switchTab(howItComesBack) {
    this.tab.leave();
    await this.checkStorage();
    this.tab = this.tabs.find((tab) => tab !== this.tab);
    this.tab[howItComesBack]();
    await this.tab.settle();
    const { bestScore, rows, game } = this.element;
    // A page that is back from the history takes the saved game, even if a replay hides that.
    const save = this.model.saves.get(rows);
    if (howItComesBack === 'comeBack' && save && save.game !== this.tab.ownGame)
      this.tab.ownGame = { seed: save.game.seed };
    if (game.seed !== recorded.seed)
      expect(bestScore, 'the best score in a tab that is back').to.equal(this.model.best.get(rows));
  }

  playFor(frames, aim) {
    const { game } = this.element;
    this.clock.run(frames, 100, () => (game.state === 'playing' ? this.isHumanGame && aim(game) : 'done'));
  }
}

const miss = (game) => game.aimAt(game.ballsInPlay[0].x < 80 ? 160 : 0);

/** Each step is observed separately, so that the model sees every game that was on screen. */
const command = (name, ...steps) => ({
  check: () => true,
  toString: () => name,
  async run(_, browser) {
    for (const step of steps) {
      await step(browser);
      await browser.observe();
    }
  },
});

const start = ({ element }) => element.start();
const loseBall = (browser) => browser.playFor(100, miss);
const switchTab = (browser) => browser.switchTab('show');
const movePad = ({ element, clock, isHumanGame }) => {
  if (isHumanGame) clock.run(3, 20, () => element.game.aimAt(20));
};
const clickMenu = ({ element }) => partOf(element, 'menu-button').click();

const COMMANDS = [
  ...[' ', 'p', 'ArrowLeft'].map((key) => command(`press "${key}"`, ({ tab }) => tab.press(key))),
  ...['pause', 'resume', 'start'].map((name) => command(`${name}()`, ({ element }) => element[name]())),
  command('play', start, (browser) => browser.playFor(12, follow)),
  command('lose a ball', start, loseBall),
  command('lose the game', start, loseBall, start, loseBall),
  command('wait', ({ clock, element }) => element.state === 'playing' || clock.run(8, 100)),
  command('move the pad', movePad),
  command('look at the other tab', switchTab, movePad, switchTab),
  command('reset()', async (browser) => {
    browser.expectOwnGameToStop();
    browser.element.reset();
    await browser.tab.settle();
    expect(partOf(browser.element, 'menu'), 'the menu after reset()').to.equal(null);
  }),
  command('click the menu button', clickMenu),
  ...['New game', 'Stop game', 'Resume', 'Close', 'Watch replay'].map((text) =>
    command(`click "${text}"`, (browser) => {
      const button = controlOf(browser.element, text);
      if (button && text.endsWith('game')) browser.expectOwnGameToStop();
      button?.click();
    }),
  ),
  command(
    'watch()',
    ({ element }) => element.watch(recorded.replay),
    ({ clock }) => clock.run(20, 100),
  ),
  ...ROWS.map((rows) => command(`set rows=${rows}`, ({ element }) => (element.rows = rows))),
  command('toggle attract', ({ element }) => element.toggleAttribute('attract')),
  command('reload', (browser) => {
    const { rows, attract } = browser.element;
    return browser.load(browser.tab, { rows, attract });
  }),
  command('reload in the other tab', async (browser) => {
    await browser.switchTab('show');
    await browser.load(browser.tab, { rows: browser.element.rows });
  }),
  command('go to the other tab', switchTab),
  command('go back to the other page', (browser) => browser.switchTab('comeBack')),
  command('get a storage event', ({ tabs }) => tabs.forEach((tab) => tab.notifyOfStorage())),
];

/** Most faults need several games and changes of tab, so the commands for those come more often. */
const weightOf = (each) => (/^(play$|lose|go |look|reload in|watch|reset)/.test(each) ? 3 : 1);

describe('<breakout-game>: random use in two tabs', () => {
  it('keeps the last game, ends games everywhere, and sends only the current game’s events', async () => {
    const browser = new Browser(takeClock());
    let nextRandom;
    replace(crypto, 'getRandomValues', (numbers) => numbers.fill(nextRandom++));
    const anyCommand = fc.oneof(
      ...COMMANDS.map((each) => ({ arbitrary: fc.constant(each), weight: weightOf(each) })),
    );
    await fc.assert(
      fc.asyncProperty(fc.commands([anyCommand], { maxCommands: 40, size: 'max' }), async (commands) => {
        const model = new Model();
        nextRandom = 1;
        await browser.reset(model);
        await fc.asyncModelRun(() => ({ model, real: browser }), commands);
        browser.tab.leave();
        await browser.checkStorage();
      }),
      { seed: 2001, numRuns: 60, includeErrorInReport: true },
    );
  });
});
