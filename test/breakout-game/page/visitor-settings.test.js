import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { afterTest, frames, isChromium, press, takeClock } from '../../page.js';
import { clearLevel, fieldOf, mountGame, partOf, playUntil, textOf } from '../support.js';

const setMediaFeatures = (features) => executeServerCommand('set-media-features', features);
const langOf = (node) => node.closest('[lang]').lang;
const spokenBy = (element) => element.shadowRoot.querySelector('[role="status"]');

async function mountAtUpgrades(clock, attributes = '') {
  const element = await mountGame(`mode="quest" levels="r" seed="1" ${attributes}`);
  element.focus();
  clearLevel(clock, element);
  await element.updateComplete;
  return element;
}

describe('<breakout-game> and a visitor’s settings', () => {
  let clock;
  beforeEach(() => (clock = takeClock()));

  it('marks its text as English when the page’s language is not loaded', async () => {
    const element = await mountAtUpgrades(clock, 'lang="tr"');
    const parts = ['frame', 'field', 'headline', 'offer', 'menu-button'].map((name) => partOf(element, name));
    expect([...parts, spokenBy(element).firstElementChild].map(langOf)).to.eql(Array(6).fill('en'));
  });

  it('marks each text with its own language when the page translates only some', async () => {
    const labels = '{ "score": "Skor i", "pause": "Pause" }';
    const element = await mountGame(`lang="tr" seed="1" power-ups="wide" labels='${labels}'`);
    playUntil(clock, element, () => element.game.pad.width > 84);
    expect(await textOf(element, 'toast')).to.equal('wide pad');
    expect(partOf(element, 'hud').innerText).to.include('SKOR İ');
    expect(['toast', 'pause-button', 'menu-button'].map((name) => langOf(partOf(element, name)))).to.eql([
      'en',
      'tr',
      'en',
    ]);
  });

  it('leaves the content of a slot in the page’s language', async () => {
    const element = await mountGame('lang="tr"');
    element.innerHTML = '<p slot="start" style="text-transform: uppercase">iyi</p>';
    expect(element.firstChild.innerText).to.equal('İYİ');
  });

  it('tells a screen reader about a power-up', async () => {
    const element = await mountGame('seed="1" power-ups="wide"');
    playUntil(clock, element, () => element.game.pad.width > 84);
    await element.updateComplete;
    expect(spokenBy(element).textContent).to.equal('Wide pad');
  });

  for (const [dir, key, side] of [
    ['ltr', 'ArrowRight', 1],
    ['rtl', 'ArrowLeft', -1],
  ]) {
    it(`moves among the upgrades in the direction of ${key} under dir="${dir}"`, async () => {
      const element = await mountAtUpgrades(clock, `dir="${dir}"`);
      const places = [];
      for (let count = 0; count < 3; count++) {
        places.push(side * element.shadowRoot.activeElement.offsetLeft);
        await press(key);
      }
      expect(places).to.eql([...new Set(places)].sort((a, b) => a - b));
    });
  }

  it('keeps English punctuation in order in a right-to-left page', async () => {
    const element = await mountGame(`dir="rtl" labels='{ "arcade": "Go!" }'`);
    const text = partOf(element, 'message').querySelector('button').firstChild;
    const leftOf = (index) => {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + 1);
      return range.getBoundingClientRect().left;
    };
    expect(leftOf(2)).to.be.above(leftOf(0));
  });

  it('prints the dark background behind its light text', async () => {
    const style = getComputedStyle(partOf(await mountGame(), 'hud'));
    expect(style.printColorAdjust ?? style.webkitPrintColorAdjust).to.equal('exact');
  });

  (isChromium ? it : it.skip)('follows forced colours in its icons, and darkens its field', async () => {
    const element = await mountAtUpgrades(clock);
    const brightness = () =>
      fieldOf(element)
        .window.getImage(1, 300, 1, 1)
        .data.slice(0, 3)
        .reduce((a, b) => a + b);
    clock.run(200);
    const usual = brightness();
    await setMediaFeatures([{ name: 'forced-colors', value: 'active' }]);
    afterTest(() => setMediaFeatures([]));
    await frames(4);
    clock.run();
    const offer = partOf(element, 'offer');
    expect(getComputedStyle(offer.querySelector('svg')).fill).to.equal(getComputedStyle(offer).color);
    expect(brightness()).to.be.below(usual / 2);
  });
});
