import { expect } from 'chai';
import fc from 'fast-check';
import { Breakout } from 'gdk-elements/breakout';
import { between } from '../../arbitraries.js';
import { forAll, kindsOf, overlap, play } from '../support.js';

const TEXT = '= One\n.g..g.\n#2yy9#\n\n= Two\nrr';
const bricksOf = (options) => new Breakout(options).bricks;

/** Calls `look` at the start of each of a game's first levels, and returns the results. */
function atEachLevel(options, count, look) {
  const game = new Breakout({ seed: 1, ballSpeed: 120, balls: 999, ...options });
  return Array.from({ length: count }, (_, index) => {
    play(game, 600, () => game.level > index);
    return look(game);
  });
}

describe('built-in levels', () => {
  it('are twelve different patterns, the later ones tougher', () => {
    const walls = atEachLevel({}, 12, (game) => structuredClone(game.bricks));
    const toughness = (group) => group.flat().filter(({ hitsLeft }) => hitsLeft > 1).length;
    expect(new Set(walls.map((wall) => JSON.stringify(wall))).size).to.equal(12);
    const thirds = [0, 4, 8].map((start) => toughness(walls.slice(start, start + 4)));
    expect(thirds[1]).to.be.above(thirds[0]);
    expect(thirds[2]).to.be.above(thirds[1]);
  });

  it('start with the full wall, inside the field and with no brick on another', () => {
    forAll(60, between(1, 30), between(1, 30), between(300, 900), (rows, columns, width) => {
      const bricks = bricksOf({ rows, columns, width });
      const inside = ({ x, y, width: w, height }) =>
        x >= 0 && y >= 0 && x + w <= width && w > 0 && height > 0;
      expect(bricks).to.have.length(rows * columns);
      expect(bricks.every(inside)).to.equal(true);
      expect(
        bricks.some((a, i) => [1, columns].some((d) => bricks[i + d] && overlap(a, bricks[i + d]))),
      ).to.equal(false);
    });
  });

  it('reach 200 by 200 where the field has room', () => {
    expect(bricksOf({ rows: 200, columns: 200, width: 1000, height: 1000 })).to.have.length(40_000);
  });
});

describe('level text', () => {
  it('gives each level in turn, and then repeats', () => {
    const [one, two] = [['gg', '#2yy9#'], ['rr']];
    expect(atEachLevel({ levels: TEXT }, 3, kindsOf)).to.eql([one, two, one]);
  });

  const SPELLINGS = {
    capitals: TEXT.toUpperCase(),
    CRLF: TEXT.replaceAll('\n', '\r\n'),
    'a byte-order mark': `\uFEFF${TEXT}`,
    'indented by spaces': `\n${TEXT.replace(/^/gm, '    ')}\n  `,
    'indented by tabs': TEXT.replace(/^/gm, '\t\t'),
    'spaces for gaps and a short row': TEXT.replace('.g..g.', ' g  g'),
    'no titles': TEXT.replace(/= .*/g, ''),
  };
  for (const [name, levels] of Object.entries(SPELLINGS)) {
    it(`reads the same with ${name}`, () => expect(bricksOf({ levels })).to.eql(bricksOf({ levels: TEXT })));
  }

  it('gives a letter a colour of its own, in that level alone', () => {
    const colorsOf = (levels) => atEachLevel({ levels }, 2, ({ bricks }) => bricks.map(({ color }) => color));
    const expected = [['#ff8800', '#112233', undefined], [undefined]];
    for (const levels of [
      '= Logo\na: #ff8800\nr: #112233\narg\n\nr',
      '  A : #F80\r\n  R:112233\r\n\r\n  = Logo\r\n    Arg\r\n= Next\r\n    r',
      'arg\na: #ff8800;\nr: #123\n\nr',
    ])
      expect(colorsOf(levels), levels).to.eql(expected);
    expect(() => bricksOf({ levels: 'a: #f80\na\n\na' })).to.throw(
      RangeError,
      /line 4, column 1.*"a: #ff8800"/,
    );
    expect(() => bricksOf({ levels: 'a: reddish\na' })).to.throw(RangeError, /line 1, column 4.*#rrggbb/);
  });

  it('as `pictures` comes first, once, on square cells', () => {
    expect(atEachLevel({ pictures: 'yy\n\nc', levels: 'r' }, 4, kindsOf)).to.eql([
      ['yy'],
      ['c'],
      ['r'],
      ['r'],
    ]);
    expect(bricksOf({ pictures: 'yyy' }).every(({ width, height }) => width === height)).to.equal(true);
    expect(() => bricksOf({ pictures: '!' })).to.throw(RangeError, /^pictures.*line 1/);
  });

  it('names the line and column of a mistake', () => {
    expect(() => bricksOf({ levels: 'rr\n  rx' })).to.throw(RangeError, /line 2, column 4: "x"/);
    expect(() => bricksOf({ levels: 'rr\n\n##' })).to.throw(RangeError, /line 3, column 1.*nothing to break/);
    expect(() => bricksOf({ levels: 'r'.repeat(201) })).to.throw(RangeError, /line 1, column 201.*200/);
  });

  it('either makes a game with something to break, or throws a RangeError about `levels`', () => {
    forAll(
      500,
      fc.string({ unit: fc.constantFrom(...'rG2#*?:. \t\n\n\r=x1😀'), maxLength: 12 }),
      (levels) => {
        let bricks;
        try {
          bricks = bricksOf({ levels });
        } catch (error) {
          return void expect(String(error)).to.match(/^RangeError: levels.*line \d+, column \d+/s);
        }
        expect(bricks.some(({ hitsLeft }) => Number.isFinite(hitsLeft))).to.equal(true);
      },
    );
  });
});

describe('text', () => {
  const shapeOf = (text) => JSON.stringify(bricksOf({ text }));

  it('is centred, in square bricks', () => {
    for (const text of ['404', 'HI', 'Page not found']) {
      const bricks = bricksOf({ text });
      const left = Math.min(...bricks.map(({ x }) => x));
      const right = 600 - Math.max(...bricks.map(({ x, width }) => x + width));
      expect(left).to.be.closeTo(right, 1);
      expect(bricks.every(({ width, height }) => width === height)).to.equal(true);
    }
  });

  it('has a shape of its own for every letter, digit and common sign', () => {
    const signs = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,!?:;-+=/()\'"&@#%'];
    expect(new Set(signs.map(shapeOf)).size).to.equal(signs.length);
  });

  it('ignores case, accents and curly quotes', () => {
    expect(shapeOf(' café’s ')).to.equal(shapeOf("CAFE'S"));
  });

  it('names a character that it cannot spell', () => {
    expect(() => shapeOf('你好')).to.throw(RangeError, /text.*"你"/);
  });
});
