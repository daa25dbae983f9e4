// The game's half of the loader script. test/package/checks/loader.js tests both halves together.
import { expect } from 'chai';
import { frames, replace } from '../../page.js';
import { mountGame } from '../support.js';

describe('<breakout-game> while the loader fetches its translation', () => {
  it('shows no English, and keeps its texts when `lang` changes', async () => {
    await mountGame('hidden');
    const registry = globalThis[Symbol.for('gdk-elements.translations')];
    const coming = new Set(['nl', 'sv']);
    replace(registry, 'requestTranslation', (_, language) => coming.has(language));
    const finish = (language, labels) => {
      coming.delete(language);
      if (labels) registry.byLanguage.set(language, labels);
      for (const listener of registry.listeners) listener();
    };

    const element = await mountGame('lang="nl-BE"');
    expect(element.shadowRoot.textContent).not.to.match(/[a-z]/i);
    finish('nl', { score: 'Punten' });
    expect(element.labels.score).to.equal('Punten');

    element.lang = 'sv';
    await frames();
    expect(element.labels.score).to.equal('Punten');
    // This translation fails to load.
    finish('sv');
    expect(element.labels.score).to.equal('Score');
  });
});
