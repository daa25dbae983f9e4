import { expect } from 'chai';
import { Breakout } from 'gdk-elements/breakout';
import { catchWarnings, takeClock } from '../../page.js';
import { fieldOf, mountGame, playUntil } from '../support.js';

/** How many runs of columns have bricks: a letter each, where letters stand apart. */
function lettersIn({ bricks }) {
  const lefts = [...new Set(bricks.map(({ x }) => x))].sort((a, b) => a - b);
  return lefts.filter((x, index) => !(x - lefts[index - 1] < bricks[0].width * 2)).length;
}

describe('<breakout-game text> beyond our alphabet', () => {
  it('is spelled in square bricks, and named for a screen reader', async () => {
    const warnings = catchWarnings();
    const walls = new Set();
    const TEXTS = [
      '404 Błąd',
      'Søk',
      '404 ошибка',
      'Σφάλμα',
      'שגיאה',
      'غير موجود',
      '页面未找到',
      'ошибка'.repeat(13),
      '页'.repeat(80),
    ];
    for (const text of TEXTS) {
      const element = await mountGame(`text="${text}"`);
      const { bricks } = element.game;
      expect(bricks.length, text).to.be.above(30);
      expect(
        bricks.every(({ width, height, y }) => width === height && y < 250),
        text,
      ).to.equal(true);
      expect([element.text, fieldOf(element).getAttribute('aria-label')]).to.eql([text, `Breakout: ${text}`]);
      walls.add(JSON.stringify(bricks));
      element.remove();
    }
    expect([walls.size, warnings]).to.eql([TEXTS.length, []]);
  });

  it('has the letters’ own shapes', async () => {
    const { game } = await mountGame('text="Г Г"');
    const [top, bottom] = [Math.min, Math.max].map((end) => end(...game.bricks.map(({ y }) => y)));
    const countAt = (row) => game.bricks.filter(({ y }) => y === row).length;
    expect(lettersIn(game)).to.equal(2);
    expect(countAt(top)).to.be.above(2 * countAt(bottom));
  });

  it('leaves what our alphabet can spell to the rules', async () => {
    expect((await mountGame('text="Café 404"')).game.bricks).to.eql(
      new Breakout({ text: 'Café 404' }).bricks,
    );
  });

  it('files its best score under the text, and starts anew for another', async () => {
    const clock = takeClock();
    const element = await mountGame('text=" Søk " seed="1"');
    playUntil(clock, element, () => element.score);
    const { score } = element;
    element.text = 'Błąd';
    await element.updateComplete;
    expect([element.score, element.bestScore]).to.eql([0, 0]);
    expect(JSON.parse(localStorage['breakout-game']).best).to.eql({ 'arcade normal text=SØK': score });
  });

  for (const [text, reason] of [
    ['я'.repeat(81), 'at most 80'],
    ['\u200b', 'can be seen'],
  ]) {
    it(`is refused with “${reason}”`, async () => {
      const warnings = catchWarnings();
      const element = await mountGame(`text="${text}"`);
      expect([element.text, element.game.bricks.length, warnings.length]).to.eql(['', 50, 1]);
      expect(warnings[0]).to.include(reason);
    });
  }
});
