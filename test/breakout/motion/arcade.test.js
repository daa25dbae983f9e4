import { expect } from 'chai';
import fc from 'fast-check';
import { Breakout } from 'gdk-elements/breakout';
import { between } from '../../arbitraries.js';
import { centerOf, follow, forAll, overlap, play, snapshot } from '../support.js';

const speed = fc.oneof(between(1, 250), fc.constantFrom(1, 250));
const field = { width: between(200, 900), height: between(200, 700), seed: between(0, 1e6) };
const anySettings = fc.record({
  ...field,
  rows: between(1, 12),
  columns: between(1, 24),
  spacing: between(0, 5),
  ballSpeed: speed,
  padSpeed: speed,
  padWidth: between(4, 200),
  padSlope: fc.oneof(between(0, 200), fc.constant(0)),
  hitAcceleration: between(0, 10),
  balls: fc.constant(999),
});
const moves = fc.array(fc.constantFrom('goLeft', 'goRight', 'stop', 'follow', 'graze', 'jump'), {
  minLength: 1,
});

/** A bot that changes its move every 17 ticks. With `graze`, it hits the ball with the very end of the pad. */
const erratic = (list) => (game, tick) => {
  const move = list[Math.floor(tick / 17) % list.length];
  const [ball] = game.ballsInPlay;
  if (game.state === 'ready') game.launch();
  if (move === 'follow') follow(game);
  else if (move === 'graze')
    game.aimAt(centerOf(ball) + (game.pad.width / 2 + 4) * (tick % 34 < 17 ? 1 : -1));
  else if (move === 'jump') game.aimAt((tick * 397) % 900);
  else game[move]();
};

describe('arcade rules', () => {
  it('keeps the ball on the pad until it is launched', () => {
    const game = new Breakout();
    game.goRight();
    for (let tick = 0; tick < 200; tick++) game.step();
    const [ball] = game.ballsInPlay;
    expect(game.state).to.equal('ready');
    expect(game.pad.x + game.pad.width).to.equal(600);
    expect([centerOf(ball), ball.y + ball.height]).to.eql([centerOf(game.pad), game.pad.y]);
  });

  it('takes speeds as pixels per 50 ms', () => {
    const game = new Breakout({ ballSpeed: 12, padSpeed: 20 });
    game.launch();
    game.goLeft();
    const [[before], pad] = [game.ballsInPlay, game.pad];
    for (let ms = 0; ms < 50; ms += game.tickMs) game.step();
    const [after] = game.ballsInPlay;
    expect(Math.hypot(after.x - before.x, after.y - before.y)).to.be.closeTo(12, 1e-6);
    expect(pad.x - game.pad.x).to.be.closeTo(20, 1e-6);
  });

  it('never has the ball outside the field, in a brick or in the pad', () => {
    forAll(120, anySettings, moves, (settings, list) => {
      const game = new Breakout(settings);
      const isWrong = (ball) =>
        !(ball.x >= 0 && ball.x + ball.width <= settings.width + 1e-6) ||
        !(ball.y >= 0 && ball.y + ball.height <= settings.height + 1e-6) ||
        overlap(ball, game.pad) ||
        game.bricks.some((brick) => overlap(ball, brick));
      play(game, 12, () => game.ballsInPlay.some(isWrong), erratic(list));
      expect(game.ballsInPlay.filter(isWrong)).to.eql([]);
    });
  });

  it('never passes through a thin unbreakable row, or a pad as wide as the field', () => {
    forAll(60, fc.record({ ...field, ballSpeed: speed, totalRows: between(20, 60) }), (settings) => {
      // The tough row below keeps the level going.
      const levels = `rrrrrrrr\n########\n${'99999999\n'.repeat(3)}`;
      const game = new Breakout({ ...settings, padWidth: settings.width, levels, powerUps: 'none' });
      const count = (kind) => game.bricks.filter((brick) => brick.kind === kind).length;
      play(game, 20, () => count('9') < 3);
      expect([count('r'), count('#'), game.ballsLeft, game.level]).to.eql([8, 8, 5, 1]);
    });
  });

  it('bounces once off the pad’s side or corner, and gets away', () => {
    let sideHits = 0;
    forAll(
      150,
      between(0, 1e6),
      between(3, 60),
      speed,
      between(-4, 6),
      (seed, ballSpeed, padSpeed, depth) => {
        const game = new Breakout({ seed, ballSpeed, padSpeed, powerUps: 'none', levels: '9' });
        const ball = () => game.ballsInPlay[0];
        game.launch();
        play(game, 30, () => ball().y < 200);
        // The pad waits beside the ball's path, and lunges when the ball is level with it.
        const side = () => (centerOf(ball()) < 300 ? 1 : -1);
        const beside = () => game.aimAt(centerOf(ball()) + side() * (game.pad.width / 2 + 12));
        play(game, 30, () => game.state !== 'playing' || ball().y + 10 > game.pad.y + depth, beside);
        if (game.state !== 'playing') return;
        const heights = [ball().y];
        const lunge = () => (heights.push(ball().y), game.aimAt(centerOf(ball())));
        const seconds = play(game, 10, () => game.state !== 'playing' || ball().y < 300, lunge);
        const signs = heights.slice(1).map((y, i) => Math.sign(y - heights[i]));
        const turns = signs.filter(Boolean).filter((sign, i, all) => i && sign !== all[i - 1]);
        expect(seconds).to.be.below(10);
        expect(turns.length).to.be.at.most(1);
        if (game.state === 'playing' && heights[0] > 370) sideHits++;
      },
    );
    expect(sideHits).to.be.above(20);
  });

  it('bounces once off the seam of two bricks', () => {
    let seams = 0;
    forAll(150, between(0, 1e6), between(5, 250), between(0, 4), (seed, ballSpeed, spacing) => {
      const levels = `${'9'.repeat(40)}\n`.repeat(2);
      const game = new Breakout({ seed, ballSpeed, spacing, levels, powerUps: 'none' });
      const hits = () => game.bricks.reduce((sum, { hitsLeft }) => sum + 9 - hitsLeft, 0);
      play(game, 30, hits);
      const first = hits();
      play(game, 30, () => game.ballsInPlay[0].y > 200);
      expect(first).to.be.within(1, 2);
      expect(hits()).to.equal(first);
      if (first === 2) seams++;
    });
    expect(seams).to.be.above(20);
  });

  it('never flies flat', () => {
    forAll(40, anySettings, moves, (settings, list) => {
      const game = new Breakout({ ...settings, ballSpeed: 10, hitAcceleration: 0, powerUps: 'none' });
      const player = erratic(list);
      let flatTicks = 0;
      for (let tick = 0; tick < 3000; tick++) {
        player(game, tick);
        const [before] = game.ballsInPlay;
        game.step();
        const [after] = game.ballsInPlay;
        flatTicks = Math.abs(after.y - before.y) < 0.3 * Math.abs(after.x - before.x) ? flatTicks + 1 : 0;
        if (flatTicks > 3) expect.fail(`flat at tick ${tick}`);
      }
    });
  });

  const TRAPS = {
    'with a pad that does not steer': { padSlope: 0, levels: 'r........r' },
    'among unbreakable bricks': { levels: '#..r..r..#\n#........#\n..........\n####..####' },
    'with both': { padSlope: 0, levels: 'r#......#r\n..........\n..........\n.###..###.' },
  };
  for (const [name, trap] of Object.entries(TRAPS)) {
    it(`does not loop for ever ${name}`, () => {
      forAll(25, between(0, 1e6), speed, (seed, ballSpeed) => {
        const game = new Breakout({ ...trap, seed, ballSpeed: Math.max(ballSpeed, 4), powerUps: 'none' });
        play(game, 20_000 / Math.max(ballSpeed, 4), () => game.level > 1);
        expect(game.level).to.equal(2);
      });
    });
  }

  it('lets a bot that follows the ball clear every built-in level', () => {
    const walls = fc.record({ rows: between(1, 9), columns: between(1, 20), ballSpeed: between(10, 250) });
    forAll(8, fc.oneof(fc.constant({}), walls), between(0, 1e6), fc.boolean(), (wall, seed, plain) => {
      const game = new Breakout({ ...wall, seed, powerUps: plain ? 'none' : 'all' });
      for (let level = 1; level <= 12; level++) {
        play(game, 1500, () => game.level > level || game.state === 'game-over');
        expect(game.level).to.equal(level + 1);
      }
    });
  });

  for (const wall of [{ rows: 12 }, { columns: 37 }]) {
    it(`makes a wall that can be cleared from ${JSON.stringify(wall)} alone`, () => {
      const game = new Breakout({ ...wall, seed: 3 });
      expect(game.bricks).to.have.length((wall.rows ?? 5) * (wall.columns ?? 10));
      expect(Math.max(...game.bricks.map(({ x, width }) => x + width))).to.be.within(596, 600);
      expect(Math.max(...game.bricks.map(({ y, height }) => y + height))).to.be.at.most(210);
      play(game, 900, () => game.level > 1);
      expect(game.level).to.equal(2);
    });
  }

  it('gives the same game for the same seed and input, and another for another seed', () => {
    const run = (settings, list) => {
      const game = new Breakout(settings);
      play(game, 5, () => false, erratic(list));
      return snapshot(game);
    };
    forAll(30, anySettings, moves, (settings, list) => {
      expect(run(settings, list)).to.equal(run(settings, list));
    });
    expect(run({ seed: 1 }, ['follow'])).not.to.equal(run({ seed: 2 }, ['follow']));
  });

  it('plays a seeded game to the same last bit in every engine', () => {
    const game = new Breakout({ seed: 'engines' });
    play(game, 200, () => false);
    const [{ x, y }] = game.ballsInPlay;
    expect([game.score, game.level, game.ballsLeft, x, y]).to.eql([
      6339, 5, 7, 323.66001601545213, 348.71784230301245,
    ]);
  });
});
