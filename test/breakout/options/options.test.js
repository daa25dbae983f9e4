import { expect } from 'chai';
import { Breakout } from 'gdk-elements/breakout';

describe('options', () => {
  const BAD = [
    [{ rows: 0 }, /rows.*1 to 200/],
    [{ rows: 2.5 }, /rows.*whole/],
    [{ columns: '7' }, /columns/],
    [{ ballSpeed: NaN }, /ballSpeed.*1 to 250/],
    [{ mode: 'retro' }, /mode.*arcade, classic/],
    [{ powerUps: 'laser' }, /powerUps.*multi/],
    [{ padWidth: 700 }, /padWidth.*4 to 600/],
    [{ spacing: 100 }, /spacing.*does not fit/],
    [{ touch: 'yes' }, /touch.*true or false/],
    [{ ballSize: 9 }, /ballSize.*10 to/],
    [{ ballSize: 51 }, /ballSize.*10 to 50/],
    [{ edition: 99 }, /edition.*from 1 to/],
    [{ colums: 3 }, /colums.*no such option/],
  ];
  for (const [options, message] of BAD) {
    it(`refuses ${JSON.stringify(options)}`, () => {
      expect(() => new Breakout(options)).to.throw(RangeError, message);
    });
  }

  it('lets the difficulty change the defaults, but never a value that was set', () => {
    const games = (options) =>
      ['easy', 'normal', 'hard'].map((difficulty) => new Breakout({ difficulty, ...options }));
    const facts = ({ ballsLeft, pad }) => [ballsLeft, pad.width];
    expect(games().map(facts).flat()).to.eql([7, 108, 5, 84, 3, 66]);
    expect(games({ balls: 2, padWidth: 50 }).map(facts).flat()).to.eql([2, 50, 2, 50, 2, 50]);
  });
});
