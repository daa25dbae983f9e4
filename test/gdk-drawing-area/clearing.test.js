import { expect } from 'chai';
import { GC, Pixmap } from 'gdk-elements/gdk';
import { countDifferent, frames, screenOf, windowOf } from '../page.js';
import { mountArea } from './support.js';

const count = (area, color) => screenOf(area).filter((pixel) => pixel === color).length;

/** Runs `draw` in an expose of the rectangles. */
function expose(area, rectangles, draw) {
  area.processUpdates();
  // This bypasses the element’s own method, which would request an expose of the whole window.
  EventTarget.prototype.addEventListener.call(area, 'expose', draw, { once: true });
  for (const rectangle of rectangles) area.queueDrawArea(...rectangle);
  area.processUpdates();
}

describe('<gdk-drawing-area clear-on-expose>', () => {
  for (const [attribute, balls] of [
    ['clear-on-expose', 1],
    ['', 6],
  ]) {
    it(`leaves ${balls} of a ball that moved five times, with "${attribute}"`, async () => {
      const area = await mountArea(attribute);
      let x = 0;
      area.addEventListener('expose', () => area.window.drawRectangle(area.blackGc, true, x, 0, 4, 4));
      for (; x < 60; x += 10) {
        area.queueDraw();
        await frames();
      }
      expect(count(area, 0)).to.equal(16 * balls);
    });
  }

  const black = new Pixmap(100, 50);
  const CALLS = {
    rectangle: (window, gc) => window.drawRectangle(gc, true, 0, 0, -1, -1),
    arc: (window, gc) => window.drawArc(gc, true, -100, -100, 300, 300, 0, 360 * 64),
    lines: (window, gc) => {
      for (let y = 0; y < 50; y++) window.drawLine(gc, 0, y, 99, y);
    },
    points: (window, gc) => {
      for (let i = 0; i < 5000; i++) window.drawPoint(gc, i % 100, Math.floor(i / 100));
    },
    pixmap: (window, gc) => window.drawPixmap(gc, black, 0, 0, 0, 0, -1, -1),
    image: (window, gc) => window.drawGrayImage(gc, 0, 0, 100, 50, new Uint8Array(5000)),
  };
  for (const [name, call] of Object.entries(CALLS)) {
    it(`clips ${name} to the region, and only during the event`, async () => {
      const area = await mountArea('clear-on-expose');
      expose(
        area,
        [
          [5, 5, 10, 10],
          [50, 20, 5, 4],
        ],
        () => call(area.window, area.blackGc),
      );
      expect(count(area, 0)).to.equal(120);
      call(area.window, area.blackGc);
      await frames();
      expect(count(area, 0)).to.equal(5000);
    });
  }

  it('clears only the region, keeps a context’s own clip, and does not clip pixmaps', async () => {
    const area = await mountArea('clear-on-expose background="#00f"');
    const gc = new GC(area.window, { foreground: '#f00' });
    gc.setClipRectangle({ x: 0, y: 0, width: 80, height: 50 });
    gc.setClipOrigin(10, 0);
    const pixmap = new Pixmap(100, 50);
    area.window.drawRectangle(area.whiteGc, true, 0, 0, -1, -1);
    expose(
      area,
      [
        [5, 5, 10, 10],
        [95, 45, 5, 5],
      ],
      () => {
        for (const drawable of [area.window, pixmap]) drawable.drawRectangle(gc, true, 0, 0, -1, -1);
      },
    );
    expect([count(area, 0xff0000), count(area, 0x0000ff), pixmap.getPixel(60, 40)]).to.eql([
      50, 75, 0xff0000,
    ]);
  });
});

describe('window.setBackPixmap', () => {
  it('tiles the pixmap’s current pixels on each clear or resize, until it is set to null', async () => {
    const area = await mountArea('background="#00f"');
    const { window } = area;
    const tile = new Pixmap(3, 2);
    window.setBackPixmap(tile);
    tile.drawPoint(area.whiteGc, 1, 1);
    window.clearArea(4, 1, 2, 1);
    expect([3, 4, 5].map((x) => window.getPixel(x, 1))).to.eql([0x0000ff, 0xffffff, 0]);
    area.setSize(9, 4);
    await frames();
    expect([count(area, 0xffffff), countDifferent(screenOf(area), windowOf(area))]).to.eql([6, 0]);
    window.setBackPixmap(null);
    window.clear();
    expect(new Set(windowOf(area))).to.eql(new Set([0x0000ff]));
  });

  it('refuses a bitmap, and anything that is not a drawable', async () => {
    const { window } = await mountArea();
    expect(() => window.setBackPixmap(new Pixmap(2, 2, 1))).to.throw(
      RangeError,
      /pixmap's depth.*opaque-stippled/,
    );
    expect(() => window.setBackPixmap('red')).to.throw(TypeError, /pixmap/);
  });
});
