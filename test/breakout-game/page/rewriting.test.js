import { expect } from 'chai';
import { countDifferent, frames, screenOf, takeClock } from '../../page.js';
import { controlOf, fieldOf, loseGame, mountGame, partOf, playUntil, textOf } from '../support.js';

/** Each changes one text node in the way that some page translators do. */
const TRANSLATORS = {
  'replaces text nodes': (node, text) =>
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: text })),
  'also drops comments': (node, text) => {
    const { parentNode } = node;
    node.replaceWith(text);
    for (const each of [parentNode, parentNode.parentNode])
      for (const child of [...each.childNodes]) if (child instanceof Comment) child.remove();
  },
  'edits text in place': (node, text) => (node.data = text),
};

/** Puts a tilde before each text that has none yet. */
function translate(element, change) {
  const walker = document.createTreeWalker(element.shadowRoot, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes)
    if (/^[^~]*\w/.test(node.data) && !node.data.includes('~')) change(node, `~${node.data}`);
}

describe('<breakout-game> under a page translator', () => {
  for (const [name, change] of Object.entries(TRANSLATORS)) {
    it(`shows the score and every message when the translator ${name}`, async () => {
      const clock = takeClock();
      const element = await mountGame('seed="1" balls="1" power-ups="none"');
      translate(element, change);
      element.start();
      playUntil(clock, element, () => element.score);
      // The label keeps its translation while the number beside it changes.
      expect(await textOf(element, 'hud')).to.include(`~score ${element.score}`);
      element.pause();
      expect(await textOf(element, 'headline')).to.equal('paused');
      translate(element, change);
      element.resume();
      loseGame(clock, element);
      expect(await textOf(element, 'headline')).to.equal('game over');
      translate(element, change);
      element.reset();
      expect(await textOf(element, 'headline')).to.equal('breakout');
    });

    it(`keeps focus in the menu when the translator ${name}`, async () => {
      const element = await mountGame();
      partOf(element, 'menu-button').click();
      await element.updateComplete;
      const { control } = controlOf(element, 'Hard');
      control.focus();
      translate(element, change);
      control.click();
      await element.updateComplete;
      expect([control.checked, control.matches(':focus')]).to.eql([true, true]);
    });
  }
});

describe('<breakout-game> under a dark-mode extension', () => {
  it('keeps the colours of its field when every text and background colour is overridden', async () => {
    const element = await mountGame('seed="1"');
    const before = screenOf(fieldOf(element));
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('* { color: #ddd !important; background-color: #111 !important }');
    element.shadowRoot.adoptedStyleSheets = [...element.shadowRoot.adoptedStyleSheets, sheet];
    await frames(4);
    element.reset();
    await frames();
    expect(countDifferent(screenOf(fieldOf(element)), before)).to.equal(0);
  });
});
