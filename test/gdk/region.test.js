import { expect } from 'chai';
import fc from 'fast-check';
import { intersectRectangles, Region, unionRectangles } from 'gdk-elements/gdk';
import { canvas, pixelsOf } from './support.js';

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

  const regionOf = (list) => list.reduce((region, each) => region.unionWithRect(each), new Region());
  const rectangles = fc.array(rectangle, { maxLength: 6 });
  const range = (from, count) => Array.from({ length: count }, (_, i) => from + i);
  const pixelsIn = ({ x, y, width, height }) =>
    range(y, height).flatMap((row) => range(x, width).map((column) => [column, row]));

  it('equals another exactly when they hold the same pixels, however each was built', () => {
    const holds = fc.property(rectangles, rectangles, (first, second) => {
      const [a, b] = [first, second].map(regionOf);
      const inTurn = regionOf([...second, ...first]);
      const atOnce = a.copy().subtract(b).xor(b);
      return atOnce.equal(inTurn) && a.equal(b) === a.copy().xor(b).isEmpty();
    });
    fc.assert(holds, { seed: 2, numRuns: 300 });
  });

  it('says how much of a rectangle is in it', () => {
    const holds = fc.property(rectangles, rectangle, (list, box) => {
      const inside = pixelsIn(box).map(([x, y]) => list.some((each) => covers(each, x, y)));
      const expected = !inside.includes(true) ? 'out' : inside.includes(false) ? 'part' : 'in';
      return regionOf(list).rectIn(box) === expected;
    });
    fc.assert(holds, { seed: 3, numRuns: 300 });
  });

  it('shrinks and grows horizontally, and then vertically', () => {
    const amount = fc.integer({ min: -3, max: 3 });
    const along = (by, isIn) => range(-Math.abs(by), 2 * Math.abs(by) + 1)[by < 0 ? 'some' : 'every'](isIn);
    const holds = fc.property(rectangles, amount, amount, (list, dx, dy) => {
      const region = regionOf(list).shrink(dx, dy);
      return pixelsIn({ x: -4, y: -4, width: 24, height: 24 }).every(
        ([x, y]) =>
          region.contains(x, y) ===
          along(dy, (j) => along(dx, (i) => list.some((each) => covers(each, x + i, y + j)))),
      );
    });
    fc.assert(holds, { seed: 4, numRuns: 150 });
  });

  it('fills a polygon of many corners as its winding numbers say', () => {
    const coordinate = fc.integer({ min: -6, max: 14 });
    const outline = fc.array(fc.record({ x: coordinate, y: coordinate }), { minLength: 32, maxLength: 60 });
    const windingAt = (points, x, y) =>
      points.reduce((sum, from, i) => {
        const to = points[(i + 1) % points.length];
        const turn = Number(to.y > y) - Number(from.y > y);
        const side = (x - from.x) * (to.y - from.y) - (y - from.y) * (to.x - from.x);
        return side * turn >= 0 ? sum + turn : sum;
      }, 0);
    const holds = fc.property(outline, (points) => {
      const [evenOdd, winding] = ['even-odd', 'winding'].map((rule) => Region.polygon(points, rule));
      const { pixmap, gc } = canvas(8, 8);
      pixmap.drawPolygon(gc, true, points);
      const drawn = pixelsOf(pixmap);
      return pixelsIn({ x: -7, y: -7, width: 23, height: 23 }).every(([x, y]) => {
        const turns = windingAt(points, x, y);
        const isOdd = turns % 2 !== 0;
        const isDrawnRight =
          !covers({ x: 0, y: 0, width: 8, height: 8 }, x, y) || !!drawn[y * 8 + x] === isOdd;
        return evenOdd.contains(x, y) === isOdd && winding.contains(x, y) === (turns !== 0) && isDrawnRight;
      });
    });
    fc.assert(holds, { seed: 5, numRuns: 60 });
  });

  it('fills a crowded polygon of millions of pixels without a seam', () => {
    const teeth = range(0, 300).map((i) => ({ x: 10 * i, y: 0, width: 5, height: 3000 }));
    const comb = teeth.flatMap(({ x }) => [
      [x, 3000],
      [x, 0],
      [x + 5, 0],
      [x + 5, 3000],
    ]);
    expect(Region.polygon(comb.map(([x, y]) => ({ x, y }))).rectangles()).to.deep.equal(teeth);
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

  it('has a bounding box, and makes independent copies', () => {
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
