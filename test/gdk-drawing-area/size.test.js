import { expect } from 'chai';
import {
  afterTest,
  catchWarnings,
  expectOneReport,
  frames,
  place,
  record,
  replace,
  screenOf,
  until,
} from '../page.js';
import { mountArea, placeArea, sizeOf } from './support.js';

describe('<gdk-drawing-area>: size', () => {
  it('follows attributes, properties and setSize, with the same window', async () => {
    const area = await mountArea();
    const { window } = area;
    const events = record(area, 'configure');
    for (const change of [
      () => area.setAttribute('width', '80'),
      () => (area.height = 30),
      () => area.setSize(7, 9),
    ]) {
      change();
      await frames();
      expect(sizeOf(area.getBoundingClientRect())).to.eql(sizeOf(window));
    }
    expect(events.flatMap(([, detail]) => sizeOf(detail))).to.eql([80, 50, 80, 30, 7, 9]);
    expect(area.window).to.equal(window);
  });

  it('follows CSS, without its padding and border', async () => {
    const area = await mountArea('style="padding: 5px; border: 3px solid"');
    const events = record(area, 'configure');
    area.style.width = '240px';
    await frames();
    expect(events).to.eql([['configure', { width: 240, height: 50 }]]);
    expect(area.width).to.equal(100);
  });

  for (const [name, setHeight] of Object.entries({
    property: (area, height) => (area.height = height),
    style: (area, height) => (area.style.height = `${height}px`),
  })) {
    it(`raises no error when a configure handler sets the height's ${name}`, async () => {
      const errors = [];
      const onError = ({ message }) => errors.push(message);
      addEventListener('error', onError);
      afterTest(() => removeEventListener('error', onError));
      const area = await mountArea('style="display: block"');
      area.addEventListener('configure', ({ detail }) => setHeight(area, detail.width / 2));
      for (const width of [300, 120]) {
        area.parentNode.style.width = `${width}px`;
        await until(() => screenOf(area).length === (width * width) / 2);
      }
      expect(errors).to.eql([]);
    });
  }

  it('under `fit` keeps its window, and scales in proportion', async () => {
    const area = await mountArea('fit style="width: 300px"');
    expect([sizeOf(area.window), sizeOf(area.getBoundingClientRect())].flat()).to.eql([100, 50, 300, 150]);
  });

  for (const style of ['display: none', 'width: 0; height: 0']) {
    it(`draws when shown after being made with ${style}`, async () => {
      const area = placeArea(`style="${style}"`);
      area.addEventListener('expose', () => area.window.drawRectangle(area.whiteGc, true, 0, 0, -1, -1));
      await frames();
      area.style.cssText = 'width: 120px';
      await frames();
      expect(screenOf(area).filter((pixel) => pixel === 0xffffff)).to.have.length(120 * 50);
    });
  }

  it('keeps what is drawn before it is in a page', async () => {
    const area = Object.assign(document.createElement('gdk-drawing-area'), { width: 8, height: 2 });
    area.window.drawPoint(area.blackGc, 3, 1);
    place('').append(area);
    await frames();
    expect(screenOf(area).indexOf(0)).to.equal(11);
  });

  it('reads sizes as people type them', async () => {
    const area = await mountArea();
    for (const text of [' 8 ', '08', '8px', '8.0', '8,0']) {
      area.setAttribute('width', text);
      expect(area.window.width, text).to.equal(8);
    }
  });

  for (const [attribute, value, allowed] of [
    ['width', '1e9', '16384'],
    ['background', 'blurple', 'X11'],
    ['pixel-size', '0', 'above 0'],
    ['clear-on-expose', 'maybe', 'true'],
  ]) {
    it(`reports ${attribute}="${value}" once, and goes on with the default`, async () => {
      const warnings = catchWarnings();
      const area = place(`<gdk-drawing-area ${attribute}="${value}"></gdk-drawing-area>`).firstChild;
      const events = record(area, 'config-error');
      await frames();
      expectOneReport(events, warnings, { attribute, value, allowed });
      expect(screenOf(area).filter((pixel) => pixel === 0xd6d6d6)).to.have.length(300 * 150);
    });
  }

  for (const sides of [
    ['height', 'width'],
    ['width', 'height'],
  ]) {
    it(`validates both sides together when ${sides[0]} is set first`, async () => {
      const warnings = catchWarnings();
      // The element is not in a page and its window is never read, so no pixels are allocated.
      const area = document.createElement('gdk-drawing-area');
      area.setSize(8000, 4000);
      for (const size of [
        { width: 4000, height: 8000 },
        { width: 8000, height: 4000 },
      ]) {
        for (const side of sides) area.setAttribute(side, size[side]);
        await frames(1);
        expect(sizeOf(area)).to.eql(sizeOf(size));
      }
      expect(warnings).to.eql([]);
    });
  }

  it('reports the side that makes it too large, and uses that side once the other one shrinks', async () => {
    const warnings = catchWarnings();
    const area = Object.assign(document.createElement('gdk-drawing-area'), { width: 8000, height: 8000 });
    const events = record(area, 'config-error');
    await frames();
    area.width = 7000;
    await frames();
    expectOneReport(events, warnings, { attribute: 'height', value: 8000, allowed: '2^25' });
    expect(sizeOf(area)).to.eql([7000, 150]);
    area.width = 10;
    expect(sizeOf(area.window)).to.eql([10, 8000]);
  });

  it('refuses a bad setSize, and changes nothing', async () => {
    const area = await mountArea();
    expect(() => area.setSize(20, 1e6)).to.throw(RangeError, /height/);
    expect([sizeOf(area), sizeOf(area.window)].flat()).to.eql([100, 50, 100, 50]);
  });
});

describe('<gdk-drawing-area pixel-size>', () => {
  const shownOf = (area) => area.shadowRoot.querySelector('canvas').getBoundingClientRect();

  /** The pixel ratio, the attribute, and a window pixel's side in the screen's. */
  const CASES = [
    [1, 4, 4],
    [1.25, 1, 1],
    [1.25, 3, 4],
    [1.5, 1, 2],
    [1.1, 2, 2],
    [2.625, 2, 5],
    [2, 0.5, 1],
    [1, 0.2, 1],
  ];
  for (const [ratio, size, side] of CASES) {
    it(`of ${size} at a ratio of ${ratio} is ${side} screen pixels, and keeps the size asked for`, async () => {
      replace(window, 'devicePixelRatio', ratio);
      const area = await mountArea(`pixel-size="${size}"`);
      const { x, y, width, height } = shownOf(area);
      expect(sizeOf(area.window)).to.eql([100, 50]);
      expect(width * ratio).to.be.closeTo(100 * side, 0.1);
      expect(height * ratio).to.be.closeTo(50 * side, 0.1);
      const [clientX, clientY] = [x + (70.5 * side) / ratio, y + (9.5 * side) / ratio];
      expect(area.pointOf({ clientX, clientY })).to.eql({ x: 70, y: 9 });
    });
  }

  it('gives the window as many whole pixels as CSS has room for, until it is removed', async () => {
    const area = await mountArea('pixel-size="4" style="width: 203px; height: 41px; padding: 3px"');
    expect([sizeOf(area.window), sizeOf(shownOf(area))].flat()).to.eql([50, 10, 200, 40]);
    area.removeAttribute('pixel-size');
    expect(sizeOf(area.window)).to.eql([203, 41]);
  });

  it('under `fit` scales by the largest whole number, and by a fraction only where 1 is too much', async () => {
    const area = await mountArea('fit pixel-size="1" style="width: 390px"');
    expect(sizeOf(shownOf(area))).to.eql([300, 150]);
    area.style.width = '50px';
    await frames(3);
    expect([sizeOf(area.window), sizeOf(shownOf(area))].flat()).to.eql([100, 50, 50, 25]);
  });
});
