import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { frames, mouse, place, press, record, takeClock } from '../../page.js';
import { fieldOf, loseBall, loseGame } from '../support.js';

async function mountWith(content, attributes = '') {
  const element = place(
    `<breakout-game seed="1" balls="2" ${attributes}>${content}</breakout-game>`,
  ).firstChild;
  await frames();
  return element;
}

describe('<breakout-game>: slots', () => {
  let clock;
  beforeEach(() => (clock = takeClock()));

  it('each show in their own message', async () => {
    const element = await mountWith('<p slot="start">a</p><p slot="paused">b</p><p slot="game-over">c</p>');
    const seen = [];
    for (const step of [
      () => undefined,
      () => element.start(),
      () => element.pause(),
      () => (element.resume(), loseBall(clock, element)),
      () => loseGame(clock, element),
      () => ((element.attract = true), element.reset()),
    ]) {
      step();
      await element.updateComplete;
      seen.push([...element.children].find((child) => child.offsetHeight)?.slot);
    }
    expect(seen).to.eql(['start', undefined, 'paused', undefined, 'game-over', 'start']);
  });

  it('leave clicks and keys on a link to the link', async () => {
    const element = await mountWith('<a slot="start" href="#home">Back to home</a>');
    const link = element.firstChild;
    let follows = 0;
    document.addEventListener('click', function follow(event) {
      if (event.target === link && !event.defaultPrevented) follows++;
      event.preventDefault();
      if (follows === 2) document.removeEventListener('click', follow);
    });
    await mouse('click', link);
    link.focus();
    await press('Enter');
    expect([follows, element.state]).to.eql([2, 'ready']);
  });

  it('let a name be typed after the game', async () => {
    const element = await mountWith('<form slot="game-over"><input></form>');
    const [input, inputs] = [element.querySelector('input'), record(element.parentNode, 'input')];
    loseGame(clock, element);
    clock.run(10, 100);
    await element.updateComplete;
    await mouse('click', input);
    await sendKeys({ type: 'a pad' });
    expect([input.value, inputs.length, element.state]).to.eql(['a pad', 5, 'game-over']);
  });

  it('hand the keys to the field when the page’s own button starts the game', async () => {
    const element = await mountWith('<p slot="start"><button>Go</button></p>');
    const button = element.querySelector('button');
    button.onclick = () => element.start();
    button.focus();
    await press('Enter');
    await frames();
    expect([element.state, element.shadowRoot.activeElement === fieldOf(element)]).to.eql(['playing', true]);
  });
});
