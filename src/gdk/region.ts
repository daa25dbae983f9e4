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

/** A polygon's region is cut to X's 16-bit coordinates, which bounds its rows. */
const REACH = 2 ** 15;

export function bandsOf(region: Region, name: string): Bands {
  return region?.bands ?? refuse(name, 'a Region', region);
}

/** A set of pixels. `new Region()` is empty. */
export class Region {
  /** @internal */
  bands: Bands = [];

  static rectangle(rectangle: Rectangle): Region {
    const region = new Region();
    region.bands = bandsOfRectangle(wholeRectangle(rectangle, 'rectangle'));
    return region;
  }

  static polygon(points: readonly Point[], rule: FillRule = 'even-odd'): Region {
    const rows = new Map<number, number[]>();
    const span = (y: number, from: number, to: number): void => {
      const left = Math.max(from, -REACH);
      const right = Math.min(to, REACH);
      if (left >= right || y < -REACH || y >= REACH) return;
      const edges = rows.get(y) ?? [];
      rows.set(y, edges);
      if (edges.at(-1) === left) edges[edges.length - 1] = right;
      else edges.push(left, right);
    };
    fillPolygon(
      { left: -REACH, top: -REACH, right: REACH, bottom: REACH, span },
      wholeCoordinates(points, 'points'),
      oneOf(rule, 'rule', ['even-odd', 'winding']),
    );
    const bands: Band[] = [];
    for (const [y, edges] of rows) appendBand(bands, y, y + 1, edges);
    const region = new Region();
    region.bands = bands;
    return region;
  }

  copy(): Region {
    const region = new Region();
    region.bands = this.bands;
    return region;
  }

  union(other: Region): this {
    return this.#combine(other, (mine, theirs) => mine || theirs);
  }

  unionWithRect(rectangle: Rectangle): this {
    return this.union(Region.rectangle(rectangle));
  }

  intersect(other: Region): this {
    return this.#combine(other, (mine, theirs) => mine && theirs);
  }

  subtract(other: Region): this {
    return this.#combine(other, (mine, theirs) => mine && !theirs);
  }

  xor(other: Region): this {
    return this.#combine(other, (mine, theirs) => mine !== theirs);
  }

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

  /** Takes `dx` pixels off the left and the right, then `dy` off the top and the bottom. Less than 0 grows it. */
  shrink(dx: number, dy: number): this {
    const across = within(dx, 'dx', -MAX_EXTENT, MAX_EXTENT);
    const down = within(dy, 'dy', -MAX_EXTENT, MAX_EXTENT);
    this.#shrinkAlong(1, 0, across);
    this.#shrinkAlong(0, 1, down);
    return this;
  }

  contains(x: number, y: number): boolean {
    const column = whole(x, 'x');
    return countEdgesUpTo(edgesAt(this.bands, whole(y, 'y')), column) % 2 === 1;
  }

  /** Whether all of the rectangle is in the region, none of it, or a part. An empty one is out. */
  rectIn(rectangle: Rectangle): 'in' | 'out' | 'part' {
    const box = Region.rectangle(rectangle);
    const shared = this.copy().intersect(box);
    return shared.isEmpty() ? 'out' : shared.equal(box) ? 'in' : 'part';
  }

  /** Whether both hold the same pixels. */
  equal(other: Region): boolean {
    const theirs = bandsOf(other, 'other');
    return (
      this.bands.length === theirs.length &&
      this.bands.every(
        ({ top, bottom, edges }, i) =>
          top === theirs[i].top && bottom === theirs[i].bottom && sameEdges(edges, theirs[i].edges),
      )
    );
  }

  isEmpty(): boolean {
    return !this.bands.length;
  }

  /** The smallest rectangle that holds the region. */
  getClipbox(): Rectangle {
    if (this.isEmpty()) return { x: 0, y: 0, width: 0, height: 0 };
    const { bands } = this;
    const x = bands.reduce((least, { edges }) => Math.min(least, edges[0]), Infinity);
    const right = bands.reduce((most, { edges }) => Math.max(most, edges[edges.length - 1]), -Infinity);
    return { x, y: bands[0].top, width: right - x, height: bands[bands.length - 1].bottom - bands[0].top };
  }

  /** Rectangles that do not overlap, top to bottom and left to right. */
  rectangles(): Rectangle[] {
    return this.bands.flatMap(({ top, bottom, edges }) =>
      edges.flatMap((x, i) => (i % 2 ? [] : { x, y: top, width: edges[i + 1] - x, height: bottom - top })),
    );
  }

  /** What is in all of the region's shifts by up to `amount` each way; or, to grow, in any of them. */
  #shrinkAlong(x: number, y: number, amount: number): void {
    const reach = Math.abs(amount);
    // Each step doubles the number of shifts that are in.
    for (let done = 0, step; (step = Math.min(done + 1, 2 * reach - done)); done += step)
      this[amount < 0 ? 'union' : 'intersect'](this.copy().offset(x * step, y * step));
    this.offset(-x * reach, -y * reach);
  }

  #combine(other: Region, keeps: SetOperation): this {
    this.bands = combineBands(this.bands, bandsOf(other, 'other'), keeps);
    return this;
  }
}
