import { expect } from 'chai';
import fc from 'fast-check';
import { floodFill, GC, Pixmap } from 'gdk-elements/gdk';
import { between } from '../../arbitraries.js';
import { canvas, pixelsOf, rowsOf, sketchOf } from '../support.js';
import { gridOf, pixbufOf } from './support.js';

/** A simple flood fill to compare with. It applies `change` to each cell that is connected to `x`, `y`. */
function flooded(rows, x, y, change) {
  const reached = new Set();
  const walk = (i, j) => {
    if (rows[j]?.[i] === undefined || rows[j][i] !== rows[y][x] || reached.has(`${i} ${j}`)) return;
    reached.add(`${i} ${j}`);
    for (const step of [-1, 1]) {
      walk(i + step, j);
      walk(i, j + step);
    }
  };
  walk(x, y);
  return rows.map((row, j) => row.map((cell, i) => (reached.has(`${i} ${j}`) ? change(cell) : cell)));
}

describe('floodFill', () => {
  const color = fc.constantFrom(0, 0, 0, 0xffffff, 0x123456);
  const check = (test) =>
    fc.assert(fc.property(gridOf(color, 12), between(-1, 8), between(-1, 8), color, test), {
      seed: 1,
      numRuns: 400,
    });

  it('paints each connected pixel once, in any colour', () => {
    check((rows, x, y, foreground) => {
      for (const [name, change] of [
        ['copy', () => foreground],
        ['xor', (cell) => cell ^ foreground],
      ]) {
        const { pixmap, gc } = canvas(rows[0].length, rows.length, { foreground });
        pixmap.drawIndexedImage(
          gc,
          0,
          0,
          pixmap.width,
          pixmap.height,
          rows.flat().map((_, i) => i),
          pixmap.width,
          rows.flat(),
        );
        gc.setFunction(name);
        floodFill(pixmap, gc, x, y);
        expect(pixelsOf(pixmap)).to.deep.equal(flooded(rows, x, y, change).flat());
      }
    });
  });

  it('does the same in a pixbuf', () => {
    check((rows, x, y, rgba) => {
      const pixbuf = pixbufOf(rows);
      pixbuf.floodFill(rgba, x, y);
      expect(rowsOf(pixbuf)).to.deep.equal(flooded(rows, x, y, () => rgba));
    });
  });

  it("treats a pixbuf's transparent pixels as one colour", () => {
    const pixbuf = pixbufOf([[0, 0xff000000, 1, 0]]);
    pixbuf.floodFill(7, 0, 0);
    expect(rowsOf(pixbuf)).to.deep.equal([[7, 7, 1, 0]]);
  });

  it('paints with the fill and inside the clip, on a bitmap too', () => {
    const bitmap = new Pixmap(8, 1, 1);
    const gc = new GC(bitmap, { foreground: 1, fill: 'stippled', stipple: Pixmap.fromBitmapData([1], 2, 1) });
    gc.setClipRectangle({ x: 3, y: 0, width: 5, height: 1 });
    floodFill(bitmap, gc, 0, 0);
    expect(sketchOf(bitmap)).to.deep.equal(['....#.#.']);
  });

  it('follows a corridor of half a million pixels', () => {
    const { pixmap, gc } = canvas(1001, 1000);
    for (let x = 1; x < 1001; x += 2) pixmap.drawRectangle(gc, true, x, (x >> 1) % 2, 1, 999);
    floodFill(pixmap, gc, 0, 0);
    expect(pixelsOf(pixmap).includes(0)).to.equal(false);
  });

  it('names a bad argument, also for a point outside', () => {
    const { pixmap, gc } = canvas(2, 2);
    expect(() => floodFill(gc, pixmap, 0, 0)).to.throw('drawable must be');
    expect(() => floodFill(pixmap, 'red', -1, 0)).to.throw('gc must be');
    expect(() => floodFill(pixmap, gc, 0)).to.throw('y must be');
    expect(pixelsOf(pixmap)).to.deep.equal([0, 0, 0, 0]);
  });
});
