import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { countDifferent, frames, place, press, record, screenOf, until, windowOf } from '../page.js';
import { mountArea, otherPage, placeArea, sizeOf } from './support.js';

const AREA = '<gdk-drawing-area width="100" height="50"></gdk-drawing-area>';
const STRICT = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'">`;
const makeArea = () => Object.assign(document.createElement('gdk-drawing-area'), { width: 100, height: 50 });

describe('<gdk-drawing-area> under a transform', () => {
  /** The area's style, its ancestor's, and their combined matrix. */
  const CASES = [
    ['transform: rotate(90deg)', '', 'rotate(90deg)'],
    ['', 'transform: rotate(5deg)', 'rotate(5deg)'],
    ['transform: scaleX(-1)', 'transform: skew(20deg, 10deg)', 'skew(20deg, 10deg) scaleX(-1)'],
    [
      'rotate: 200deg; scale: 2 1.5',
      'translate: 7px 9px',
      'translate(7px, 9px) rotate(200deg) scale(2, 1.5)',
    ],
    ['', 'zoom: 2', 'scale(2)'],
    ['zoom: 1.5; rotate: 45deg', 'scale: 1 -1', 'scale(1, -1) rotate(45deg) scale(1.5)'],
  ];
  for (const [own, outer, matrix] of CASES) {
    it(`finds the pixel under the pointer with "${own}" in "${outer}", across a shadow root`, async () => {
      const host = place('<div style="position: fixed; left: 300px; top: 250px"></div>').firstChild;
      host.attachShadow({ mode: 'open' }).innerHTML =
        `<div style="transform-origin: 0 0; ${outer}"><slot></slot></div>`;
      const area = host.appendChild(makeArea());
      area.style.cssText = `transform-origin: 0 0; padding: 3px; ${own}`;
      await frames();
      const events = record(area, 'button-press');
      const toScreen = new DOMMatrix(`translate(300px, 250px) ${matrix} translate(3px, 3px)`);
      for (const point of [new DOMPoint(10.5, 10.5), new DOMPoint(90.5, 40.5)]) {
        const position = ['x', 'y'].map((axis) => Math.round(toScreen.transformPoint(point)[axis]));
        await sendMouse({ type: 'click', position });
        const { x, y } = toScreen
          .inverse()
          .transformPoint({ x: position[0] + 0.004, y: position[1] + 0.004 });
        expect(events.at(-1)[1]).to.include({ x: Math.floor(x), y: Math.floor(y) });
      }
    });
  }
});

describe('<gdk-drawing-area> in another document', () => {
  async function expectAlive(area) {
    await frames(3);
    expect([sizeOf(area.getBoundingClientRect()), sizeOf(area.window)].flat()).to.eql([100, 50, 100, 50]);
    let exposes = 0;
    const animate = () => {
      area.window.drawPoint(exposes % 2 ? area.whiteGc : area.blackGc, ++exposes, 1);
      if (exposes < 4) area.queueDraw();
    };
    area.addEventListener('expose', animate);
    await until(() => exposes >= 4);
    area.removeEventListener('expose', animate);
    expect(countDifferent(screenOf(area), windowOf(area))).to.equal(0);

    const events = record(area, 'button-press', 'key-press', 'configure');
    // A late listener is first told the size.
    await until(() => events.length);
    const frame =
      area.ownerDocument.defaultView === window ? null : area.ownerDocument.defaultView.frameElement;
    const [inner, outer = { x: 0, y: 0 }] = [area.getBoundingClientRect(), frame?.getBoundingClientRect()];
    await sendMouse({ type: 'click', position: [outer.x + inner.x + 30, outer.y + inner.y + 20] });
    await press('a');
    expect(events.find(([type]) => type === 'button-press')[1]).to.include({ x: 30, y: 20 });
    expect(events.at(-1)[1]).to.include({ name: 'a' });
    area.style.width = '120px';
    await until(() => events.at(-1)[1].width === 120);
    area.style.width = '';
  }

  it('works there under a strict policy, and back again', async () => {
    const area = await mountArea();
    const home = area.parentNode;
    (await otherPage(STRICT)).body.append(area);
    await expectAlive(area);
    home.append(area);
    await expectAlive(area);
  });

  it('works when it is first shown there, and after that document has gone', async () => {
    const page = await otherPage();
    const area = page.body.appendChild(makeArea());
    await expectAlive(area);
    area.queueDraw();
    page.defaultView.frameElement.remove();
    place('').append(area);
    await expectAlive(area);
  });

  it('works after a stay in a document that has no window', async () => {
    const area = document.implementation.createHTMLDocument().body.appendChild(makeArea());
    await frames();
    place('').append(area);
    await expectAlive(area);
  });
});

describe('<gdk-drawing-area autofocus>', () => {
  const FOCUSED = AREA.replace('>', ' autofocus>');

  it('takes the focus when it is added, unless the visitor has focused something else', async () => {
    for (let i = 0; i < 2; i++) {
      document.activeElement.blur();
      expect(await mountArea('autofocus')).to.equal(document.activeElement);
    }
    const input = place('<input>').firstChild;
    input.focus();
    await mountArea('autofocus');
    expect(document.activeElement).to.equal(input);
  });

  it('takes the focus each time its dialog opens, unless an earlier element has autofocus', async () => {
    const dialog = place(`<dialog><button>Close</button>${FOCUSED}</dialog>`).firstChild;
    for (const [show, focused] of [
      ['showModal', dialog.lastChild],
      ['show', dialog.lastChild],
      ['showModal', dialog.firstChild],
    ]) {
      focused.autofocus = true;
      dialog[show]();
      await frames();
      expect(document.activeElement).to.equal(focused);
      dialog.close();
    }
  });
});

describe('<gdk-drawing-area> among text', () => {
  it('is not changed by inherited text styles', async () => {
    const area = placeArea('fit style="display: block"');
    area.parentNode.style.cssText =
      'writing-mode: vertical-rl; text-indent: 40px; line-height: 90px; font-size: 50px; direction: rtl';
    await frames();
    const { x, y, width, height } = area.shadowRoot.querySelector('canvas').getBoundingClientRect();
    expect([width, height]).to.eql([100, 50]);
    expect(area.pointOf({ clientX: x + 7, clientY: y + 9 })).to.eql({ x: 7, y: 9 });
  });
});
