import { expect } from 'chai';
import { GC, Pixbuf, Pixmap } from 'gdk-elements/gdk';
import { packed } from '../gdk/support.js';
import { countDifferent, frames, record, replace, screenOf, takeClock, windowOf } from '../page.js';
import { mountArea, otherPage, placeArea, sizeOf } from './support.js';

const WHOLE = { x: 0, y: 0, width: 100, height: 50 };

describe('<gdk-drawing-area>: expose', () => {
  it('comes once, after configure, for the whole window, and does not bubble', async () => {
    const area = placeArea();
    const [events, bubbled] = [area, area.parentNode].map((target) => record(target, 'configure', 'expose'));
    await frames();
    expect(events.map(([type]) => type)).to.eql(['configure', 'expose']);
    expect([events[0][1], events[1][1].area]).to.eql([{ width: 100, height: 50 }, WHOLE]);
    expect(bubbled).to.eql([]);
  });

  it('reaches a listener that is added late', async () => {
    const events = record(await mountArea(), 'expose');
    await frames();
    expect(events.map(([, { area }]) => area)).to.eql([WHOLE]);
  });

  it('merges the requests of one frame, and clips them to the window', async () => {
    const area = placeArea();
    const events = record(area, 'expose');
    await frames();
    area.queueDrawArea(2, 2, 4, 4);
    area.queueDrawArea(90, 40, 50, 50);
    await frames();
    const [, [, detail], ...more] = events;
    expect([detail.area, more]).to.eql([{ x: 2, y: 2, width: 98, height: 48 }, []]);
    expect(detail.region.rectangles().map(sizeOf).flat()).to.eql([4, 4, 10, 10]);
  });

  it('covers the part of a copy that was outside its source, with graphicsExposures', async () => {
    const area = placeArea();
    const events = record(area, 'expose');
    for (const graphicsExposures of [false, true]) {
      await frames();
      area.window.drawPixmap(
        new GC(area.window, { graphicsExposures }),
        new Pixmap(10, 10),
        0,
        0,
        5,
        5,
        30,
        10,
      );
    }
    await frames();
    expect(events.map(([, { area }]) => area)).to.eql([WHOLE, { x: 15, y: 5, width: 20, height: 10 }]);
  });
});

describe('<gdk-drawing-area>: the double buffer', () => {
  it('shows nothing of a drawing until the next frame, and then all of it', async () => {
    const area = await mountArea('background="navy"');
    area.window.drawArc(area.whiteGc, true, 5, 5, 60, 40, 0, 360 * 64);
    expect([...new Set(screenOf(area))]).to.eql([0x000080]);
    await frames();
    expect([...new Set(screenOf(area))]).to.eql([0x000080, 0xffffff]);
    expect(countDifferent(screenOf(area), windowOf(area))).to.equal(0);
  });

  it('copies only the damaged parts, from an OffscreenCanvas', async () => {
    const area = await mountArea('style="width: 600px; height: 400px"');
    const { prototype } = CanvasRenderingContext2D;
    const { drawImage } = prototype;
    const copies = [];
    replace(prototype, 'drawImage', function (source, ...numbers) {
      copies.push({ source, pixels: numbers[2] * numbers[3] });
      drawImage.call(this, source, ...numbers);
    });
    area.window.drawPoint(area.blackGc, 1, 1);
    area.window.drawPoint(area.blackGc, 598, 398);
    await frames();
    expect(copies.every(({ source }) => source instanceof OffscreenCanvas)).to.equal(true);
    expect(copies.reduce((sum, { pixels }) => sum + pixels, 0)).to.be.within(2, 2400);
    expect(countDifferent(screenOf(area), windowOf(area))).to.equal(0);
  });

  it('shows dense drawing and later drawing next to it, in every frame', async () => {
    const area = await mountArea('style="width: 600px; height: 400px"');
    for (const [frame, gc] of [area.blackGc, area.whiteGc, area.blackGc].entries()) {
      for (let i = 0; i < 3000; i++) area.window.drawPoint(gc, 100 + ((i * 37) % 150), 50 + ((i * 11) % 97));
      area.window.drawPoint(gc, 251 + 150 * frame, 49);
      area.processUpdates();
      expect(countDifferent(screenOf(area), windowOf(area))).to.equal(0);
    }
  });

  it('asks for no frame without damage, or once it is removed', async () => {
    const area = await mountArea();
    const clock = takeClock();
    area.window.drawPoint(area.blackGc, 1, 1);
    expect(clock.requests).to.equal(1);
    clock.run();
    expect(clock.requests).to.equal(0);
    area.queueDraw();
    area.remove();
    area.window.drawPoint(area.blackGc, 2, 2);
    expect(clock.requests).to.equal(0);
  });

  it('pauses an animation while it is out of view', async () => {
    const area = placeArea('style="margin-top: 5000px"');
    let exposes = 0;
    area.addEventListener('expose', () => (exposes++, area.queueDraw()));
    await frames(4);
    exposes = 0;
    await frames(4);
    expect(exposes).to.equal(0);
    area.scrollIntoView();
    await frames(6);
    expect(exposes).to.be.above(1);
  });

  it('shows its picture again after the canvas was lost and restored', async () => {
    const area = await mountArea();
    area.window.drawLine(area.blackGc, 0, 0, 99, 49);
    await frames();
    const canvas = area.shadowRoot.querySelector('canvas');
    canvas.getContext('2d').clearRect(0, 0, 100, 50);
    canvas.dispatchEvent(new Event('contextrestored'));
    await frames();
    expect(countDifferent(screenOf(area), windowOf(area))).to.equal(0);
  });

  it('keeps its picture when it is moved', async () => {
    const area = await mountArea();
    area.window.drawLine(area.blackGc, 0, 0, 99, 0);
    area.parentNode.prepend(area);
    await frames();
    expect(screenOf(area).filter((pixel) => !pixel)).to.have.length(100);
  });

  it('clears with its background, and gives the picture as a PNG', async () => {
    const area = await mountArea('background="#f00"');
    area.window.drawRectangle(area.blackGc, true, 0, 0, -1, -1);
    area.window.clearArea(1, 0, 2, 1);
    const blob = await area.toBlob();
    const image = await createImageBitmap(blob);
    const context = new OffscreenCanvas(4, 1).getContext('2d');
    context.drawImage(image, 0, 0);
    expect([blob.type, ...sizeOf(image)]).to.eql(['image/png', 100, 50]);
    expect([...context.getImageData(0, 0, 4, 1).data].filter((_, i) => i % 4 === 0)).to.eql([0, 255, 255, 0]);
  });

  it('saves its own pixels even if the browser falsifies what is read from a canvas', async () => {
    const area = await mountArea('background="#123456"');
    area.window.drawLine(area.whiteGc, 0, 0, 99, 49);
    const expected = windowOf(area);
    replace(OffscreenCanvas.prototype, 'convertToBlob', async () => new Blob(['noise']));
    replace(HTMLCanvasElement.prototype, 'toBlob', (callback) => callback(new Blob(['noise'])));
    const saving = area.toBlob();
    area.window.clear();
    const saved = await Pixbuf.decode(await (await saving).arrayBuffer());
    expect(countDifferent(packed(saved), expected)).to.equal(0);
  });

  it('can be saved in a page that has loaded only the game', async () => {
    const page = await otherPage('<script type="module" src="/src/breakout-game/index.ts"></script>');
    const area = page.body.appendChild(page.createElement('gdk-drawing-area'));
    area.window.drawLine(area.whiteGc, 0, 0, 99, 49);
    const saved = await Pixbuf.decode(await (await area.toBlob()).arrayBuffer());
    expect(countDifferent(packed(saved), windowOf(area))).to.equal(0);
  });
});
