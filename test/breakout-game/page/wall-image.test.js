import { expect } from 'chai';
import { catchWarnings, frames, place, record, replace, takeClock, until } from '../../page.js';
import { fieldOf, mountGame } from '../support.js';

const svg = (content) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10">${content}</svg>`)}`;
const bar = (color) => svg(`<path fill="${color}" d="M2 2h16v4H2z"/>`);
const colorsOf = ({ game }) => [...new Set(game.bricks.map(({ color }) => color))].join();
const withImage = (source, attributes = '') =>
  place(
    `<breakout-game ${attributes}><img slot="wall" alt="Acme" loading="lazy" src="${source}"></breakout-game>`,
  ).firstChild;

describe('<breakout-game> with an <img slot="wall">', () => {
  for (const attributes of ['', 'mode="quest" height="auto" text="Ж"', 'mode="classic" attract']) {
    it(`makes it the first level, in its own colours: ${attributes}`, async () => {
      const element = withImage(bar('#ff8800'), attributes);
      await until(() => colorsOf(element) === '#ff8800');
      await element.updateComplete;
      expect(fieldOf(element).getAttribute('aria-label')).to.include('Acme');
    });
  }

  it('follows the image as it is changed and taken away', async () => {
    const element = withImage(bar('#ff8800'));
    await until(() => colorsOf(element));
    element.firstChild.src = bar('#0088ff');
    await until(() => colorsOf(element) === '#0088ff');
    element.firstChild.remove();
    await until(() => element.game.bricks.length === 50);
  });

  it('lets a late one wait for the next game', async () => {
    takeClock();
    const element = await mountGame();
    element.start();
    const { game } = element;
    element.innerHTML = `<img slot="wall" src="${bar('#ff8800')}">`;
    await element.firstChild.decode();
    await frames();
    expect(element.game).to.equal(game);
    element.reset();
    expect(colorsOf(element)).to.equal('#ff8800');
  });

  describe('that is large enough to be converted in several tasks', () => {
    async function largeImage(color) {
      const canvas = Object.assign(document.createElement('canvas'), { width: 1200, height: 900 });
      Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(100, 100, 900, 300);
      const image = Object.assign(new Image(), { slot: 'wall', src: canvas.toDataURL() });
      await image.decode();
      return image;
    }

    it('shows the image that was put there last', async () => {
      const [first, last] = [await largeImage('#ff8800'), await largeImage('#0088ff')];
      const element = await mountGame();
      element.append(first);
      await Promise.resolve();
      first.replaceWith(last);
      await until(() => colorsOf(element) === '#0088ff');
      await frames();
      expect(colorsOf(element)).to.equal('#0088ff');
    });

    it('has its wall when the page starts the game at once', async () => {
      const element = document.createElement('breakout-game');
      element.append(await largeImage('#ff8800'));
      place('').append(element);
      element.start();
      expect(colorsOf(element)).to.equal('#ff8800');
    });
  });

  it('reports other content', async () => {
    catchWarnings();
    const heard = record(place('<breakout-game><svg slot="wall"></svg></breakout-game>'), 'config-error');
    await until(() => heard.length);
    expect(heard[0][1].reason).to.equal('must be an <img>');
  });

  const taint = () =>
    replace(OffscreenCanvasRenderingContext2D.prototype, 'getImageData', () => {
      throw new DOMException('Tainted', 'SecurityError');
    });
  const BAD = [
    ['broken', 'data:image/png;base64,AAAA', 'could not be loaded'],
    ['empty', svg(''), 'transparent'],
    ['forbidden', bar('red'), 'crossorigin', taint],
  ];
  for (const [name, source, reason, prepare] of BAD) {
    it(`reports one that is ${name}, once, and plays without it`, async () => {
      const warnings = catchWarnings();
      prepare?.();
      const element = withImage(source);
      const heard = record(element, 'config-error');
      await until(() => heard.length);
      element.parentNode.append(element);
      element.start();
      await frames();
      expect([heard.length, warnings.length, element.state, element.game.bricks.length]).to.eql([
        1,
        1,
        'playing',
        50,
      ]);
      expect(heard[0][1]).to.include({ attribute: 'wall', value: source });
      expect(heard[0][1].reason).to.include(reason);
    });
  }
});
