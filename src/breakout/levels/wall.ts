import { COST, effort } from '../effort.js';
import { grown, overlaps, type Rectangle } from '../measures.js';
import { fullHits, isExplosive, isSteel, type Brick } from './brick.js';
import type { Grid } from './grid.js';
import type { Level } from './level-text.js';
import { reachableBricks, type Field } from './reach.js';

export type { Brick } from './brick.js';

/** What steel can take once it starts to give way. */
export const WEAK_STEEL_HITS = 3;

/** One level's bricks, kept by cell so that finding those near a ball costs the same in any wall. */
export class Wall {
  readonly title: string;
  readonly hasSteel: boolean;
  /** A ball that canJumpOverBricks this far in a tick may get past steel. */
  readonly jumpOverSteel: number;
  /** Breakable bricks that steel walls in. */
  readonly walledIn = new Set<Brick>();
  /** How many bricks it had, if it shows a page's text or image; otherwise 0. */
  readonly squareBrickCount: number;
  breakableCount = 0;
  /** Those that breakable bricks have taken. */
  hitsTaken = 0;
  readonly #grid: Grid;
  readonly #cells: (Brick | null)[][];
  #standing: Brick[] | null = null;
  #lastFound: { share: number; brick: Brick } | null = null;

  constructor({ title, rows, colors, lettering }: Level, grid: Grid, field: Field) {
    // The nudge keeps an edge that should fall on a whole pixel from rounding to the one before.
    const xAt = (column: number): number => Math.floor(grid.left + column * grid.cellWidth + 1e-9);
    const yAt = (row: number): number => Math.floor(grid.top + row * grid.cellHeight + 1e-9);
    this.title = title;
    this.#grid = grid;
    this.#cells = rows.map((kinds, row) =>
      Array.from(kinds, (kind, column) => {
        if (kind === '.') return null;
        const [x, y] = [xAt(column), yAt(row)];
        const [width, height] = [xAt(column + 1) - x - grid.gap, yAt(row + 1) - y - grid.gap];
        const brick = { x, y, width, height, kind, hitsLeft: fullHits(kind) };
        return colors?.[kind] ? { ...brick, color: colors[kind] } : brick;
      }),
    );
    this.hasSteel = this.standing.some(isSteel);
    this.breakableCount = this.standing.filter((brick) => !isSteel(brick)).length;
    this.squareBrickCount = lettering ? this.breakableCount : 0;
    // Straight through a cell, or between two that meet at a corner.
    this.jumpOverSteel = Math.min(grid.cellWidth, grid.cellHeight, 2 * (field.ballSize - grid.gap));
    effort.units += COST.wall + COST.builtCell * rows.length * rows[0].length;
    if (this.hasSteel) this.#findWalledIn(field);
  }

  /** Breakable bricks that a ball or an explosion can get to. */
  get reachableCount(): number {
    return this.breakableCount - this.walledIn.size;
  }

  get standing(): Brick[] {
    if (!this.#standing) effort.units += COST.listedCell * this.#cells.length * this.#cells[0].length;
    return (this.#standing ??= this.#cells.flat().filter((brick): brick is Brick => !!brick?.hitsLeft));
  }

  /** The standing bricks that overlap `area`: top row first, and right to left, as the article tries them. */
  within(area: Rectangle): Brick[] {
    const { left, top, cellWidth, cellHeight } = this.#grid;
    const cells = this.#cells;
    const firstRow = Math.max(0, Math.floor((area.y - top) / cellHeight));
    const lastRow = Math.min(cells.length - 1, Math.floor((area.y + area.height + 1 - top) / cellHeight));
    const firstColumn = Math.max(0, Math.floor((area.x - left) / cellWidth));
    const lastColumn = Math.min(
      cells[0].length - 1,
      Math.floor((area.x + area.width + 1 - left) / cellWidth),
    );
    const found: Brick[] = [];
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = lastColumn; column >= firstColumn; column--) {
        effort.units += COST.searchedCell;
        const brick = cells[row][column];
        if (brick?.hitsLeft && overlaps(brick, area)) found.push(brick);
      }
    }
    return found;
  }

  /** The breakable bricks in the eight cells round a brick. */
  around(brick: Brick): Brick[] {
    return this.within(grown(brick, this.#grid.gap + 1)).filter((each) => each !== brick && !isSteel(each));
  }

  /** The first breakable brick from `share` (0 to 1) of the way through the wall, going round if need be. */
  breakableFrom(share: number): Brick | undefined {
    // Bricks only go, so an answer holds while its brick stands.
    if (this.#lastFound?.share === share && this.#lastFound.brick.hitsLeft) return this.#lastFound.brick;
    const columns = this.#cells[0].length;
    const count = this.#cells.length * columns;
    for (let step = 0; step < count; step++) {
      effort.units += COST.searchedCell;
      const cell = (Math.floor(share * count) + step) % count;
      const brick = this.#cells[Math.floor(cell / columns)][cell % columns];
      if (!brick?.hitsLeft || isSteel(brick)) continue;
      this.#lastFound = { share, brick };
      return brick;
    }
    return undefined;
  }

  damage(brick: Brick, hits: number): void {
    (brick as { hitsLeft: number }).hitsLeft -= hits;
    if (!isSteel(brick)) this.hitsTaken += hits;
    if (brick.hitsLeft) return;
    if (!isSteel(brick)) this.breakableCount--;
    this.walledIn.delete(brick);
    this.#standing = null;
  }

  /** From now on steel can be broken, so it walls nothing in. */
  weakenSteel(): void {
    for (const brick of this.standing)
      if (isSteel(brick)) Object.assign(brick, { hitsLeft: WEAK_STEEL_HITS });
    this.walledIn.clear();
  }

  #findWalledIn(field: Field): void {
    const open = new Set(reachableBricks(this.standing, field));
    for (const brick of open) if (isExplosive(brick)) for (const next of this.around(brick)) open.add(next);
    for (const brick of this.standing) if (!isSteel(brick) && !open.has(brick)) this.walledIn.add(brick);
  }
}
