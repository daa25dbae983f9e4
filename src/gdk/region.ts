import { MAX_EXTENT, oneOf, refuse, whole, wholeCoordinates, wholeRectangle, within } from './arguments.js';
import {
  appendBand,
  bandsOfRectangle,
  combineBands,
  countEdgesUpTo,
  edgesAt,
  sameEdges,
} from './pixels/bands.js';
import type { Band, Bands, SetOperation } from './pixels/bands.js';
import type { Point, Rectangle } from './geometry.js';
import { fillPolygon, type FillRule } from './raster/polygon.js';

/** A polygon's region is clipped to X's 16-bit coordinates, which limits its number of rows. */
const MAX_COORDINATE = 2 ** 15;

/** Checks that an argument is a region, and returns its pixels. */
export function bandsOf(region: Region, name: string): Bands {
  return region?.bands ?? refuse(name, 'a Region', region);
}

/**
 * A set of pixels, for clipping or for tracking what needs to be drawn. `new Region()` is empty. The methods that
 * change a region do so in place and return it, so calls can be chained.
 *
 * @example
 * const frame = Region.rectangle({ x: 0, y: 0, width: 80, height: 60 });
 * gc.setClipRegion(frame.subtract(frame.copy().shrink(4, 4)));
 */
export class Region {
  /** @internal */
  bands: Bands = [];

  /** Creates a region that covers a rectangle. */
  static rectangle(rectangle: Rectangle): Region {
    const region = new Region();
    region.bands = bandsOfRectangle(wholeRectangle(rectangle, 'rectangle'));
    return region;
  }

  /**
   * Creates a region that covers a polygon. It is clipped to 32,768 pixels from the origin in each direction.
   * @param rule Decides which parts are inside when the outline crosses itself.
   */
  static polygon(points: readonly Point[], rule: FillRule = 'even-odd'): Region {
    const rows = new Map<number, number[]>();
    const span = (y: number, from: number, to: number): void => {
      const left = Math.max(from, -MAX_COORDINATE);
      const right = Math.min(to, MAX_COORDINATE);
      if (left >= right || y < -MAX_COORDINATE || y >= MAX_COORDINATE) return;
      const edges = rows.get(y) ?? [];
      rows.set(y, edges);
      if (edges.at(-1) === left) edges[edges.length - 1] = right;
      else edges.push(left, right);
    };
    fillPolygon(
      { left: -MAX_COORDINATE, top: -MAX_COORDINATE, right: MAX_COORDINATE, bottom: MAX_COORDINATE, span },
      wholeCoordinates(points, 'points'),
      oneOf(rule, 'rule', ['even-odd', 'winding']),
    );
    const bands: Band[] = [];
    for (const [y, edges] of rows) appendBand(bands, y, y + 1, edges);
    const region = new Region();
    region.bands = bands;
    return region;
  }

  /** Returns an independent copy of the region. */
  copy(): Region {
    const region = new Region();
    region.bands = this.bands;
    return region;
  }

  /** Adds the pixels of `other`. */
  union(other: Region): this {
    return this.#combine(other, (inThis, inOther) => inThis || inOther);
  }

  /** Adds the pixels of a rectangle. */
  unionWithRect(rectangle: Rectangle): this {
    return this.union(Region.rectangle(rectangle));
  }

  /** Keeps only the pixels that are also in `other`. */
  intersect(other: Region): this {
    return this.#combine(other, (inThis, inOther) => inThis && inOther);
  }

  /** Removes the pixels of `other`. */
  subtract(other: Region): this {
    return this.#combine(other, (inThis, inOther) => inThis && !inOther);
  }

  /** Changes the region to the pixels that are in it or in `other`, but not in both. */
  xor(other: Region): this {
    return this.#combine(other, (inThis, inOther) => inThis !== inOther);
  }

  /** Moves the region `dx` pixels to the right and `dy` pixels down. */
  offset(dx: number, dy: number): this {
    const right = whole(dx, 'dx');
    const down = whole(dy, 'dy');
    this.bands = this.bands.map(({ top, bottom, edges }) => ({
      top: top + down,
      bottom: bottom + down,
      edges: edges.map((x) => x + right),
    }));
    return this;
  }

  /**
   * Removes `dx` pixels from the left and right sides, and then `dy` pixels from the top and bottom. Negative values
   * grow the region.
   */
  shrink(dx: number, dy: number): this {
    const amountX = within(dx, 'dx', -MAX_EXTENT, MAX_EXTENT);
    const amountY = within(dy, 'dy', -MAX_EXTENT, MAX_EXTENT);
    this.#shrinkAlong(1, 0, amountX);
    this.#shrinkAlong(0, 1, amountY);
    return this;
  }

  /** Returns true if the pixel at `x`, `y` is in the region. */
  contains(x: number, y: number): boolean {
    const column = whole(x, 'x');
    return countEdgesUpTo(edgesAt(this.bands, whole(y, 'y')), column) % 2 === 1;
  }

  /**
   * Returns `in` if the region contains the whole rectangle, `part` if it contains some of it, and otherwise `out`.
   * An empty rectangle is always `out`.
   */
  rectIn(rectangle: Rectangle): 'in' | 'out' | 'part' {
    const box = Region.rectangle(rectangle);
    const shared = this.copy().intersect(box);
    return shared.isEmpty() ? 'out' : shared.equal(box) ? 'in' : 'part';
  }

  /** Returns true if both regions contain the same pixels. */
  equal(other: Region): boolean {
    const otherBands = bandsOf(other, 'other');
    return (
      this.bands.length === otherBands.length &&
      this.bands.every(
        ({ top, bottom, edges }, i) =>
          top === otherBands[i].top &&
          bottom === otherBands[i].bottom &&
          sameEdges(edges, otherBands[i].edges),
      )
    );
  }

  /** Returns true if the region contains no pixels. */
  isEmpty(): boolean {
    return !this.bands.length;
  }

  /** Returns the smallest rectangle that contains the region. For an empty region, all four values are 0. */
  getClipbox(): Rectangle {
    if (this.isEmpty()) return { x: 0, y: 0, width: 0, height: 0 };
    const { bands } = this;
    const x = bands.reduce((min, { edges }) => Math.min(min, edges[0]), Infinity);
    const right = bands.reduce((max, { edges }) => Math.max(max, edges[edges.length - 1]), -Infinity);
    return { x, y: bands[0].top, width: right - x, height: bands[bands.length - 1].bottom - bands[0].top };
  }

  /** Returns the region as rectangles that do not overlap, sorted from top to bottom and from left to right. */
  rectangles(): Rectangle[] {
    return this.bands.flatMap(({ top, bottom, edges }) =>
      edges.flatMap((x, i) => (i % 2 ? [] : { x, y: top, width: edges[i + 1] - x, height: bottom - top })),
    );
  }

  /** Shrinks along one axis by intersecting shifted copies of the region. To grow, it unites them instead. */
  #shrinkAlong(x: number, y: number, amount: number): void {
    const distance = Math.abs(amount);
    // Each step doubles the number of shifts that are included.
    for (let done = 0, step; (step = Math.min(done + 1, 2 * distance - done)); done += step)
      this[amount < 0 ? 'union' : 'intersect'](this.copy().offset(x * step, y * step));
    this.offset(-x * distance, -y * distance);
  }

  #combine(other: Region, operation: SetOperation): this {
    this.bands = combineBands(this.bands, bandsOf(other, 'other'), operation);
    return this;
  }
}
