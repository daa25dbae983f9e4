import { expect } from 'chai';
import fc from 'fast-check';
import { Breakout } from 'gdk-elements/breakout';
import { between } from '../../arbitraries.js';
import { choosing, follow, forAll, overlap, play } from '../support.js';

const anyDifficulty = fc.constantFrom('easy', 'normal', 'hard');

describe('the touch option', () => {
  it('starts the pad at a sixth of the field or more', () => {
    const modes = fc.constantFrom('arcade', 'quest');
    forAll(
      100,
      modes,
      anyDifficulty,
      between(64, 2000),
      between(200, 2000),
      (mode, difficulty, width, height) => {
        const { pad } = new Breakout({ touch: true, mode, difficulty, width, height });
        expect(pad.width).to.be.within(width / 6, width / 2);
      },
    );
  });

  /** The pad's width at the start of each level of a quest that takes `upgrade` whenever it can. */
  function padWidths(options, upgrade) {
    const levels = 'r\n\n'.repeat(10);
    const field = { width: 386, height: 622, balls: 99, seed: 1 };
    const game = new Breakout({ touch: true, mode: 'quest', levels, ...field, ...options });
    const widths = [];
    const player = choosing((offer) => (offer === upgrade ? 1 : ['long', 'guard'].includes(offer) ? -1 : 0));
    play(
      game,
      600,
      () => game.won,
      () => {
        player(game);
        widths[game.level - 1] ??= game.pad.width;
      },
    );
    expect(game.won).to.equal(true);
    expect(game.upgrades).to.include(upgrade);
    return widths;
  }

  it('never lets the pad of a quest shrink below an eighth, even through an upgrade', () => {
    for (const difficulty of ['easy', 'normal', 'hard']) {
      const widths = padWidths({ difficulty }, 'guard');
      expect(Math.min(...widths), difficulty)
        .to.be.at.least(386 / 8)
        .and.below(widths[0]);
    }
  });

  it('still widens a pad that has stopped shrinking', () => {
    expect(padWidths({ difficulty: 'hard' }, 'long').at(-1)).to.be.above(1.1 * (386 / 8));
  });

  it('keeps the values that were set', () => {
    expect(Math.max(...padWidths({ padWidth: 30 }, 'guard'))).to.equal(30);
    expect(new Breakout({ touch: true, mode: 'quest', difficulty: 'hard', balls: 4 }).ballsLeft).to.equal(4);
  });
});

describe('the ballSize option', () => {
  it('sets the size of every ball, and scales the power-ups with it', () => {
    for (const mode of ['arcade', 'classic', 'quest']) {
      const game = new Breakout({ mode, ballSize: 15, levels: '??????\n??????', powerUps: 'multi', seed: 1 });
      play(game, 60, () => game.fallingPowerUps.length);
      expect(game.ballsInPlay[0]).to.include({ width: 15, height: 15 });
      expect(game.fallingPowerUps[0]).to.include({ width: 39, height: 21 });
    }
  });

  it('keeps a ball of any size inside the field and out of the bricks', () => {
    forAll(12, fc.constantFrom('arcade', 'quest'), between(11, 50), fc.nat(), (mode, ballSize, seed) => {
      const game = new Breakout({ mode, ballSize, seed, powerUps: 'multi' });
      const isMisplaced = (ball) =>
        ball.x < 0 || ball.x + ball.width > 600 || game.bricks.some((brick) => overlap(ball, brick));
      play(game, 10, () => game.ballsInPlay.some(isMisplaced), follow);
      expect(game.ballsInPlay.filter(isMisplaced)).to.eql([]);
    });
  });

  it('counts a brick as walled in when the gap in the steel is narrower than the ball', () => {
    // The gap is one cell, about 22 pixels wide.
    const levels = ['r', '.', '.', '.', `${'#'.repeat(14)}.${'#'.repeat(15)}`].join('\n');
    const levelAfterLaunch = (ballSize) => {
      const game = new Breakout({ levels, ballSize, seed: 1 });
      play(game, 0.05, () => game.level > 1);
      return game.level;
    };
    expect([levelAfterLaunch(20), levelAfterLaunch(25)]).to.eql([1, 2]);
  });
});
