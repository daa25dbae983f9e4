import { expect } from 'chai';
import { verifyReplay } from 'gdk-elements/breakout';
import { snapshot } from '../../breakout/support.js';
import { frames, pretendTouchScreen, screenOf, takeClock, until } from '../../page.js';
import { controlOf, fieldOf, mountGame, playUntil } from '../support.js';

const boxed = (width, height, more = '') =>
  `height="auto" style="width: ${width}px; height: ${height}px" ${more}`;
const optionsOf = (element) => verifyReplay(element.game.replay).options;
const cssPixels = (element, length) => (length * fieldOf(element).clientWidth) / element.width;

/** Counts the pixels of one colour in a rectangle of the field. */
function countPixels(element, color, { x, y, width, height }) {
  const isInside = (column, row) =>
    column >= Math.floor(x) && column < x + width && row >= Math.floor(y) && row < y + height;
  return screenOf(fieldOf(element)).filter(
    (pixel, index) => pixel === color && isInside(index % element.width, Math.floor(index / element.width)),
  ).length;
}

describe('<breakout-game height="auto"> with a mouse', () => {
  it('keeps the usual sizes', async () => {
    expect(optionsOf(await mountGame(boxed(390, 590, 'mode="quest"')))).to.not.have.any.keys(
      'touch',
      'ballSize',
    );
  });
});

describe('<breakout-game height="auto"> on a touch screen', () => {
  let clock;
  beforeEach(() => {
    clock = takeClock();
    pretendTouchScreen();
  });

  const BOXES = [
    [390, 590],
    [320, 480],
    [358, 300],
    [780, 330],
    [390, 590, 'width="800"'],
    [390, 590, 'rows="150"'],
  ];
  for (const [width, height, more = ''] of BOXES) {
    it(`has a wide pad and a large ball in a box of ${width} by ${height} ${more}`, async () => {
      for (const mode of ['arcade', 'quest']) {
        const element = await mountGame(boxed(width, height, `mode="${mode}" difficulty="hard" ${more}`));
        expect(element.game.pad.width).to.be.at.least(element.width / 6);
        expect(cssPixels(element, element.game.ballsInPlay[0].width)).to.be.within(13, 16);
      }
    });
  }

  it('sizes a quest that the visitor chose', async () => {
    const element = await mountGame(boxed(390, 590));
    controlOf(element, 'Quest').click();
    await frames();
    expect(optionsOf(element)).to.include({ mode: 'quest', touch: true });
  });

  it('leaves classic mode and a field of a fixed size alone', async () => {
    for (const attributes of [boxed(390, 590, 'mode="classic"'), 'mode="quest"'])
      expect(optionsOf(await mountGame(attributes))).to.not.have.any.keys('touch', 'ballSize');
  });

  it('keeps the values that the page set', async () => {
    const element = await mountGame(boxed(390, 590, 'mode="quest" pad-width="40" balls="7" ball-speed="9"'));
    expect([element.game.pad.width, element.ballsLeft, optionsOf(element).ballSpeed]).to.eql([40, 7, 9]);
  });

  it('keeps the small ball rather than the wrong shape, when the wall leaves no room for a large one', async () => {
    const element = await mountGame(boxed(780, 296, 'width="780" total-rows="24" start-row="4"'));
    expect(optionsOf(element)).to.include({ touch: true, height: 260 }).and.not.have.property('ballSize');
  });

  it('stores the best score under its usual name, and restores the game after the phone was turned', async () => {
    const first = await mountGame(boxed(390, 590, 'mode="quest" resumable'));
    playUntil(clock, first, () => first.score);
    first.pause();
    first.remove();
    expect(JSON.parse(localStorage['breakout-game']).best).to.eql({
      'quest normal height=auto': first.score,
    });
    const second = await mountGame(boxed(780, 330, 'mode="quest" resumable'));
    await until(() => second.score);
    expect(snapshot(second.game)).to.equal(snapshot(first.game));
  });

  it('draws the ball and the power-ups at their larger size', async () => {
    const colors = '--breakout-ball: #010203; --breakout-red: #c80000';
    const element = await mountGame(
      `height="auto" seed="1" levels="??????" power-ups="life" style="width: 390px; height: 590px; ${colors}"`,
    );
    clock.run();
    const [ball] = element.game.ballsInPlay;
    expect(countPixels(element, 0x010203, ball)).to.be.above(ball.width ** 2 / 2);
    playUntil(clock, element, () => element.game.fallingPowerUps[0]?.y > element.height / 2);
    // The heart has 54 pixels at its normal size.
    expect(countPixels(element, 0x1e0000, element.game.fallingPowerUps[0])).to.be.closeTo(4 * 54, 20);
  });

  it('enlarges the page’s own ball sprite with the ball', async () => {
    const element = await mountGame(boxed(390, 590));
    element.ballSprite = ['10 10 1 1', 'o c #123456', ...Array(10).fill('o'.repeat(10))];
    await frames();
    clock.run();
    const [ball] = element.game.ballsInPlay;
    expect(countPixels(element, 0x123456, ball))
      .to.equal(ball.width ** 2)
      .and.be.above(100);
  });
});
