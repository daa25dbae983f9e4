import { expect } from 'chai';
import { Breakout, ReplayError, verifyReplay } from 'gdk-elements/breakout';
import { forged, launch } from '../../breakout/replay/support.js';
import { follow, play, snapshot } from '../../breakout/support.js';
import { mouse, press, record, replace, takeClock } from '../../page.js';
import { controlOf, EVENTS, fieldOf, mountGame, playUntil, textOf } from '../support.js';

function recorded(options, seconds) {
  const game = new Breakout({ seed: 3, ...options });
  const withPauses = (_, tick) => {
    if (tick % 90 === 9) game.pause();
    game.resume();
    follow(game);
  };
  play(game, seconds, () => game.state === 'game-over', withPauses);
  return game;
}

describe('<breakout-game>.watch', () => {
  let clock, element;
  beforeEach(async () => {
    clock = takeClock();
    element = await mountGame('seed="1"');
  });
  const watchUntil = (isDone) => playUntil(clock, element, isDone, () => undefined);

  for (const mode of ['arcade', 'classic', 'quest']) {
    it(`shows a ${mode} game to its end, as nobody’s own`, async () => {
      const game = recorded({ mode, width: 300, levels: 'r\n\nr', lastLevel: 2, padWidth: 200 }, 300);
      const heard = record(element, ...EVENTS);
      element.watch(game.replay);
      watchUntil(() => element.state === 'game-over');
      expect([snapshot(element.game), game.won]).to.eql([snapshot(game), true]);
      expect(heard.filter(([type, { autoplay }]) => !autoplay || type === 'game-pause')).to.eql([]);
      expect(heard.at(-1)[1]).to.include({ mode, seed: 3, won: true });
      await mouse('click', (await element.updateComplete, controlOf(element, 'Close')));
      expect([element.state, element.bestScore, localStorage.length]).to.eql(['ready', 0, 0]);
    });
  }

  it('is paused and hurried by a visitor, but not steered', async () => {
    const game = recorded({}, 8);
    element.watch(game.replay);
    clock.run(50, 20);
    await mouse('click', fieldOf(element), 0.1, 0.6);
    const paused = snapshot(element.game);
    clock.run(50, 20);
    expect([snapshot(element.game), element.state]).to.eql([paused, 'paused']);
    await press('Space');
    await press('ArrowRight');
    await mouse('click', controlOf(element, 'Speed 2×'));
    expect(await textOf(element, 'message')).to.include('speed 4×');
    clock.run(80, 20);
    expect(element.state).to.equal('playing');
    clock.run(10, 20);
    game.pause();
    expect(snapshot(element.game)).to.equal(snapshot(game));
  });

  it('lets the visitor’s own game wait, and gives it back', async () => {
    playUntil(clock, element, () => element.score);
    const { game } = element;
    for (const seconds of [2, 3]) element.watch(recorded({}, seconds).replay);
    clock.run(20, 20);
    await mouse('click', (await element.updateComplete, controlOf(element, 'Close')));
    expect([element.game === game, element.state]).to.eql([true, 'paused']);
    const heard = record(element, 'game-resume');
    element.resume();
    expect(heard[0][1].autoplay).to.equal(false);
  });

  it('refuses a bad replay and changes nothing; one that goes bad later just ends', () => {
    element.start();
    const { game } = element;
    expect(() => element.watch(game.replay.slice(0, -1))).to.throw(ReplayError);
    expect([element.game === game, element.state]).to.eql([true, 'playing']);
    element.watch(forged({ seed: 1 }, `${launch(5)}HAA`));
    watchUntil(() => element.state === 'paused');
    element.start();
    expect([element.state, element.game.replay === null]).to.eql(['playing', false]);
  });
});

describe('<breakout-game>: the replay of a visitor’s game', () => {
  it('has what a stick, keys and a mouse did', async () => {
    const clock = takeClock();
    const pad = { mapping: 'standard', axes: [0], buttons: [] };
    replace(navigator, 'getGamepads', () => [pad]);
    const element = await mountGame('mode="quest"');
    await mouse('click', fieldOf(element), 0.3, 0.3);
    await press('ArrowLeft');
    clock.run(200, 17, (frame) => void (pad.axes[0] = Math.sin(frame / 9)));
    const { game } = element;
    expect(snapshot(Breakout.fromReplay(game.replay))).to.equal(snapshot(game));
    expect(verifyReplay(game.replay, { mode: 'quest' }).score).to.equal(game.score);
  });

  it('is null once the game has played itself', async () => {
    const clock = takeClock();
    const element = await mountGame('autoplay');
    clock.run();
    expect(element.game.replay).to.equal(null);
  });
});
