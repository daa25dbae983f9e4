import { expect } from 'chai';
import { frames, place, takeClock } from '../../page.js';
import { mountGame, partOf, textOf } from '../support.js';

const LANGUAGES = 'de fr es pt it pl ru ja zh'.split(' ');
const loadAll = () =>
  Promise.all([
    import('gdk-elements/locales/de'),
    import('gdk-elements/locales/fr'),
    import('gdk-elements/locales/es'),
    import('gdk-elements/locales/pt'),
    import('gdk-elements/locales/it'),
    import('gdk-elements/locales/pl'),
    import('gdk-elements/locales/ru'),
    import('gdk-elements/locales/ja'),
    import('gdk-elements/locales/zh'),
  ]);

describe('<breakout-game>: translations', () => {
  // This test comes first, because a page cannot unload a translation.
  it('reach a game in play when they are loaded after it', async () => {
    takeClock();
    const element = await mountGame('lang="de"');
    element.start();
    expect(await textOf(element, 'hud')).to.include('score');
    await loadAll();
    expect(await textOf(element, 'hud')).to.include('punkte');
    expect(element.state).to.equal('playing');
  });

  it('follow the nearest lang, across shadow roots and as it changes, and are overridden by labels', async () => {
    await loadAll();
    const outer = place('<div lang="DE-ch"><div></div></div>').firstChild;
    const root = outer.firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = `<p><breakout-game labels='{ "best": "Top" }'></breakout-game></p>`;
    const element = root.querySelector('breakout-game');
    const seen = [];
    for (const change of [
      () => undefined,
      () => (outer.lang = 'pt_BR'),
      () => (root.firstChild.lang = 'pl'),
      () => (element.lang = 'fi'),
    ]) {
      change();
      await frames();
      seen.push((await textOf(element, 'hud')).split(' ').slice(0, 3).join(' '));
    }
    expect(seen).to.eql(['punkte 0 top', 'pontos 0 top', 'wynik 0 top', 'score 0 top']);
  });

  for (const language of LANGUAGES) {
    it(`${language} keeps each name in braces, and fits a 320-pixel screen`, async () => {
      await loadAll();
      takeClock();
      const english = (await mountGame('hidden')).labels;
      const element = await mountGame(`lang="${language}" style="width: 304px"`);
      const bracesOf = (labels) => Object.values(labels).map((text) => text.match(/\{\w+\}/g)?.sort());
      expect(bracesOf(element.labels)).to.eql(bracesOf(english));
      expect(element.labels.gameOver).not.to.equal(english.gameOver);

      element.start();
      partOf(element, 'menu-button').click();
      await element.updateComplete;
      element.shadowRoot.querySelector('input').click();
      await frames();
      const overflows = ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth;
      const menu = partOf(element, 'menu');
      const texts = [menu, ...element.shadowRoot.querySelectorAll('.hud span, .menu span, .menu button')];
      expect(texts.filter(overflows).map(({ textContent }) => textContent)).to.eql([]);
      expect(menu.scrollHeight).to.equal(menu.clientHeight);
    });
  }
});
