import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { frames, place, press, takeClock } from '../../page.js';
import { mountGame } from '../support.js';

/** A game whose top 150 pixels show at the window's bottom. */
const mountLow = (more = '', style = '') =>
  mountGame(`${more} style="margin: ${innerHeight - 150}px 0 2000px; ${style}"`);

const clickTop = () => sendMouse({ type: 'click', position: [100, innerHeight - 40] });
const gapBelow = (element) => innerHeight - element.getBoundingClientRect().bottom;

describe('<breakout-game>: scrolling into view', () => {
  let clock;
  beforeEach(() => (clock = takeClock()));

  const LAUNCHES = {
    'a click': ['', clickTop],
    Space: ['', (element) => (element.focus({ preventScroll: true }), press('Space'))],
    'taking over a demo': ['attract', clickTop],
    resuming: ['', (element) => (element.start(), element.pause(), clickTop())],
  };
  for (const [name, [attributes, launch]] of Object.entries(LAUNCHES)) {
    it(`goes just far enough on ${name}`, async () => {
      const element = await mountLow(attributes);
      await launch(element);
      expect(element.state).to.equal('playing');
      expect(gapBelow(element)).to.be.closeTo(0, 1);
    });
  }

  it('shows the pad’s end of a game that is taller than the window', async () => {
    const element = await mountLow('', `height: ${innerHeight + 200}px`);
    await clickTop();
    expect(gapBelow(element)).to.be.closeTo(0, 1);
  });

  it('scrolls a box round the game', async () => {
    const box = place(
      '<div style="height: 450px; overflow: auto"><p style="height: 200px"></p><breakout-game>',
    ).firstChild;
    await frames();
    box.lastChild.focus({ preventScroll: true });
    await press('Space');
    expect(box.lastChild.getBoundingClientRect().bottom).to.be.closeTo(box.getBoundingClientRect().bottom, 1);
  });

  it('does not happen for a script, a demo, or a key that launches nothing', async () => {
    const element = await mountLow('autoplay');
    clock.run(200);
    element.autoplay = false;
    element.reset();
    element.focus({ preventScroll: true });
    await press('ArrowLeft');
    element.start();
    await press('p');
    element.resume();
    clock.run(20);
    await frames();
    expect([element.state, scrollY]).to.eql(['playing', 0]);
  });
});
