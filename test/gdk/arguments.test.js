import { expect } from 'chai';
import { Font, GC, intersectRectangles, Layout, Pixbuf, Pixmap, Region } from 'gdk-elements/gdk';
import { canvas, pixelsOf, sketchOf } from './support.js';

const BILLION = 1e9;
const pointsOf = (...pairs) => pairs.map(([x, y]) => ({ x, y }));

/** Each method's arguments after the context, good ones that draw something. */
const CALLS = {
  drawPoint: { x: 1, y: 1 },
  drawLine: { x1: 0, y1: 0, x2: 5, y2: 5 },
  drawRectangle: { filled: true, x: 0, y: 0, width: 5, height: 5 },
  drawArc: { filled: true, x: 0, y: 0, width: 5, height: 5, angle1: 0, angle2: 9000 },
  drawPixmap: {
    source: Pixmap.fromXpm(['1 1 1 1', '. c red', '.']).pixmap,
    xsrc: 0,
    ysrc: 0,
    xdest: 0,
    ydest: 0,
    width: 1,
    height: 1,
  },
  drawRgbImage: { x: 0, y: 0, width: 1, height: 1, rgb: Uint8Array.of(9, 9, 9), rowstride: 3 },
  drawRgb32Image: { x: 0, y: 0, width: 1, height: 1, bytes: [9, 9, 9, 0], rowstride: 4 },
  drawGrayImage: { x: 0, y: 0, width: 1, height: 1, bytes: [9], rowstride: 1 },
  drawIndexedImage: { x: 0, y: 0, width: 1, height: 1, bytes: [0], rowstride: 1, colors: [9] },
  drawPixbuf: {
    pixbuf: Pixbuf.fromXpm(['1 1 1 1', '. c red', '.']),
    xsrc: 0,
    ysrc: 0,
    xdest: 0,
    ydest: 0,
    width: 1,
    height: 1,
  },
  drawLayout: { x: 0, y: 0, layout: new Layout(Font.load('fixed'), 'M') },
};

/** The call throws an error that starts with the argument's name, and leaves the pixels and the context alone. */
function expectRefusal(call, name, Kind = Error) {
  const { pixmap, gc } = canvas(8, 8);
  const values = gc.getValues();
  expect(() => call(pixmap, gc), name)
    .to.throw(Kind)
    .with.property('message')
    .that.satisfies((text) => text.startsWith(`${name} must be`));
  expect(pixelsOf(pixmap).some(Boolean), name).to.equal(false);
  expect(gc.getValues(), name).to.deep.equal(values);
}

describe('bad arguments', () => {
  for (const [method, good] of Object.entries(CALLS)) {
    it(`${method} names each number that is not finite`, () => {
      const { pixmap, gc } = canvas(8, 8);
      pixmap[method](gc, ...Object.values(good));
      expect(pixelsOf(pixmap).some(Boolean)).to.equal(true);
      for (const name of Object.keys(good).filter((key) => typeof good[key] === 'number')) {
        for (const bad of [NaN, Infinity, '1']) {
          expectRefusal(
            (target, context) => target[method](context, ...Object.values({ ...good, [name]: bad })),
            name,
          );
        }
      }
    });
  }

  it('a bad item late in a list draws nothing', () => {
    const points = pointsOf([0, 0], [5, 0], [5, 5], [0, NaN]);
    expectRefusal((pixmap, gc) => pixmap.drawPoints(gc, points), 'points[3].y');
    expectRefusal((pixmap, gc) => pixmap.drawLines(gc, points), 'points[3].y');
    expectRefusal((pixmap, gc) => pixmap.drawPolygon(gc, true, points), 'points[3].y');
    expectRefusal((pixmap, gc) => pixmap.drawSegments(gc, [CALLS.drawLine, null]), 'segments[1].x1');
    expectRefusal((pixmap, gc) => pixmap.drawPoints(gc, 'many'), 'points');
    expectRefusal(() => Region.polygon(points, 'winding'), 'points[3].y');
  });

  it('a wrong depth is named', () => {
    const bitmap = new Pixmap(2, 2, 1);
    expectRefusal((pixmap) => pixmap.drawPoint(new GC(bitmap), 0, 0), "gc's depth");
    expectRefusal((pixmap, gc) => pixmap.drawPixmap(gc, bitmap, 0, 0, 0, 0, -1, -1), "source's depth");
    expectRefusal((pixmap, gc) => gc.setClipMask(pixmap), "clipMask's depth");
    expectRefusal((pixmap, gc) => gc.setStipple(pixmap), "stipple's depth");
    expectRefusal((_, gc) => gc.setTile(bitmap), "tile's depth");
    expectRefusal(
      () => bitmap.drawRgbImage(new GC(bitmap), ...Object.values(CALLS.drawRgbImage)),
      "drawable's depth",
    );
    expectRefusal(() => new Pixmap(2, 2, 8), 'depth');
  });

  it('an unknown name is refused', () => {
    expectRefusal((_, gc) => gc.setFunction('XOR'), 'function');
    expectRefusal((_, gc) => gc.setFill('hatched'), 'fill');
    expectRefusal((_, gc) => gc.setSubwindow('all'), 'subwindowMode');
    expectRefusal((_, gc) => gc.setForeground('octarine'), 'color');
    expectRefusal((_, gc) => gc.setLineAttributes(3, 'dotted', 'butt', 'miter'), 'lineStyle');
    expectRefusal((_, gc) => gc.setLineAttributes(3, 'solid', 'square', 'miter'), 'capStyle');
    expectRefusal((_, gc) => gc.setLineAttributes(3, 'solid', 'butt', 'mitre'), 'joinStyle');
    expectRefusal((_, gc) => gc.setValues({ foreground: 'red', joinStyle: 'mitre' }), 'joinStyle');
    expectRefusal((_, gc) => gc.setValues({ foreground: 'red', colour: 'red' }), 'a key of values');
    expectRefusal(() => Region.polygon([], 'nonzero'), 'rule');
  });

  it("sizes past X's limits give a RangeError", () => {
    expectRefusal((pixmap, gc) => pixmap.drawArc(gc, true, 0, 0, 65_536, 5, 0, 9000), 'width', RangeError);
    expectRefusal((pixmap, gc) => pixmap.drawArc(gc, false, 0, 0, 5, 65_536, 0, 9000), 'height', RangeError);
    expectRefusal((_, gc) => gc.setLineAttributes(65_536, 'solid', 'butt', 'miter'), 'lineWidth', RangeError);
    expectRefusal((_, gc) => gc.setDashes(0, [4, 0]), 'lengths[1]', RangeError);
    expectRefusal((_, gc) => gc.setDashes(0, []), 'lengths.length', RangeError);
    expectRefusal(() => new Pixmap(16_385, 1), 'width', RangeError);
    expectRefusal(() => new Pixmap(16_384, 16_384), 'width * height', RangeError);
    expectRefusal((pixmap) => pixmap.getImage(4, 0, 5, 1), 'width', RangeError);
  });

  it('too few bytes are refused', () => {
    expectRefusal(
      (pixmap, gc) => pixmap.drawRgbImage(gc, 0, 0, 2, 2, new Uint8Array(11).fill(9)),
      'rgb.length',
    );
    expectRefusal(() => Pixmap.fromBitmapData(new Uint8Array(3), 9, 2), 'bytes.length');
    expectRefusal(
      () => Pixmap.fromImage({ width: 2, height: 1, data: new Uint8Array(7) }),
      'image.data.length',
    );
  });

  it('a wrong kind of object is named', () => {
    expectRefusal((pixmap) => pixmap.drawPoint(null, 0, 0), 'gc', TypeError);
    expectRefusal((pixmap, gc) => pixmap.drawString(null, gc, 0, 7, 'A'), 'font', TypeError);
    expectRefusal((pixmap, gc) => pixmap.drawString(Font.load('fixed'), gc, 0, 7, 5), 'text', TypeError);
    expectRefusal((_, gc) => gc.setClipRegion({}), 'region', TypeError);
    expectRefusal(() => Pixmap.fromXpm(42), 'source', TypeError);
    expectRefusal(() => Pixmap.fromXpm(['1 1 1 1', 2]), 'source[1]', TypeError);
    expectRefusal(() => intersectRectangles(CALLS.drawRectangle, CALLS.drawPoint), 'b.width', TypeError);
  });
});

describe('coordinates', () => {
  it('round down', () => {
    const { pixmap, gc } = canvas(4, 1);
    pixmap.drawRectangle(gc, true, -0.5, 0.9, 2.9, 1);
    pixmap.drawPoint(gc, 3.9, 0.9);
    expect(sketchOf(pixmap)).to.deep.equal(['#..#']);
  });

  it('never wrap', () => {
    const { pixmap, gc } = canvas(8, 8);
    for (const far of [2 ** 16, 2 ** 32, -(2 ** 32), 1e300]) {
      for (const [method, good] of Object.entries(CALLS)) {
        const moved = Object.entries(good).map(([name, value]) =>
          /^x(\d|dest)?$/.test(name) ? value + far : value,
        );
        pixmap[method](gc, ...moved);
      }
      pixmap.drawString(Font.load('fixed'), gc, far, 7, 'W');
    }
    expect(pixelsOf(pixmap).some(Boolean)).to.equal(false);
  });

  /** Each draws a shape that reaches `far` pixels, of which the same part shows for any multiple of 1,000. */
  const FAR_SHAPES = {
    line: (pixmap, gc, far) => pixmap.drawLine(gc, -far, 4, far, 4),
    diagonal: (pixmap, gc, far) => pixmap.drawLine(gc, 0, 0, far, far),
    outline: (pixmap, gc, far) => pixmap.drawRectangle(gc, false, 3, 3, far, far),
    rectangle: (pixmap, gc, far) => pixmap.drawRectangle(gc, true, 3, -far, far, 2 * far),
    polygon: (pixmap, gc, far) =>
      pixmap.drawPolygon(gc, true, pointsOf([-far, -far], [far, far], [-far, far])),
  };
  for (const [name, draw] of Object.entries(FAR_SHAPES)) {
    it(`a ${name} a billion pixels across shows its visible part`, () => {
      for (const lineWidth of [0, 3]) {
        for (const lineStyle of ['solid', 'on-off-dash', 'double-dash']) {
          const [near, far] = [1000, BILLION].map((reach) => {
            const { pixmap, gc } = canvas(16, 16, { lineWidth, lineStyle, background: 'red' });
            draw(pixmap, gc, reach);
            return pixelsOf(pixmap);
          });
          expect(far.some(Boolean)).to.equal(true);
          expect(far, `${lineStyle}, width ${lineWidth}`).to.deep.equal(near);
        }
      }
    });
  }

  it('a shape that reaches to Number.MAX_VALUE shows its visible part', () => {
    const [near, far] = [1000, Number.MAX_VALUE].map((reach) => {
      const { pixmap, gc } = canvas(16, 16);
      pixmap.drawPolygon(gc, false, pointsOf([-reach, -reach], [reach, reach], [reach, 5], [-reach, 5]));
      return pixelsOf(pixmap);
    });
    expect(far.filter(Boolean)).to.have.length(31);
    expect(far).to.deep.equal(near);
  });
});
