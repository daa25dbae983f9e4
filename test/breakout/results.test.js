import { expect } from 'chai';
import { Breakout, verifyReplay } from 'gdk-elements/breakout';
import { play } from './support.js';

describe('the results of a game', () => {
  it('start at zero, and count no time while the game is paused or over', () => {
    const game = new Breakout({ seed: 1, levels: 'r', lastLevel: 1 });
    game.pause();
    game.step();
    expect(game.results).to.eql({ gameMs: 0, bricks: 0, longestCombo: 0 });
    game.resume();
    const seconds = play(game, 60, () => game.won);
    game.step();
    expect(game.results).to.eql({ gameMs: Math.round(seconds * 1000), bricks: 1, longestCombo: 1 });
  });

  it('count a tough brick once, and every brick of an explosion on the last tick', () => {
    const tough = new Breakout({ seed: 1, levels: '3', lastLevel: 2 });
    const explosive = new Breakout({ seed: 1, mode: 'quest', levels: '***\n***', lastLevel: 1 });
    for (const game of [tough, explosive]) play(game, 120, () => game.won);
    expect(tough.results).to.include({ bricks: 2, longestCombo: 1 });
    expect(explosive.results).to.include({ bricks: 6, longestCombo: 6 });
  });

  for (const mode of ['arcade', 'classic', 'quest']) {
    it(`are the same after a replay in ${mode} mode`, () => {
      const game = new Breakout({ mode, seed: 5 });
      play(game, 60, () => game.state === 'game-over');
      expect(game.results.bricks).to.be.above(0);
      expect(Breakout.fromReplay(game.replay).results).to.eql(game.results);
      expect(verifyReplay(game.replay).gameMs).to.equal(game.results.gameMs);
    });
  }
});
