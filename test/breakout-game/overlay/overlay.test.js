import { expect } from 'chai';
import { frames, mouse, place, press, record, takeClock } from '../../page.js';
import {
  clearLevel,
  controlOf,
  EVENTS,
  fieldOf,
  loseBall,
  loseGame,
  mountGame,
  partOf,
  textOf,
} from '../support.js';

const SHORT_GAME = 'seed="1" levels="r\n\n= Second\nrrrrrrrr" balls="2" power-ups="none"';
const SEEDED = { mode: 'arcade', difficulty: 'normal', seed: 1, autoplay: false };

async function loadAxe() {
  const script = Object.assign(document.createElement('script'), {
    src: '/node_modules/axe-core/axe.min.js',
  });
  await new Promise((resolve) => document.head.appendChild(script).addEventListener('load', resolve));
  return window.axe;
}

const lossOf = ({ score, replay, results }) => ({
  ...SEEDED,
  score,
  replay,
  results,
  ballsLeft: 0,
  won: false,
});

describe('<breakout-game>: messages', () => {
  it('show and announce the start, a level’s end, a lost ball and game over', async () => {
    const clock = takeClock();
    const element = await mountGame(SHORT_GAME);
    const heard = record(element, ...EVENTS);
    const expectNews = async (pattern) => {
      expect(await textOf(element, 'message')).to.match(pattern);
      expect(element.shadowRoot.querySelector('[role=status]').textContent.toLowerCase()).to.match(pattern);
    };
    expect(await textOf(element, 'message')).to.include('click to play');
    clearLevel(clock, element);
    const [, { bonus, level, score }] = heard.find(([type]) => type === 'level-complete');
    expect([level, score]).to.eql([1, 10 + bonus]);
    await expectNews(new RegExp(`level 1 cleared.*bonus \\+${bonus}.*second`));
    loseBall(clock, element);
    await expectNews(/ball lost, 1 left/);
    loseGame(clock, element);
    await expectNews(new RegExp(`game over.*${element.score}`));
    expect(heard.at(-1)).to.eql(['game-over', { ...lossOf(element.game), level: 2 }]);
    clock.run(10, 100);
    await mouse('click', controlOf(element, 'Play again'));
    expect([element.score, element.level, element.ballsLeft]).to.eql([0, 1, 2]);
  });

  it('reach the page even when a handler starts the next game', async () => {
    const clock = takeClock();
    const element = await mountGame('seed="1" balls="1"');
    const heard = record(element, 'game-over');
    element.addEventListener('ball-lost', () => element.start());
    const { game } = element;
    loseGame(clock, {
      game,
      get state() {
        return game.state;
      },
    });
    expect(heard).to.eql([['game-over', { ...lossOf(game), level: 1 }]]);
  });

  it('stay above the ball in a box that is taller than the field', async () => {
    const element = await mountGame('style="width: 300px; height: 536px"');
    const ballTop = fieldOf(element).getBoundingClientRect().top + 150 + 370 / 2;
    expect(partOf(element, 'message').getBoundingClientRect().bottom).to.be.within(ballTop - 30, ballTop);
  });

  it('follow start(), pause(), resume() and reset()', async () => {
    takeClock();
    const element = await mountGame();
    const heard = record(element, ...EVENTS);
    const seen = [];
    for (const method of ['start', 'pause', 'pause', 'resume', 'reset']) {
      element[method]();
      seen.push(`${element.state}: ${await textOf(element, 'headline')}`);
    }
    expect(seen.join()).to.equal(
      'playing: undefined,paused: paused,paused: paused,playing: undefined,ready: breakout',
    );
    expect(heard.map(([type]) => type)).to.eql(['game-start', 'game-pause', 'game-resume']);
  });
});

describe('<breakout-game>: the menu', () => {
  const checked = (element) =>
    [...element.shadowRoot.querySelectorAll('input:checked')].map(({ parentNode }) =>
      parentNode.textContent.trim(),
    );

  it('starts from what the page set, and changes size and level', async () => {
    const element = await mountGame('difficulty="hard" sound');
    await mouse('click', partOf(element, 'menu-button'));
    expect(checked(element)).to.eql(['Medium', 'Hard', 'On']);
    for (const choice of ['Large', 'Easy', 'Off']) await mouse('click', controlOf(element, choice));
    expect(checked(element)).to.eql(['Large', 'Easy', 'Off']);
    expect([element.game.bricks.length, element.ballsLeft]).to.eql([7 * 14, 7]);
  });

  it('lets a game in progress keep its rules, and sends the page no input event', async () => {
    takeClock();
    const element = await mountGame();
    const [{ game }, inputs] = [element, record(element.parentNode, 'input')];
    element.start();
    await mouse('click', partOf(element, 'menu-button'));
    await mouse('click', controlOf(element, 'Easy'));
    expect(await textOf(element, 'menu')).to.include('next game');
    expect(element.game).to.equal(game);
    await mouse('click', controlOf(element, 'New game'));
    expect([element.ballsLeft, inputs]).to.eql([7, []]);
  });

  it('has no rules waiting once the running ones are chosen again', async () => {
    takeClock();
    const element = await mountGame();
    const { game } = element;
    element.start();
    await mouse('click', partOf(element, 'menu-button'));
    for (const choice of ['Easy', 'Normal']) await mouse('click', controlOf(element, choice));
    expect(await textOf(element, 'menu')).not.to.include('next game');
    expect(element.game).to.equal(game);
  });

  it('starts, pauses and stops a game', async () => {
    takeClock();
    const element = await mountGame();
    const states = [];
    for (const choice of ['New game', 'Resume', 'Stop game']) {
      await mouse('click', partOf(element, 'menu-button'));
      states.push(element.state);
      await mouse('click', controlOf(element, choice));
      states.push(element.state);
    }
    expect(states.join(' ')).to.equal('ready playing paused playing paused ready');
  });

  it('works by keyboard alone, and traps nobody', async () => {
    const element = await mountGame('mode="arcade"');
    const after = place('<input>').firstChild;
    element.focus();
    const openMenu = [...element.shadowRoot.querySelectorAll('[part=hud] button')]
      .map(() => 'Tab')
      .concat('Enter');
    for (const key of [...openMenu, 'Tab', 'ArrowLeft', 'Tab', 'ArrowRight']) await press(key);
    expect(checked(element)).to.eql(['Small', 'Hard', 'Off']);
    await press('Escape');
    expect(partOf(element, 'menu')).to.equal(null);
    expect(element.shadowRoot.activeElement).to.equal(fieldOf(element));
    for (const key of [...openMenu, ...Array(6).fill('Tab')]) await press(key);
    expect(document.activeElement).to.equal(after);
  });

  it('fits in a box 304 pixels wide, as on a 320-pixel screen', async () => {
    const element = await mountGame(`labels='{"balls": "Verbleibende Bälle in diesem Spiel"}'`);
    element.parentNode.style.width = '304px';
    element.start();
    partOf(element, 'menu-button').click();
    await frames();
    const [box, menu] = [element.getBoundingClientRect(), partOf(element, 'menu')];
    expect([box.width, menu.scrollHeight, menu.scrollWidth]).to.eql([
      304,
      menu.clientHeight,
      menu.clientWidth,
    ]);
    // WebKit lays out in 64ths of a pixel, and the bar's last button ends one of them out.
    const layoutUnit = 1 / 64;
    for (const control of element.shadowRoot.querySelectorAll('button, label')) {
      const { right, bottom, width, height } = control.getBoundingClientRect();
      expect(Math.min(width, height)).to.be.at.least(24);
      expect(right, control.outerHTML).to.be.at.most(box.right + layoutUnit);
      expect(bottom, control.outerHTML).to.be.at.most(box.bottom);
    }
  });
});

describe('<breakout-game>: axe', () => {
  for (const mode of ['arcade', 'classic']) {
    it(`finds nothing in any state of ${mode} mode`, async () => {
      const axe = await loadAxe();
      const clock = takeClock();
      const element = await mountGame(`${SHORT_GAME} mode="${mode}"`);
      const STEPS = {
        ready: () => element.focus(),
        playing: () => element.start(),
        paused: () => element.pause(),
        menu: () => partOf(element, 'menu-button').click(),
        cleared: () => (element.resume(), clearLevel(clock, element)),
        lost: () => loseBall(clock, element),
        over: () => loseGame(clock, element),
        autoplay: () => ((element.autoplay = true), element.reset()),
      };
      for (const [state, reach] of Object.entries(STEPS)) {
        reach();
        await element.updateComplete;
        const { violations } = await axe.run(element);
        expect(
          violations.map(({ id }) => id),
          state,
        ).to.eql([]);
      }
    });
  }
});
