import type { Grid } from './grid.js';
import type { Level } from './level-text.js';
import { overlaps, type Rectangle } from '../measures.js';

export interface Brick extends Readonly<Rectangle> {
  /** Its character in level text: a colour's letter, a digit, or `#`. */
  readonly kind: string;
  /** Infinity if it cannot be broken. */
  readonly hitsLeft: number;
}

export const isSteel = (brick: Brick): boolean => brick.kind === '#';

export const fullHits = (kind: string): number => (kind === '#' ? Infinity : Number(kind) || 1);

/** One level's bricks, kept by cell so that finding those near a ball costs the same in any wall. */
export class Wall {
  readonly title: string;
  readonly hasSteel: boolean;
  /** How many hits clear the whole wall. */
  readonly totalHits: number = 0;
  breakableCount = 0;
  readonly #grid: Grid;
  readonly #cells: (Brick | null)[][];
  #standing: Brick[] | null = null;
  #lastFound: { share: number; brick: Brick } | null = null;

  constructor({ title, rows }: Level, grid: Grid) {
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
        return { x, y, width, height, kind, hitsLeft: fullHits(kind) };
      }),
    );
    this.hasSteel = this.standing.some(isSteel);
    for (const brick of this.standing) {
      if (isSteel(brick)) continue;
      this.breakableCount++;
      this.totalHits += brick.hitsLeft;
    }
  }

  get standing(): Brick[] {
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
        const brick = cells[row][column];
        if (brick?.hitsLeft && overlaps(brick, area)) found.push(brick);
      }
    }
    return found;
  }

  /** The first breakable brick from `share` (0 to 1) of the way through the wall, going round if need be. */
  breakableFrom(share: number): Brick | undefined {
    // Bricks only go, so an answer holds while its brick stands.
    if (this.#lastFound?.share === share && this.#lastFound.brick.hitsLeft) return this.#lastFound.brick;
    const columns = this.#cells[0].length;
    const count = this.#cells.length * columns;
    for (let step = 0; step < count; step++) {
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
    if (brick.hitsLeft) return;
    this.breakableCount--;
    this.#standing = null;
  }
}
