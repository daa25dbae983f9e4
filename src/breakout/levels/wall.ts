import { effort, BUILT_CELL_COST, LISTED_CELL_COST, SEARCHED_CELL_COST, WALL_COST } from '../effort.js';
import { grown, overlaps, type Rectangle } from '../measures.js';
import { fullHits, isExplosive, isSteel, type Brick } from './brick.js';
import type { Grid } from './grid.js';
import type { Level } from './level-text.js';
import { reachableBricks, type Field } from './reach.js';

export type { Brick } from './brick.js';

/** The number of hits that steel can take once it has started to crumble. */
export const WEAK_STEEL_HITS = 3;

/** The bricks of one level. They are stored by cell, so finding those near a ball is equally fast in any wall. */
export class Wall {
  readonly title: string;
  readonly hasSteel: boolean;
  /** In classic mode, a ball that moves this far in one tick may jump over steel. */
  readonly jumpOverSteel: number;
  /** The breakable bricks that no ball can reach, because steel surrounds them. */
  readonly walledIn = new Set<Brick>();
  /** The number of bricks that the wall started with if it shows a text or an image, and otherwise 0. */
  readonly squareBrickCount: number;
  breakableCount = 0;
  /** The number of hits that the breakable bricks have taken. */
  hitsTaken = 0;
  readonly #grid: Grid;
  readonly #cells: (Brick | null)[][];
  #standing: Brick[] | null = null;
  #lastFound: { fraction: number; brick: Brick } | null = null;

  constructor({ title, rows, colors, lettering }: Level, grid: Grid, field: Field) {
    // Without the tiny addition, an edge that should fall on a whole pixel could round down to the pixel before.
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
    // A ball can jump straight over a cell, or between two cells that meet at a corner.
    this.jumpOverSteel = Math.min(grid.cellWidth, grid.cellHeight, 2 * (field.ballSize - grid.gap));
    effort.units += WALL_COST + BUILT_CELL_COST * rows.length * rows[0].length;
    if (this.hasSteel) this.#findWalledIn(field);
  }

  /** The number of breakable bricks that a ball or an explosion can reach. */
  get reachableCount(): number {
    return this.breakableCount - this.walledIn.size;
  }

  get standing(): Brick[] {
    if (!this.#standing) effort.units += LISTED_CELL_COST * this.#cells.length * this.#cells[0].length;
    return (this.#standing ??= this.#cells.flat().filter((brick): brick is Brick => !!brick?.hitsLeft));
  }

  /** The standing bricks that overlap `area`, in the article's order: top row first, and right to left. */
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
        effort.units += SEARCHED_CELL_COST;
        const brick = cells[row][column];
        if (brick?.hitsLeft && overlaps(brick, area)) found.push(brick);
      }
    }
    return found;
  }

  /** The breakable bricks in the eight cells around a brick. */
  around(brick: Brick): Brick[] {
    return this.within(grown(brick, this.#grid.gap + 1)).filter((each) => each !== brick && !isSteel(each));
  }

  /** Finds a breakable brick. The search starts `fraction` (0 to 1) of the way through the wall, and wraps around. */
  breakableFrom(fraction: number): Brick | undefined {
    // Bricks are never added, so the last answer is still right as long as its brick stands.
    if (this.#lastFound?.fraction === fraction && this.#lastFound.brick.hitsLeft)
      return this.#lastFound.brick;
    const columns = this.#cells[0].length;
    const count = this.#cells.length * columns;
    for (let step = 0; step < count; step++) {
      effort.units += SEARCHED_CELL_COST;
      const cell = (Math.floor(fraction * count) + step) % count;
      const brick = this.#cells[Math.floor(cell / columns)][cell % columns];
      if (!brick?.hitsLeft || isSteel(brick)) continue;
      this.#lastFound = { fraction, brick };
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

  /** Makes the steel breakable. After that, no brick counts as walled in. */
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
