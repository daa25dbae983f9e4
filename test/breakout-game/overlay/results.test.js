import { expect } from 'chai';
import { verifyReplay } from 'gdk-elements/breakout';
import 'gdk-elements/locales/de';
import 'gdk-elements/locales/es';
import 'gdk-elements/locales/fr';
import 'gdk-elements/locales/it';
import 'gdk-elements/locales/ja';
import 'gdk-elements/locales/pl';
import 'gdk-elements/locales/pt';
import 'gdk-elements/locales/ru';
import 'gdk-elements/locales/zh';
import { snapshot } from '../../breakout/support.js';
import { frames, mouse, place, press, record, replace, takeClock, until } from '../../page.js';
import { controlOf, loseGame, mountGame, partOf, playUntil, textOf } from '../support.js';

const LANGUAGES = 'en de es fr it ja pl pt ru zh'.split(' ');
const SHORT_QUEST = 'mode="quest" seed="3" last-level="3" levels="r\n\nr\n\nr" balls="30"';

describe('<breakout-game>: the results', () => {
  let clock;
  beforeEach(() => void (clock = takeClock()));

  /** Plays to the end, and waits until the message accepts input. */
  async function finishedGame() {
    const element = await mountGame('seed="1" balls="1"');
    const events = record(element, 'game-over', 'brick-hit');
    element.focus();
    playUntil(clock, element, () => element.score > 30);
    loseGame(clock, element);
    clock.run(1, 800);
    await element.updateComplete;
    return { element, events };
  }

  it('are in the message and in the event', async () => {
    const { element, events } = await finishedGame();
    const [, { results, replay }] = events.at(-1);
    const broken = events.filter(([, { brick }]) => brick?.hitsLeft === 0).length;
    expect(results).to.include({ bricks: broken, gameMs: verifyReplay(replay).gameMs });
    const seconds = String(Math.floor(results.gameMs / 1000)).padStart(2, '0');
    expect(await textOf(element, 'results')).to.equal(
      `level 1 time 0:${seconds} bricks ${broken} best combo ${results.longestCombo}`,
    );
  });

  const DEVICES = {
    mouse: () => ({
      open: (element) => mouse('click', partOf(element, 'replay-button')),
      close: (element) => mouse('click', controlOf(element, 'Close')),
    }),
    keys: () => ({
      open: async () => (await press('ArrowRight'), press('Enter')),
      close: () => press('Space'),
    }),
    gamepad() {
      const pad = { mapping: 'standard', axes: [0], buttons: [] };
      replace(navigator, 'getGamepads', () => [pad]);
      const tap = (button) => {
        dispatchEvent(new Event('gamepadconnected'));
        for (const pressed of [true, false]) clock.run(1, 10, () => void (pad.buttons[button] = { pressed }));
      };
      return { open: () => [15, 0].forEach(tap), close: () => tap(0) };
    },
  };
  for (const [name, connect] of Object.entries(DEVICES)) {
    it(`lead to the replay by ${name}, and come back after it`, async () => {
      const { element, events } = await finishedGame();
      const { game, bestScore } = element;
      const { open, close } = connect();
      await open(element);
      expect([element.game === game, await textOf(element, 'results')]).to.eql([false, undefined]);
      clock.run(5000, 100, () => element.state === 'game-over' && 'done');
      expect(snapshot(element.game)).to.equal(snapshot(game));
      expect(events.at(-1)[1]).to.include({ autoplay: true, replay: null });
      await element.updateComplete;
      await close(element);
      expect([element.game === game, element.bestScore]).to.eql([true, bestScore]);
      expect(await textOf(element, 'message'))
        .to.include('new best')
        .and.include('best combo');
      await press('Space');
      expect([element.state, element.score]).to.eql(['ready', 0]);
    });
  }

  it('let the arrow keys leave a paused replay', async () => {
    const { element } = await finishedGame();
    const { game } = element;
    for (const key of ['ArrowRight', 'Space', 'p', 'ArrowRight', 'Space']) await press(key);
    expect(element.game).to.equal(game);
  });

  it('ignore steering and clicks that were meant for the last ball', async () => {
    const element = await mountGame('seed="1" balls="1"');
    element.focus();
    loseGame(clock, element);
    await press('ArrowRight');
    await mouse('click', partOf(element, 'replay-button'));
    expect(element.state).to.equal('game-over');
    clock.run(1, 800);
    await press('Space');
    expect([element.state, element.game.replay === null]).to.eql(['ready', false]);
  });

  it('offer no replay of a game that has none', async () => {
    const element = await mountGame('seed="1" balls="1" autoplay');
    clock.run(50);
    await mouse('click', element);
    loseGame(clock, element);
    expect([await textOf(element, 'replay-button'), !!partOf(element, 'results')]).to.eql([undefined, true]);
  });

  async function wonGame(attributes) {
    const content = '<a slot="game-over" href="#">Back to the home page</a>';
    const element = place(
      `<breakout-game ${SHORT_QUEST} ${attributes}>${content}</breakout-game>`,
    ).firstChild;
    await frames();
    clock.run(60_000, 200, () => (element.state === 'game-over' ? 'done' : element.start()));
    await element.updateComplete;
    return element;
  }

  function expectToFit(element, hint) {
    for (const animation of element.shadowRoot.getAnimations()) animation.finish();
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = partOf(element, 'message');
    expect([scrollWidth, scrollHeight], hint).to.eql([clientWidth, clientHeight]);
    const rows = [...partOf(element, 'message').children]
      .map((row) => row.getBoundingClientRect())
      .filter(({ height }) => height);
    expect(
      rows.filter(({ top }, index) => top < rows[index - 1]?.bottom),
      hint,
    ).to.eql([]);
    const link = element.firstChild;
    const { left, bottom, width } = link.getBoundingClientRect();
    expect(document.elementFromPoint(left + width / 2, bottom - 2), hint).to.equal(link);
  }

  const SIZES = {
    'a 320-pixel phone': 'height="auto" style="width: 304px; height: 480px"',
    'a field of 300 by 200': 'width="300" height="200"',
    'a box of 300 by 200': 'style="width: 300px; height: 200px"',
  };
  for (const [name, attributes] of Object.entries(SIZES)) {
    it(`fit ${name} in every language, with the page’s own content`, async () => {
      const element = await wonGame(`${attributes} pad-width="290"`);
      expect(element.game.won).to.equal(true);
      for (const language of LANGUAGES) {
        element.lang = language;
        await frames(1);
        expectToFit(element, language);
        expect(partOf(element, 'results').offsetHeight, language).to.be.above(0);
      }
    });
  }

  it('make room for content that the page adds later, and come back when it goes', async () => {
    const element = await wonGame('width="300" height="200" pad-width="290"');
    const results = partOf(element, 'results');
    element.firstChild.style.height = '95px';
    await until(() => !results.offsetHeight);
    expectToFit(element);
    element.firstChild.style.height = '';
    await until(() => results.offsetHeight);
  });
});
