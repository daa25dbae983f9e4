import { expect } from 'chai';
import { catchWarnings, countDifferent, frames, record, replace, screenOf, windowOf } from '../../page.js';
import { mountArea, placeArea } from '../support.js';

/** The ways in which browsers fail with a canvas of more than 2,000 pixels across. */
const FAILURES = {
  'gives no context': [HTMLCanvasElement, 'getContext', () => null],
  'gives no back buffer': [OffscreenCanvas, 'getContext', () => null],
  throws: [
    CanvasRenderingContext2D,
    'drawImage',
    () => {
      throw new DOMException('', 'InvalidStateError');
    },
  ],
  'draws nothing': [CanvasRenderingContext2D, 'getImageData', () => new ImageData(1, 1)],
};

describe('<gdk-drawing-area> where a canvas cannot be made', () => {
  for (const [name, [{ prototype }, method, fail]] of Object.entries(FAILURES)) {
    it(`reports each size once if the browser ${name}, and works again at a smaller one`, async () => {
      const real = prototype[method];
      replace(prototype, method, function (...values) {
        return (this.canvas ?? this).width > 2000 ? fail() : real.apply(this, values);
      });
      const warnings = catchWarnings();
      const area = await mountArea('fit style="width: 100px"');
      const events = record(area, 'config-error');
      for (const height of [2100, 2100, 2200, 10]) {
        area.setSize(height, height);
        area.window.drawPoint(area.blackGc, 1, 1);
        await frames();
      }
      expect(events.map(([, { reason }]) => /canvas of (.*) pixels/.exec(reason)[1])).to.eql([
        '2100 by 2100',
        '2200 by 2200',
      ]);
      expect([warnings.length, countDifferent(screenOf(area), windowOf(area))]).to.eql([2, 0]);
    });
  }

  it('reports nothing for a large canvas that works', async () => {
    const warnings = catchWarnings();
    placeArea('fit style="width: 100px"').setSize(2100, 2100);
    await frames();
    expect(warnings).to.eql([]);
  });
});
