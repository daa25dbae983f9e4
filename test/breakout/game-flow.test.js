import { expect } from 'chai';
import { Breakout } from 'gdk-elements/breakout';
import { centerOf, dodge, follow, play, snapshot } from './support.js';

for (const mode of ['arcade', 'classic']) {
  describe(`a game in ${mode} mode`, () => {
    const oneBrick = { mode, seed: 1, rows: 1, columns: 1, powerUps: 'none' };

    it('ends with the last ball, and stays ended', () => {
      const game = new Breakout({ mode, seed: 1, balls: 2, powerUps: 'none' });
      play(game, 60, () => game.ballsLeft < 2, dodge);
      expect([game.state, game.ballsLeft]).to.eql(['ready', 1]);
      play(game, 60, () => !game.ballsLeft, dodge);
      const over = snapshot(game);
      game.launch();
      game.pause();
      game.step();
      expect([game.state, game.ballsInPlay]).to.eql(['game-over', []]);
      expect(snapshot(game)).to.equal(over);
    });

    it('counts levels', () => {
      const game = new Breakout(oneBrick);
      play(game, 60, () => game.level > 1);
      expect([game.state, game.level, game.ballsLeft, game.bricks.length]).to.eql(['ready', 2, 5, 1]);
    });

    it('pays more for a faster level, and nothing is lost by pausing or waiting', () => {
      const scoreOf = (ballSpeed, idleTicks) => {
        const game = new Breakout({ ...oneBrick, ballSpeed });
        for (let tick = 0; tick < idleTicks; tick++) game.step();
        game.launch();
        game.pause();
        for (let tick = 0; tick < idleTicks; tick++) game.step();
        game.resume();
        play(game, 60, () => game.level > 1);
        return game.score;
      };
      expect(scoreOf(30, 0)).to.be.above(scoreOf(5, 0));
      expect(scoreOf(30, 5000)).to.equal(scoreOf(30, 0));
    });

    it('counts a tough brick’s hits, and clears a level while steel still stands', () => {
      const game = new Breakout({ mode, seed: 1, levels: '#\n3', powerUps: 'none' });
      const seen = new Set();
      play(game, 120, () => (game.level === 1 && seen.add(game.bricks[1].hitsLeft), game.level > 1));
      expect([game.level, ...seen]).to.eql([2, 3, 2, 1]);
    });
  });
}

describe('power-ups', () => {
  /** A game just after the pad caught `kind`. */
  function caught(kind, options) {
    const game = new Breakout({ seed: 4, rows: 8, powerUps: kind, balls: 50, ...options });
    const isCaught = () => game.activePowerUps.length || game.ballsInPlay.length > 1 || game.ballsLeft > 50;
    const chase = () => {
      const [drop] = game.fallingPowerUps;
      follow(game);
      if (drop?.y > 340 && game.ballsInPlay[0].y < 340) game.aimAt(centerOf(drop));
    };
    expect(play(game, 120, isCaught, chase)).to.be.below(120);
    return game;
  }

  function speedOf(game) {
    const steps = Array.from({ length: 10 }, () => {
      const [before] = game.ballsInPlay;
      follow(game);
      game.step();
      return Math.hypot(game.ballsInPlay[0].x - before.x, game.ballsInPlay[0].y - before.y);
    });
    return (Math.max(...steps) * 50) / game.tickMs;
  }

  it('multi gives three balls', () => expect(caught('multi').ballsInPlay).to.have.length(3));

  it('life gives one more ball', () => expect(caught('life').ballsLeft).to.equal(51));

  it('slow slows the ball', () => {
    expect(speedOf(caught('slow', { ballSpeed: 20, hitAcceleration: 0 }))).to.be.closeTo(13, 1e-6);
  });

  it('wide widens the pad until it wears off', () => {
    const game = caught('wide', { padWidth: 80 });
    expect(game.pad.width).to.equal(120);
    play(game, 300, () => !game.activePowerUps.length);
    expect(game.pad.width).to.equal(80);
  });

  it('sticky holds the ball until it is launched', () => {
    const game = caught('sticky');
    play(game, 10, () => game.ballsInPlay[0].y === 370);
    play(
      game,
      1,
      () => false,
      () => game.stop(),
    );
    expect([game.state, game.ballsInPlay[0].y]).to.eql(['playing', 370]);
    game.launch();
    game.step();
    expect(game.ballsInPlay[0].y).to.be.below(370);
  });

  it('pierce carries the ball through the wall to the ceiling', () => {
    const game = caught('pierce', { rows: 9 });
    expect(play(game, 7, () => game.ballsInPlay[0].y < 20)).to.be.below(7);
  });

  it('do not fall with `none`, or in classic mode unless asked for', () => {
    const drops = (options) => {
      const game = new Breakout({ seed: 4, balls: 99, ...options });
      return play(game, 120, () => game.fallingPowerUps.length) < 120;
    };
    const cases = [{ powerUps: 'none' }, { mode: 'classic' }, { mode: 'classic', powerUps: 'all' }, {}];
    expect(cases.map(drops)).to.eql([false, false, true, true]);
  });
});
