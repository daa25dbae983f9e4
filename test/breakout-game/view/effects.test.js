import { emulateMedia } from '@web/test-runner-commands';
import { expect } from 'chai';
import { follow } from '../../breakout/support.js';
import { afterTest, countDifferent, isChromium, screenOf, takeClock } from '../../page.js';
import { clearLevel, fieldOf, mountGame, playUntil } from '../support.js';

const BLAST = 'seed="1" levels="9999\n....\n....\n****" power-ups="none"';

describe('<breakout-game>: effects', () => {
  /** The most pixels that change between two frames, in the half second after an explosion. */
  async function stirAfterBlast(attributes) {
    const clock = takeClock();
    const element = await mountGame(`${BLAST} ${attributes}`);
    playUntil(clock, element, () => element.score);
    let [before, most] = [screenOf(fieldOf(element)), 0];
    clock.run(10, 50, () => {
      const now = screenOf(fieldOf(element));
      [before, most] = [now, Math.max(most, countDifferent(before, now))];
    });
    return most;
  }
  /** Where a ball was, and where it is. */
  const BALL_ALONE = 200;

  it('shake the field in arcade, and leave classic plain', async () => {
    expect(await stirAfterBlast('')).to.be.above(3000);
    expect(await stirAfterBlast('mode="classic"')).to.be.at.most(BALL_ALONE);
  });

  (isChromium ? it : it.skip)('move nothing but the ball under prefers-reduced-motion', async () => {
    afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
    await emulateMedia({ reducedMotion: 'reduce' });
    expect(await stirAfterBlast('')).to.be.at.most(BALL_ALONE);
  });

  it('flash no brick more than three times a second, however often it is hit', async () => {
    const clock = takeClock();
    const element = await mountGame(
      'seed="1" width="64" height="100" pad-width="64" ball-speed="40" levels="9" power-ups="none"',
    );
    const [brick] = element.game.bricks;
    const greens = [];
    clock.run(100, 10, () => {
      follow(element.game);
      greens.push((screenOf(fieldOf(element))[(brick.y + 1) * 64 + brick.x + 30] >> 8) & 255);
    });
    expect(9 - brick.hitsLeft).to.be.above(4);
    expect(greens.filter((green, index) => green > 190 && greens[index - 1] <= 190).length).to.be.within(
      1,
      3,
    );
  });

  it('give each level a backdrop of its own', async () => {
    const clock = takeClock();
    const element = await mountGame('seed="1" levels="r"');
    const grounds = [1, 2, 3].map(() => {
      clearLevel(clock, element);
      clock.run(40, 50);
      return screenOf(fieldOf(element))[300 * 600];
    });
    expect(new Set(grounds).size).to.equal(3);
  });
});
