import { expect } from 'chai';
import { frames, place, replace, takeClock, until } from '../../page.js';
import { mountGame } from '../support.js';

describe('<breakout-game> that styles hide', () => {
  let clock;
  beforeEach(() => (clock = takeClock()));

  /** Runs a frame, and says whether the game asked for another. */
  const isRunning = () => (clock.run(), clock.requests > 0);

  for (const style of ['visibility: hidden', 'opacity: 0', 'scale: 0', 'height: 0; overflow: hidden']) {
    it(`stops a demo under ${style}, and continues it afterwards`, async () => {
      const element = await mountGame('attract');
      element.parentNode.style.cssText = style;
      await until(() => !isRunning());
      element.parentNode.style.cssText = '';
      await until(isRunning);
    });
  }

  it('stops a demo in a frame that has faded out', async () => {
    const frame = place('<iframe style="opacity: 0" srcdoc="<body>">').firstChild;
    await new Promise((resolve) => (frame.onload = resolve));
    frame.contentWindow.requestAnimationFrame = requestAnimationFrame;
    frame.contentWindow.cancelAnimationFrame = cancelAnimationFrame;
    frame.contentDocument.body.append(await mountGame('attract'));
    await until(() => !isRunning());
    frame.style.opacity = 1;
    await until(isRunning);
  });

  it('pauses a visitor’s game, which can be resumed when it shows again', async () => {
    const element = await mountGame();
    element.start();
    element.style.opacity = 0;
    await until(() => element.state === 'paused');
    element.style.opacity = 1;
    element.resume();
    const [{ y }] = element.game.ballsInPlay;
    clock.run(5);
    expect(element.game.ballsInPlay[0].y).to.be.below(y);
  });

  it('does not pause a game that starts as it begins to fade in', async () => {
    const element = await mountGame();
    element.animate({ opacity: [0, 1] }, 300);
    element.start();
    await element.getAnimations()[0].finished;
    expect(element.state).to.equal('playing');
  });
});

describe('<breakout-game> under zone.js', () => {
  it('asks for frames outside the zone of an Angular application', async () => {
    let isOutside = false;
    const run = (action) => ((isOutside = true), action(), (isOutside = false));
    const clock = takeClock();
    const element = await mountGame();
    clock.run(5);
    await frames();
    const requests = [];
    replace(window, 'Zone', { root: { run } });
    replace(window, 'requestAnimationFrame', () => requests.push(isOutside));
    element.start();
    expect(requests).to.eql([true]);
  });
});
