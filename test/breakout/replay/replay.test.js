import { expect } from 'chai';
import fc from 'fast-check';
import { Breakout, levelFromImage, ReplayError, verifyReplay } from 'gdk-elements/breakout';
import { between } from '../../arbitraries.js';
import { centerOf, follow, forAll, play, snapshot } from '../support.js';
import { count, DIGITS, forged, launch, sealed, wait } from './support.js';

const stateOf = (game) => [
  snapshot(game),
  game.offers,
  game.upgrades,
  game.combo,
  game.won,
  game.seed,
  game.replay,
];

function played(options, seconds = 20, player = follow) {
  const game = new Breakout(options);
  play(game, seconds, () => game.state === 'game-over', player);
  return game;
}

const picture = levelFromImage(
  { width: 2, height: 1, data: [255, 0, 0, 255, 0, 90, 255, 255] },
  { columns: 6 },
);
const anyOptions = fc.record(
  {
    mode: fc.constantFrom('arcade', 'classic', 'quest'),
    seed: fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.string({ unit: 'binary' }),
      fc.constant('\ud800'),
    ),
    ballSpeed: fc.double({ min: 20, max: 200, noNaN: true }),
    lastLevel: between(1, 5),
    touch: fc.boolean(),
    ballSize: between(10, 50),
    text: fc.constant('Été'),
    pictures: fc.constant(picture),
    levels: fc.constant('= Tęst 🎈\nr?*\n\n2#g'),
    powerUps: fc.constant(['sticky', 'multi']),
  },
  { requiredKeys: ['mode'] },
);
const anyCall = fc.oneof(
  fc
    .constantFrom('goLeft', 'goRight', 'stop', 'launch', 'pause', 'resume', 'resume')
    .map((name) => (game) => game[name]()),
  fc
    .oneof(between(-50, 650), fc.double({ noNaN: true, noDefaultInfinity: true }))
    .map((x) => (game) => game.aimAt(x)),
  between(0, 2).map((index) => (game) => game.offers.length && game.choose(game.offers[index])),
  between(1, 3).map(
    (ticks) => (game) =>
      play(
        game,
        ticks / 100,
        () => false,
        () => undefined,
      ),
  ),
  between(1, 9).map((seconds) => (game) => play(game, seconds, () => game.offers.length)),
);
const anyCalls = fc.array(anyCall, { maxLength: 40, size: 'max' });

describe('a replay', () => {
  it('restores the game at any moment, and both copies then play on identically', () => {
    forAll(120, anyOptions, anyCalls, anyCalls, (options, before, after) => {
      const game = new Breakout(options);
      for (const call of before) call(game);
      expect(game.replay).to.match(/^[\w-]+$/);
      const twin = Breakout.fromReplay(game.replay);
      expect(JSON.stringify(stateOf(twin))).to.equal(JSON.stringify(stateOf(game)));
      for (const call of after) [game, twin].forEach(call);
      expect(JSON.stringify(stateOf(twin))).to.equal(JSON.stringify(stateOf(game)));
      const { score, level, won, isOver } = verifyReplay(game.replay, options);
      expect([score, level, won, isOver]).to.eql([
        game.score,
        game.level,
        game.won,
        game.state === 'game-over',
      ]);
    });
  });

  it('says how long the game was and what its options were, also with white space around it', () => {
    const powerUps = ['wide'];
    const game = played({ rows: 3, powerUps, seed: undefined });
    powerUps.push('life');
    expect(verifyReplay(` ${game.replay}\r\n`)).to.deep.include({
      gameMs: 20_000,
      options: { rows: 3, powerUps: ['wide'], seed: game.seed },
    });
  });

  it('takes at most 10 kB a minute by pointer, and 1 kB by keys', () => {
    const shaky = (game, tick) => {
      game.launch();
      for (const jitter of [0, (tick * 7919) % 31])
        game.aimAt(Math.round(centerOf(game.ballsInPlay[0])) + jitter - 15);
    };
    const keys = (game, tick) => {
      game.launch();
      game[['goLeft', 'stop', 'goRight', 'stop'][Math.floor(tick / 17) % 4]]();
    };
    const sizeOf = (player) => played({ mode: 'quest', seed: 1, balls: 999 }, 60, player).replay.length;
    expect(sizeOf(shaky)).to.be.below(10_000);
    expect(sizeOf(keys)).to.be.below(1000);
  });

  it('is null past two hours, or with options that are too long', () => {
    const game = played({ mode: 'classic' }, 7200, () => undefined);
    expect(verifyReplay(game.replay).gameMs).to.equal(7_200_000);
    game.step();
    expect(game.replay).to.equal(null);
    expect(new Breakout({ seed: 'x'.repeat(300_000) }).replay).to.equal(null);
  });
});

describe('verifyReplay', () => {
  const OPTIONS = { mode: 'quest', seed: 7 };
  const { replay } = played(OPTIONS, 3);
  const refuses = (text, message, expected) =>
    expect(() => verifyReplay(text, expected)).to.throw(ReplayError, message);

  it('accepts the expected rules however they are written', () => {
    for (const expected of [
      { mode: 'quest' },
      { mode: 'quest', seed: '7', width: 600, lastLevel: 10, powerUps: 'all', text: '' },
    ])
      expect(verifyReplay(replay, expected).gameMs).to.equal(3000);
  });

  it('refuses other rules or another seed, and names what differs', () => {
    refuses(replay, /other rules: mode/, {});
    refuses(replay, /seed 7, not 8/, { ...OPTIONS, seed: 8 });
    const OTHERS = {
      difficulty: 'easy',
      touch: true,
      ballSize: 14,
      balls: 9,
      padWidth: 500,
      levels: 'r',
      pictures: 'r',
      text: 'A',
      rows: 5,
      lastLevel: 1,
      powerUps: 'life',
    };
    for (const [name, value] of Object.entries(OTHERS))
      refuses(played({ ...OPTIONS, [name]: value }, 1).replay, new RegExp(`other rules: ${name}`), OPTIONS);
  });

  it('accepts a seed as the page wrote it, but no seed that the element would read differently', () => {
    const replayOf = (seed) => new Breakout({ seed }).replay;
    for (const seed of ['0042', ' 42 ', '+42', '42.0', '42,0', '4.2e1', '４２'])
      for (const played of [42, seed]) expect(verifyReplay(replayOf(played), { seed }).level).to.equal(1);
    expect(verifyReplay(replayOf('spring'), { seed: ' spring\n' }).level).to.equal(1);
    const OTHERS = [
      [42, '0x2a'],
      [1, '1,000'],
      [0, ''],
      ['0042', 42],
      [2 ** 53, '9007199254740993'],
    ];
    for (const [played, seed] of OTHERS) refuses(replayOf(played), /seed/, { seed });
  });

  it('throws a RangeError, not a ReplayError, for a bad `expected`', () => {
    expect(() => verifyReplay(replay, { rows: 0 })).to.throw(RangeError, /rows/);
  });

  it('refuses a value that is not a replay', () => {
    for (const value of [null, undefined, 7, {}, [replay], '', '1-', 'hello', `${replay}A`])
      refuses(value, /text|damaged/);
    refuses('A'.repeat(12_000_001), /too long/);
    refuses(forged({ seed: 1, levels: 'r\n\n'.repeat(61_000) }, ''), /300 kB of options/);
    refuses(forged(OPTIONS, '', 99), /version 99.*newer/);
  });

  it('refuses a replay that is cut off or changed anywhere', () => {
    forAll(400, between(0, replay.length - 1), fc.constantFrom(...DIGITS, '%', 'é'), (at, sign) => {
      refuses(replay.slice(0, at));
      if (replay[at] !== sign) refuses(replay.slice(0, at) + sign + replay.slice(at + 1));
    });
  });

  it('refuses well-formed text that no game could have written', () => {
    expect(verifyReplay(forged(OPTIONS, launch(100))).gameMs).to.equal(1000);
    refuses(forged(OPTIONS, wait(8_640_000)), /two hours/);
    refuses(forged(OPTIONS, wait(500_000).repeat(2)), /two hours/);
    refuses(forged(OPTIONS, `A${'_'.repeat(50)}A`), /too large/);
    refuses(forged(OPTIONS, 'HAA'), /not on offer/);
    refuses(forged(OPTIONS, `F${count(5)}`), /paused/);
    refuses(forged(OPTIONS, `J${'_'.repeat(11)}A`), /no place/);
    refuses(forged({ seed: 1, balls: 1, padWidth: 4 }, launch(90_000)), /game-over/);
    for (const options of [
      '{',
      'null',
      '[]',
      '{}',
      '{"seed":1,"rows":1e9}',
      '{"seed":1,"__proto__":{}}',
      '{"seed":{}}',
    ])
      refuses(forged(options, ''), /damaged/);
  });

  it('refuses rules that make each tick costly', () => {
    const levels = `${'9'.repeat(200)}\n`.repeat(200);
    const costly = {
      seed: 1,
      levels,
      width: 200,
      height: 402,
      padWidth: 200,
      ballSpeed: 250,
      powerUps: 'multi',
    };
    refuses(forged(costly, launch(700_000)), /too costly/);
    const tiny = { mode: 'quest', rows: 1, columns: 1, lastLevel: 9999, padWidth: 600, ballSpeed: 250 };
    refuses(forged({ ...tiny, seed: 'x'.repeat(200_000) }, launch(20).repeat(9999)), /too costly/);
    const sealedIn = `${`${'#r'.repeat(100)}\n`.repeat(199)}${'#'.repeat(200)}`;
    refuses(
      forged({ seed: 1, levels: sealedIn, width: 999, height: 999 }, launch(1).repeat(9999)),
      /too costly/,
    );
  });

  it('either verifies or throws a ReplayError, for any input with a valid checksum', () => {
    const head = forged(OPTIONS, '').slice(0, -6);
    const digits = fc.string({ unit: fc.constantFrom(...DIGITS.slice(0, 20), ...DIGITS), maxLength: 30 });
    let verified = 0;
    forAll(400, between(2, head.length + 200), digits, (kept, inputs) => {
      try {
        verified += verifyReplay(sealed(head.slice(0, kept) + inputs)).level;
      } catch (error) {
        expect(error).to.be.instanceOf(ReplayError);
      }
    });
    expect(verified).to.be.above(20);
  });
});
