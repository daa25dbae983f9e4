import { expect } from 'chai';
import { GC, Pixmap } from 'gdk-elements/gdk';

describe('a wide dashed path that comes from very far', () => {
  it('does not paint a row that its edge only touches', () => {
    const pixmap = new Pixmap(200, 60);
    const pen = { lineWidth: 8, lineStyle: 'double-dash', capStyle: 'projecting', joinStyle: 'bevel' };
    pixmap.drawLines(new GC(pixmap, { foreground: 'white', background: 'white', ...pen }), [
      { x: 839_902_972_416, y: 101 },
      { x: 92, y: 44 },
      { x: -65_216_566, y: 123 },
    ]);
    for (const x of [10, 190]) expect([40, 41].map((y) => pixmap.getPixel(x, y))).to.eql([0, 0xffffff]);
  });
});
