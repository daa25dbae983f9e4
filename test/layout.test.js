import { expect } from 'chai';
import { frames, place } from './page.js';

const GAME = 'breakout-game';
const AREA = 'gdk-drawing-area fit';

/** The tag, its style, its parent's style, and the size that it should have. */
const CASES = [
  [GAME, '', '', 600, 436],
  [GAME, '', 'width: 300px', 300, 236],
  [GAME, 'width: 750px', 'width: 900px', 750, 536],
  [GAME, 'display: block', 'width: 750px', 750, 536],
  [GAME, 'max-height: 200px', '', 600, 200],
  [GAME, 'width: 100%; height: 100%', 'width: 500px; height: 200px', 500, 200],
  [GAME, '', 'display: flex; width: 300px', 300, 236],
  [GAME, '', 'display: grid; place-items: center; width: 300px', 300, 236],
  ['gdk-drawing-area', '', '', 300, 150],
  ['gdk-drawing-area', 'display: block', 'width: 500px', 500, 150],
  [AREA, '', '', 300, 150],
  [AREA, 'width: 600px', '', 600, 300],
  [AREA, 'height: 300px', '', 600, 300],
  [AREA, 'max-width: 100%', 'width: 100px', 100, 50],
  [AREA, 'display: block', 'width: 500px', 500, 250],
];

describe('both elements take the size that CSS gives them', () => {
  for (const [name, doctype] of Object.entries({ with: '<!doctype html>', without: '' })) {
    it(`in a page ${name} a doctype`, async () => {
      const { contentDocument: page, contentWindow } = place(
        '<iframe width="700" height="700" scrolling="no">',
      ).firstChild;
      const markup = CASES.map(
        ([tag, style, outer]) =>
          `<div style="${outer}"><${tag} style="${style}"></${tag.split(' ')[0]}></div>`,
      );
      page.write(`${doctype}<script type="module" src="/src/index.ts"></script>${markup.join('')}`);
      page.close();
      await contentWindow.customElements.whenDefined(GAME);
      await frames();
      const sizes = [...page.querySelectorAll('div > *')].map(
        (each) => `${each.offsetWidth} ${each.offsetHeight}`,
      );
      expect(page.compatMode).to.equal(doctype ? 'CSS1Compat' : 'BackCompat');
      expect(sizes).to.eql(CASES.map((each) => each.slice(3).join(' ')));
    });
  }
});
