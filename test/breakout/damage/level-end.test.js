import { expect } from 'chai';
import fc from 'fast-check';
import { Breakout } from 'gdk-elements/breakout';
import { between } from '../../arbitraries.js';
import { follow, forAll, play } from '../support.js';

const steelOf = (game) => game.bricks.filter(({ kind }) => kind === '#');

for (const mode of ['arcade', 'classic', 'quest']) {
  describe(`a level in ${mode} mode`, () => {
    const gameOn = (levels, options) =>
      new Breakout({ mode, levels, seed: 1, balls: 9999, powerUps: 'none', padWidth: 600, ...options });
    const secondsFor = (game, limit = 900) => play(game, limit, () => game.level > 1);

    it('is cleared at once, for no points, if steel surrounds all its bricks', () => {
      const diamond = mode === 'classic' ? [] : ['.#.\n#r#\n.#.'];
      for (const levels of ['###\n#r#\n###', 'rr\n##', ...diamond]) {
        const game = gameOn(levels);
        expect([secondsFor(game), game.score], levels).to.eql([game.tickMs / 1000, 0]);
      }
    });

    it('is cleared with the last brick that can be reached', () => {
      const game = gameOn('#r#\n###\nggg', { padWidth: 100, hitAcceleration: 0 });
      let left;
      play(
        game,
        900,
        () => game.level > 1 || void (left = game.bricks.filter(({ kind }) => kind === 'g').length),
      );
      expect([game.level, left]).to.eql([2, 1]);
    });

    it('is not cleared while a ball or an explosion can still reach a brick', () => {
      const slot = `${'#'.repeat(30)}r${'#'.repeat(29)}\n${'#'.repeat(30)}.${'#'.repeat(29)}`;
      for (const levels of [slot, '#r#\n##*', '###.\n#r..\n###.']) {
        expect(secondsFor(gameOn(levels, { spacing: 0 }), 0.3), levels).to.equal(0.3);
      }
    });

    it('has steel that crumbles step by step when no brick is damaged for a long time', () => {
      // Open from above, but the slow ball cannot get there in time.
      const game = gameOn(`r${'.'.repeat(9)}\n${'#'.repeat(9)}.`, { ballSpeed: 1, height: 5000 });
      const seconds = play(game, 200, () => steelOf(game)[0].hitsLeft < Infinity);
      expect(seconds).to.be.closeTo(mode === 'quest' ? 10 : 120, 0.1);
      const counts = new Set();
      expect(play(game, 60, () => counts.add(steelOf(game).length).has(0))).to.be.below(15);
      expect(counts.size).to.be.above(2);
    });

    it('ends, whatever its wall', () => {
      const row = fc.string({ unit: fc.constantFrom(...'###..r2*'), minLength: 9, maxLength: 9 });
      forAll(25, fc.array(row, { minLength: 2, maxLength: 7 }), between(0, 1e6), (rows, seed) => {
        const game = gameOn(['r', ...rows].join('\n'), { seed, padWidth: 100, ballSpeed: 18 });
        // The bot hits the ball with different parts of the pad, as a person does.
        const restless = (_, tick) => {
          follow(game);
          const [ball] = game.ballsInPlay;
          if (ball) game.aimAt(ball.x + (Math.floor(tick / 70) % 7) * 10 - 25);
        };
        play(game, 3600, () => game.level > 1, restless);
        expect(game.level).to.equal(2);
      });
    });

    it('wins the game if it is the last', () => {
      const game = gameOn('r', { lastLevel: 2 });
      play(game, 900, () => game.state === 'game-over');
      expect([game.won, game.level, game.ballsLeft]).to.eql([true, 2, 9999]);
    });

    it('has explosive bricks that break their neighbours and set each other off, but do not break steel', () => {
      const game = gameOn('bbbbb\n9#9r9\nr#*r9\n*****');
      play(game, 60, () => game.score);
      expect(game.bricks.map(({ kind }) => kind).join('')).to.equal('bbbbb9#9#');
    });

    it('has bricks that always drop a power-up', () => {
      const game = gameOn('99999\n?????\n*****');
      play(game, 60, () => game.score);
      expect(game.fallingPowerUps).to.have.length(5);
    });
  });
}

describe('a chain of explosions', () => {
  it('breaks a wall of 200 by 200 in one tick', () => {
    const levels = `${'*'.repeat(200)}\n`.repeat(200);
    const game = new Breakout({ levels, width: 1000, height: 1000, seed: 1 });
    play(game, 60, () => game.score);
    expect(game.level).to.equal(2);
  });
});
