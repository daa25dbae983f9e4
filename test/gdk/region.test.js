import { expect } from 'chai';
import fc from 'fast-check';
import { intersectRectangles, Region, unionRectangles } from 'gdk-elements/gdk';

const small = fc.integer({ min: 0, max: 8 });
const rectangle = fc.record({ x: small, y: small, width: small, height: small });
const covers = ({ x, y, width, height }, column, row) =>
  column >= x && column < x + width && row >= y && row < y + height;
const OPERATIONS = {
  union: (a, b) => a || b,
  intersect: (a, b) => a && b,
  subtract: (a, b) => a && !b,
  xor: (a, b) => a !== b,
};

describe('Region', () => {
  it('holds the pixels that set algebra says, in rectangles that do not overlap', () => {
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(OPERATIONS)), rectangle));
    const holds = fc.property(steps, (list) => {
      const region = new Region();
      for (const [name, each] of list) region[name](Region.rectangle(each));
      const rectangles = region.offset(3, -2).rectangles();
      return Array.from({ length: 256 }, (_, i) => [i % 16, i >> 4]).every(([x, y]) => {
        const inside = list.reduce((was, [name, each]) => OPERATIONS[name](was, covers(each, x, y)), false);
        const count = rectangles.filter((each) => covers(each, x + 3, y - 2)).length;
        return region.contains(x + 3, y - 2) === inside && count === Number(inside);
      });
    });
    fc.assert(holds, { seed: 1, numRuns: 300 });
  });

  it('fills a polygon by either rule', () => {
    const square = [
      { x: 0, y: 0 },
      { x: 4, y: 0 },
      { x: 4, y: 4 },
      { x: 0, y: 4 },
    ];
    const twice = [...square, ...square];
    expect(Region.polygon(twice, 'even-odd').isEmpty()).to.equal(true);
    expect(Region.polygon(twice, 'winding').rectangles()).to.deep.equal([
      { x: 0, y: 0, width: 4, height: 4 },
    ]);
  });

  it('has a box around it, and copies that go their own way', () => {
    const region = Region.rectangle({ x: 5, y: 1, width: 2, height: 2 });
    const copy = region.copy().union(Region.rectangle({ x: 0, y: 8, width: 1, height: 1 }));
    expect(copy.getClipbox()).to.deep.equal({ x: 0, y: 1, width: 7, height: 8 });
    expect(region.getClipbox()).to.deep.equal({ x: 5, y: 1, width: 2, height: 2 });
  });
});

describe('rectangles', () => {
  const square = { x: 0, y: 0, width: 4, height: 4 };

  it('intersect where they overlap, not where they touch', () => {
    expect(intersectRectangles(square, { ...square, x: 3, y: -1 })).to.deep.equal({
      x: 3,
      y: 0,
      width: 1,
      height: 3,
    });
    expect(intersectRectangles(square, { ...square, x: 4 })).to.equal(null);
  });

  it('unite into the box around both', () => {
    expect(unionRectangles(square, { ...square, x: 6, y: -1 })).to.deep.equal({
      x: 0,
      y: -1,
      width: 10,
      height: 5,
    });
  });
});
