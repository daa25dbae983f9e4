import type { Rectangle } from '../geometry.js';

const TILE_SHIFT = 4;

// Costs are measured in pixels that could be copied to the screen in the same time.

/** The least that it costs to copy one more rectangle to the screen. */
const RECTANGLE_COST = 4096;
/** What it costs to mark a box. */
const MARK_COST = 64;
/** Marking a new tile counts as two tiles, because copying a whole box is as fast as copying half of it in parts. */
const NEW_TILE_COST = 2 << (2 * TILE_SHIFT);

/** Returns the first row or column of tiles that is completely past an edge. */
const tileAfter = (edge: number): number => (edge + (1 << TILE_SHIFT) - 1) >> TILE_SHIFT;

/** Tracks which parts of a window have been drawn on and must be copied to the screen, in tiles of 16 by 16 pixels. */
export class Damage {
  readonly #columns: number;
  /**
   * A two-dimensional difference array. A box is marked only at its four corners, so any size costs the same. The
   * number of boxes that cover a tile is the sum of all entries above and to the left of it, including its own.
   */
  readonly #corners: Int32Array;
  readonly #onFirstDamage: () => void;
  // The bounding box of all damage. `right` is 0 while there is no damage.
  #left = 0;
  #top = 0;
  #right = 0;
  #bottom = 0;
  /** The cost of all marking since the last `take`. */
  #cost = 0;
  /** True if the whole bounding box is marked, so that nothing inside it needs to be marked again. */
  #isAllDamaged = false;

  constructor(width: number, height: number, onFirstDamage: () => void) {
    this.#columns = (width >> TILE_SHIFT) + 2;
    this.#corners = new Int32Array(this.#columns * ((height >> TILE_SHIFT) + 2));
    this.#onFirstDamage = onFirstDamage;
  }

  /** Marks a box as damaged. The box must be inside the window and must not be empty. */
  add(left: number, top: number, right: number, bottom: number): void {
    if (
      this.#isAllDamaged &&
      left >= this.#left &&
      top >= this.#top &&
      right <= this.#right &&
      bottom <= this.#bottom
    )
      return;
    this.#grow(left, top, right, bottom);
  }

  #grow(left: number, top: number, right: number, bottom: number): void {
    if (this.#right === 0) {
      this.#left = left;
      this.#top = top;
      this.#onFirstDamage();
    }
    if (left < this.#left) this.#left = left;
    if (top < this.#top) this.#top = top;
    if (right > this.#right) this.#right = right;
    if (bottom > this.#bottom) this.#bottom = bottom;
    this.#cost += this.#mark(left, top, right, bottom) ? MARK_COST : NEW_TILE_COST;
    const area = (this.#right - this.#left) * (this.#bottom - this.#top);
    this.#isAllDamaged = this.#cost > area || (right - left) * (bottom - top) === area;
    if (this.#isAllDamaged) this.#mark(this.#left, this.#top, this.#right, this.#bottom);
  }

  /** Returns the previous entry at the box's top left corner, which is usually 0 for a tile that was not marked yet. */
  #mark(left: number, top: number, right: number, bottom: number): number {
    const corners = this.#corners;
    const first = left >> TILE_SHIFT;
    const beyond = tileAfter(right);
    const upper = (top >> TILE_SHIFT) * this.#columns;
    const lower = tileAfter(bottom) * this.#columns;
    corners[upper + beyond]--;
    corners[lower + first]--;
    corners[lower + beyond]++;
    return corners[upper + first]++;
  }

  /** Returns the damage as rectangles that do not overlap, and resets it. */
  take(): Rectangle[] {
    const corners = this.#corners;
    const left = this.#left;
    const top = this.#top;
    const right = this.#right;
    const bottom = this.#bottom;
    const box = { x: left, y: top, width: right - left, height: bottom - top };
    const wasAllDamaged = this.#isAllDamaged;
    this.#right = this.#bottom = this.#cost = 0;
    this.#isAllDamaged = false;
    if (wasAllDamaged) {
      corners.fill(0, (top >> TILE_SHIFT) * this.#columns, (tileAfter(bottom) + 1) * this.#columns);
      return [box];
    }
    const rectangles: Rectangle[] = [];
    let above: Rectangle[] = [];
    for (let row = top >> TILE_SHIFT; row << TILE_SHIFT < bottom; row++) {
      const y = Math.max(row << TILE_SHIFT, top);
      const height = Math.min((row + 1) << TILE_SHIFT, bottom) - y;
      const runs: Rectangle[] = [];
      for (let column = left >> TILE_SHIFT, boxes = 0, x = 0; (column - 1) << TILE_SHIFT < right; column++) {
        const tile = row * this.#columns + column;
        const change = corners[tile];
        if (!change) continue;
        // Moving each entry down a row also clears the array, because a box's lower corners cancel its upper ones.
        corners[tile + this.#columns] += change;
        corners[tile] = 0;
        if (!boxes) x = Math.max(column << TILE_SHIFT, left);
        if ((boxes += change)) continue;
        const width = Math.min(column << TILE_SHIFT, right) - x;
        let run = above.find((other) => other.x === x && other.width === width);
        if (run) run.height += height;
        else rectangles.push((run = { x, y, width, height }));
        runs.push(run);
      }
      above = runs;
    }
    const isScattered = right && rectangles.length * RECTANGLE_COST > box.width * box.height;
    return isScattered ? [box] : rectangles;
  }
}
