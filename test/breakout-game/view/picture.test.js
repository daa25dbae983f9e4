import { emulateMedia } from '@web/test-runner-commands';
import { expect } from 'chai';
import { follow, snapshot } from '../../breakout/support.js';
import {
  afterTest,
  countDifferent,
  frames,
  isChromium,
  screenOf,
  takeClock,
  until,
  windowOf,
} from '../../page.js';
import { fieldOf, mountGame, playUntil } from '../support.js';

const pixelAt = (element, x, y) => screenOf(fieldOf(element))[Math.round(y) * element.width + Math.round(x)];
const xpmOf = (color) => `! XPM2\n4 4 2 1\n. c None\nx c ${color}\n.xxx\nxxxx\nxxxx\nxxxx`;

describe('<breakout-game>: the picture', () => {
  const GAMES = [
    '',
    'mode="classic" power-ups="all"',
    'rows="30" columns="50"',
    'levels="k: #111\nkkrkkkkk\nk.kkk.kk"',
    'mode="quest" ball-speed="30" last-level="30"',
    'levels="9#3r2\n.4r#y" spacing="0"',
  ];
  for (const attributes of GAMES) {
    it(`drawn bit by bit equals a full redraw, over thousands of ticks: ${JSON.stringify(attributes)}`, async () => {
      const clock = takeClock();
      const element = await mountGame(`seed="5" balls="99" ${attributes}`);
      const area = fieldOf(element);
      for (let round = 0; round < 12; round++) {
        clock.run(433, 23, () => follow(element.game));
        const shown = screenOf(area);
        area.window.clear();
        area.queueDraw();
        area.processUpdates();
        expect(countDifferent(shown, windowOf(area)), `round ${round}`).to.equal(0);
      }
      expect(element.score).to.be.above(50);
    });
  }

  it('is the same game at 30, 60, 144 and 360 frames a second', async () => {
    const clock = takeClock();
    const ends = [];
    for (const rate of [30, 60, 144, 360]) {
      const element = await mountGame('seed="7" autoplay');
      clock.run(20 * rate, 1000 / rate);
      ends.push(snapshot(element.game));
      expect(element.score).to.be.above(0);
      element.remove();
    }
    expect(new Set(ends).size).to.equal(1);
  });

  it('has the article’s colours in classic mode', async () => {
    const element = await mountGame('mode="classic"');
    expect([pixelAt(element, 30, 30), pixelAt(element, 300, 385), pixelAt(element, 9, 300)]).to.eql([
      0xff, 0xff0000, 0,
    ]);
  });

  it('gives a rim to a brick that has about the colour of the field', async () => {
    const element = await mountGame('mode="classic" levels="k: #000\nw: #fff\n.k.w."');
    const edges = element.game.bricks.map(({ x, y }) => [pixelAt(element, x - 1, y), pixelAt(element, x, y)]);
    expect(edges).to.eql([
      [0xbfbfbf, 0],
      [0, 0xffffff],
    ]);
  });

  it('takes colours from custom properties, also when they change', async () => {
    const element = await mountGame('mode="classic" style="--breakout-blue: rebeccapurple"');
    expect(pixelAt(element, 30, 30)).to.equal(0x663399);
    element.style.setProperty('--breakout-blue', 'hsl(120 100% 50%)');
    await until(() => pixelAt(element, 30, 30) === 0x00ff00);
  });

  it('draws the page’s own sprites through their masks', async () => {
    const element = await mountGame('style="--breakout-background: #000; --breakout-ball: #000"');
    Object.assign(element, {
      ballSprite: xpmOf('#123456'),
      padSprite: `\n${xpmOf('#654321')}\n`.replace(/^/gm, '    '),
    });
    await frames();
    const count = (color) => screenOf(fieldOf(element)).filter((pixel) => pixel === color).length;
    expect([count(0x123456), count(0x654321)]).to.eql([15, 84 * 4 - 1]);
  });

  it('shows each step of a brick’s damage', async () => {
    const clock = takeClock();
    const element = await mountGame('seed="1" levels="4" power-ups="none"');
    const [brick] = element.game.bricks;
    const looks = [4, 3, 2, 1].map((hitsLeft) => {
      playUntil(clock, element, () => brick.hitsLeft === hitsLeft && element.game.ballsInPlay[0].y > 100);
      clock.run();
      return screenOf(fieldOf(element))
        .slice(brick.y * 600, (brick.y + brick.height) * 600)
        .join();
    });
    expect(new Set(looks).size).to.equal(4);
  });

  it('throws no chips from a brick that is smaller than one', async () => {
    const clock = takeClock();
    const element = await mountGame(
      `seed="1" levels="${'g'.repeat(100)}" total-rows="200" spacing="0" power-ups="none" style="--breakout-green: #0f0"`,
    );
    playUntil(clock, element, () => element.score);
    clock.run(5);
    const standing = element.game.bricks.reduce((area, { width, height }) => area + width * height, 0);
    expect(screenOf(fieldOf(element)).filter((pixel) => pixel === 0x00ff00)).to.have.length(standing);
  });

  it('is not changed by a listener that writes to the brick it is told of', async () => {
    const clock = takeClock();
    const element = await mountGame('seed="1" levels="4" power-ups="none"');
    element.addEventListener('brick-hit', ({ detail }) => (detail.brick.hitsLeft = 9));
    playUntil(clock, element, () => element.score);
    expect(element.game.bricks[0].hitsLeft).to.equal(3);
  });

  (isChromium ? it : it.skip)('has bursts, but none under prefers-reduced-motion', async () => {
    const clock = takeClock();
    afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
    const chips = [];
    for (const reducedMotion of ['no-preference', 'reduce']) {
      await emulateMedia({ reducedMotion });
      const element = await mountGame(
        'seed="1" levels="p\n9\n.\ng" power-ups="none" style="--breakout-green: #0f0"',
      );
      playUntil(clock, element, () => element.score);
      clock.run(5);
      chips.push(screenOf(fieldOf(element)).includes(0x00ff00));
      element.remove();
    }
    expect(chips).to.eql([true, false]);
  });
});
