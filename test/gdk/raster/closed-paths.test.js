import { expect } from 'chai';
import { GC, Pixmap } from 'gdk-elements/gdk';
import { pixelsOf } from '../support.js';

const SHAPES = {
  rectangle: (pixmap, gc, bottom) => pixmap.drawRectangle(gc, false, 0, 0, 5, bottom),
  polygon: (pixmap, gc, bottom) =>
    pixmap.drawPolygon(gc, false, [
      { x: 0, y: 0 },
      { x: 5, y: 0 },
      { x: 3, y: bottom },
    ]),
};

/** Each answer is real GDK's. */
const CASES = [
  ['once with a solid fill', { depth: 24, fill: 'solid', bottom: 5 }, true],
  ['twice if it comes from outside the drawable', { depth: 24, fill: 'solid', bottom: 20 }, false],
  ['twice with a pattern', { depth: 24, fill: 'stippled', bottom: 5 }, false],
  ['twice on a bitmap', { depth: 1, fill: 'solid', bottom: 5 }, false],
];

for (const [shape, draw] of Object.entries(SHAPES)) {
  describe(`a thin ${shape} paints the pixel where it closes`, () => {
    for (const [rule, { depth, fill, bottom }, inverted] of CASES) {
      it(rule, () => {
        const pixmap = new Pixmap(8, 8, depth);
        draw(pixmap, new GC(pixmap, { function: 'invert', fill }), bottom);
        expect(pixelsOf(pixmap).slice(0, 2).map(Boolean)).to.deep.equal([inverted, true]);
      });
    }
  });
}
