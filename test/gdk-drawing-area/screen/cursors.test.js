import { expect } from 'chai';
import { Pixbuf } from 'gdk-elements/gdk';
import { catchWarnings, expectOneReport, frames, record } from '../../page.js';
import { mountArea, otherPage } from '../support.js';

const cursorOf = (area) => getComputedStyle(area.shadowRoot.querySelector('canvas')).cursor;

describe('<gdk-drawing-area>: cursors', () => {
  it('have GDK’s names, as people write them, or CSS’s', async () => {
    const area = await mountArea();
    const NAMES = {
      crosshair: 'crosshair',
      fleur: 'move',
      ' Hand2 ': 'pointer',
      GDK_XTERM: 'text',
      'sb-h-double-arrow': 'ew-resize',
      blank_cursor: 'none',
      'zoom-in': 'zoom-in',
      '': 'auto',
    };
    for (const [name, style] of Object.entries(NAMES)) {
      area.setAttribute('cursor', name);
      expect(cursorOf(area), name).to.equal(style);
    }
    expect(area.hasAttribute('style')).to.equal(false);
  });

  it('report an unknown name', async () => {
    const warnings = catchWarnings();
    const area = await mountArea('cursor="fleur"');
    const events = record(area, 'config-error');
    const value = 'url(a.png), wait';
    area.cursor = value;
    await frames();
    expectOneReport(events, warnings, { attribute: 'cursor', value, allowed: 'crosshair' });
    expect(cursorOf(area)).to.equal('auto');
  });

  it('show a picture with its hotspot, in any document, until null', async () => {
    const area = await mountArea('cursor="watch"');
    const pixbuf = new Pixbuf(4, 3);
    pixbuf.data.set([255, 0, 0, 255]);
    area.setCursor(pixbuf, 3, 1);
    (await otherPage()).body.append(area);
    const [, src] = /^url\("(data:.*)"\) 3 1, /.exec(cursorOf(area));
    const image = Object.assign(new Image(), { src });
    await image.decode();
    expect(Pixbuf.fromImage(image).data).to.eql(pixbuf.data);
    area.setCursor(null);
    expect(cursorOf(area)).to.equal('wait');
  });

  it('refuse a picture that no browser shows, and stay as they were', async () => {
    const area = await mountArea('cursor="watch"');
    expect(() => area.setCursor(new Pixbuf(129, 1), 0, 0)).to.throw(RangeError, /width/);
    expect(() => area.setCursor(new Pixbuf(4, 4), 0, 4)).to.throw(RangeError, /^y/);
    expect(() => area.setCursor('fleur')).to.throw(TypeError, /pixbuf/);
    expect(cursorOf(area)).to.equal('wait');
  });
});
