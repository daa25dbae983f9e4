import { expect } from 'chai';
import fc from 'fast-check';
import { Breakout } from 'gdk-elements/breakout';
import { between } from '../../arbitraries.js';
import { centerOf, choosing, dodge, follow, forAll, kindsOf, overlap, play, snapshot } from '../support.js';

const quest = (options) => new Breakout({ mode: 'quest', seed: 1, ...options });
const QUICK = { ballSpeed: 120, balls: 999 };
const isOver = (game) => () => game.state === 'game-over';

function wallsOf(options, look = (game) => kindsOf(game).join()) {
  const game = quest({ ...QUICK, ...options });
  const walls = [];
  while (game.state !== 'game-over') {
    walls.push(look(game));
    play(game, 600, () => game.level > walls.length || game.won);
  }
  return walls;
}

describe('a quest', () => {
  it('is won by clearing ten levels, and then stays as it is', () => {
    const game = quest(QUICK);
    play(game, 900, isOver(game));
    expect([game.won, game.level, game.upgrades.length, game.offers, game.ballsInPlay]).to.eql([
      true,
      10,
      9,
      [],
      [],
    ]);
    const end = snapshot(game);
    game.launch();
    game.step();
    expect(snapshot(game)).to.equal(end);
  });

  it('is lost with the last ball', () => {
    const game = quest({ powerUps: 'none' });
    play(game, 100, isOver(game), dodge);
    expect([game.state, game.won]).to.eql(['game-over', false]);
  });

  it('draws ten different pictures by its seed, from 30 or more, with the easy ones first', () => {
    const all = new Set();
    const hitsOf = (wall) =>
      [...wall.replace(/[#,]/g, '')].reduce((sum, kind) => sum + (Number(kind) || 1), 0);
    for (let seed = 0; seed < 16; seed++) {
      const walls = wallsOf({ seed }, (game) =>
        kindsOf(game)
          .join()
          .replace(/[a-z*]/g, 'x'),
      );
      expect(new Set(walls).size).to.equal(10);
      expect(hitsOf(walls[0])).to.be.below(hitsOf(walls[9]));
      for (const wall of walls) all.add(wall);
    }
    expect(all.size).to.be.at.least(30);
  });

  it('lays each picture in the upper half of any field', () => {
    forAll(150, between(64, 1500), between(64, 1500), between(0, 1e6), (width, height, seed) => {
      const { bricks } = quest({ width, height, seed });
      const isInside = (brick) =>
        brick.x >= 0 &&
        brick.y >= 0 &&
        brick.width > 0 &&
        brick.height > 0 &&
        brick.x + brick.width <= width &&
        brick.y + brick.height <= 0.53 * height;
      expect(bricks.every(isInside)).to.equal(true);
    });
  });

  it('plays the page’s picture, text and levels first, once each', () => {
    const walls = wallsOf({ pictures: 'gg', text: 'I', levels: 'bb\n\nyy', lastLevel: 5 });
    const plain = walls.map((wall) => wall.length);
    expect([walls[0], ...plain.slice(1, 4)]).to.eql(['gg', 13, 2, 2]);
    expect(plain[4]).to.be.above(30);
  });

  it('puts its pictures on the page’s rows and columns', () => {
    forAll(60, between(1, 30), between(1, 40), between(0, 1e6), (rows, columns, seed) => {
      const { bricks } = quest({ rows, columns, seed });
      expect(new Set(bricks.map(({ y }) => y)).size).to.be.within(1, rows);
      expect(new Set(bricks.map(({ x }) => x)).size).to.be.within(Math.min(1, columns), columns);
    });
    expect(quest({ rows: 30, columns: 40 }).bricks.length).to.be.above(3 * quest().bricks.length);
  });

  it('narrows the pad from level to level, unless the page set its width', () => {
    const widths = (options) => wallsOf({ lastLevel: 2, ...options }, (game) => game.pad.width);
    const [first, second] = widths();
    expect(second).to.be.below(first);
    expect(widths({ padWidth: 90 })).to.eql([90, 90]);
  });

  it('has a combo that grows over pad bounces, and ends when no brick is hit for a while', () => {
    const game = quest({ levels: 'rrrrrrrrrr\n'.repeat(9), powerUps: 'none', ballSpeed: 60, padWidth: 600 });
    play(game, 60, () => game.combo >= 12);
    expect(game.combo).to.equal(90 - game.bricks.length);
    const slow = quest({ levels: 'rrrrrrrrrr', powerUps: 'none', ballSpeed: 8 });
    play(slow, 60, () => slow.combo);
    expect(play(slow, 60, () => !slow.combo)).to.be.closeTo(2.5, 0.05);
  });

  it('lets a ball pierce a page’s picture that has many small bricks', () => {
    const game = quest({ pictures: `${'r'.repeat(40)}\n`.repeat(10), powerUps: 'none', padWidth: 600 });
    play(game, 60, () => game.score);
    play(game, 60, () => game.ballsInPlay[0].y > 300);
    expect(400 - game.bricks.length).to.be.above(9);
  });

  it('finishes the last bricks within ten seconds', () => {
    forAll(20, between(0, 1e6), (seed) => {
      const game = quest({ seed, levels: '9.9.9.r.9', ballSpeed: 4, balls: 99 });
      play(game, 600, () => game.bricks.length < 5);
      expect(play(game, 60, () => game.level > 1)).to.be.below(10);
    });
  });
});

describe('upgrades', () => {
  function atOffers(options) {
    const game = quest({ ...QUICK, ...options });
    play(game, 600, () => game.offers.length);
    return game;
  }

  it('come three at a time between levels, however long the game', () => {
    const game = quest({ ...QUICK, lastLevel: 25, powerUps: 'none' });
    for (let level = 2; level <= 25; level++) {
      play(game, 600, () => game.level === level);
      expect([game.state, new Set(game.offers).size]).to.eql(['ready', 3]);
      expect(game.offers).not.to.include.any.members(['magnet', 'lucky', 'lasting']);
    }
  });

  it('are chosen by name, and `launch` takes the first', () => {
    const [chooser, launcher] = [atOffers(), atOffers()];
    const { offers } = chooser;
    expect(() => chooser.choose('wings')).to.throw(
      RangeError,
      `"wings": is not on offer; offers are [${offers[0]}`,
    );
    chooser.choose(offers[2]);
    expect([chooser.upgrades, chooser.offers, chooser.state]).to.eql([[offers[2]], [], 'ready']);
    expect(() => chooser.choose(offers[0])).to.throw(RangeError);
    launcher.launch();
    expect([launcher.upgrades, launcher.state]).to.eql([[offers[0]], 'playing']);
  });

  /** Level 2 of a game that took `upgrade`. Without one, it takes an upgrade that does not affect the measurement. */
  function measured(upgrade, instead, measure, options) {
    for (let seed = 0; ; seed++) {
      const make = () =>
        atOffers({ seed, ballSpeed: 30, levels: `r\n\n${'gggggggggggg\n'.repeat(9)}`, ...options });
      if (![upgrade, instead].every((name) => make().offers.includes(name))) continue;
      return [upgrade, instead].map((name) => {
        const game = make();
        game.choose(name);
        return measure(game);
      });
    }
  }
  const after = (seconds, look) => (game) => (play(game, seconds, () => false), look(game));
  const flight = (game) => -after(0.2, () => game.ballsInPlay[0].y)(game);
  const ticksWith = (isSo) => (game) => {
    let ticks = 0;
    play(game, 40, () => ((ticks += isSo(game)), game.level > 2));
    return ticks;
  };
  const NONE = { powerUps: 'none' };
  const MORE = {
    long: [(game) => game.pad.width],
    twin: [after(0.1, (game) => game.ballsInPlay.length)],
    cannon: [after(8, (game) => -game.bricks.length), NONE],
    magnet: [
      ticksWith(({ fallingPowerUps: [drop], pad }) => Math.abs(drop && centerOf(drop) - centerOf(pad)) < 3),
      { padWidth: 600 },
    ],
    lucky: [ticksWith((game) => game.fallingPowerUps.length), { powerUps: 'life' }],
    lasting: [
      (game) => (
        play(game, 99, () => game.activePowerUps.length),
        play(game, 99, () => !game.activePowerUps.length)
      ),
      { powerUps: 'slow', padWidth: 600, ballSpeed: 4, levels: 'r\n\n999999\n?' },
    ],
    guard: [(game, { ballsLeft } = game) => play(game, 30, () => game.ballsLeft < ballsLeft, dodge), NONE],
    heavy: [after(5, (game) => -game.bricks.length), NONE],
    fuse: [(game) => game.bricks.filter(({ kind }) => kind === '*').length],
    spark: [after(14, (game) => -game.bricks.length), NONE],
    calm: [(game) => -flight(game)],
    daring: [flight],
  };
  for (const [upgrade, [measure, options]] of Object.entries(MORE)) {
    it(`${upgrade} does what it says`, () => {
      const [withIt, without] = measured(upgrade, 'spare', measure, options);
      expect(withIt).to.be.above(without);
    });
  }

  it('spare gives a ball', () => {
    const [withIt, without] = measured('spare', 'long', (game) => game.ballsLeft);
    expect(withIt - without).to.equal(1);
  });

  const anyQuest = fc.record({
    mode: fc.constant('quest'),
    width: between(200, 900),
    height: between(200, 900),
    seed: between(0, 1e6),
    ballSpeed: between(30, 250),
    balls: fc.constant(999),
  });
  const anyTaste = fc.func(fc.nat());
  /** A bot that often misses narrowly, so that the net and the ends of the pad get tested. */
  const clumsy = (taste) => (game, tick) => {
    choosing(taste)(game);
    if (tick % 200 < 70) game.aimAt(centerOf(game.ballsInPlay[0]) + game.pad.width / 2 + (tick % 13) - 2);
  };

  it('in any set never put a ball outside the field, in a brick or in the pad, and never trap it', () => {
    forAll(14, anyQuest, anyTaste, (options, taste) => {
      const game = new Breakout(options);
      const isWrong = (ball) =>
        !(ball.x >= 0 && ball.x + ball.width <= options.width + 1e-6) ||
        !(ball.y >= 0 && ball.y + ball.height <= options.height + 1e-6) ||
        overlap(ball, game.pad) ||
        game.bricks.some((brick) => overlap(ball, brick));
      play(game, 1800, () => game.won || game.ballsInPlay.some(isWrong), clumsy(taste));
      expect([game.ballsInPlay.filter(isWrong), game.won]).to.eql([[], true]);
    });
  });

  it('give the same game for the same seed and input', () => {
    forAll(8, anyQuest, anyTaste, (options, taste) => {
      const [one, other] = [new Breakout(options), new Breakout(options)];
      for (const game of [one, other]) play(game, 60, () => game.won, clumsy(taste));
      expect(snapshot(one)).to.equal(snapshot(other));
    });
  });
});

describe('quest’s power-ups', () => {
  /** A game just after the pad caught `kind`, with a wall that takes long to clear. */
  function caught(kind, options) {
    const game = quest({
      levels: `${'rrrrrrrrrrrr\n'.repeat(7)}????????????`,
      powerUps: kind,
      padWidth: 200,
      ...options,
    });
    play(game, 60, () => game.fallingPowerUps.length);
    const chase = () =>
      game.ballsInPlay[0].y < 340 ? game.aimAt(centerOf(game.fallingPowerUps[0])) : follow(game);
    const [first] = game.fallingPowerUps;
    play(game, 60, () => game.fallingPowerUps[0]?.x !== first.x, chase);
    return game;
  }
  const untilHit = (game, { length } = game.bricks) => (
    play(game, 9, () => game.bricks.length < length),
    length - game.bricks.length
  );

  it('laser breaks bricks that no ball is near', () => {
    const game = caught('laser');
    let shot = 0;
    for (let hit = 0; hit < 4; hit++) if (untilHit(game) && game.ballsInPlay[0].y > 200) shot++;
    expect(shot).to.be.above(1);
  });

  it('bomb also breaks a brick’s neighbours', () => expect(untilHit(caught('bomb'))).to.be.above(3));

  it('net saves one ball', () => {
    const game = caught('net', { levels: '999999999\n?????????', ballSpeed: 5, padWidth: 40 });
    // Past the pad's top, only the net sends a ball up again.
    let [saves, isLow] = [0, false];
    const shun = () => {
      const [{ y }] = game.ballsInPlay;
      saves += isLow && y < 372;
      isLow = y > 378 || (isLow && y >= 372);
      dodge(game);
    };
    play(game, 120, () => saves || game.ballsLeft < 3, shun);
    expect([saves, game.ballsLeft]).to.eql([1, 3]);
  });

  it('are not available in arcade mode', () => {
    expect(() => new Breakout({ powerUps: 'net' })).to.throw(RangeError, 'in arcade mode');
  });
});
