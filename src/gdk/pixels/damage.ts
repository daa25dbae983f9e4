import type { Rectangle } from '../geometry.js';

const TILE_SHIFT = 4;
/** Presenting one more rectangle costs at least as much as presenting this many more pixels. */
const PIXELS_PER_RECTANGLE = 4096;
/** Marking a box costs about as much as presenting this many pixels. */
const PIXELS_PER_MARK = 64;
/** A mark on a fresh tile counts for two tiles: once half of a box is damaged, all of it is presented as soon. */
const PIXELS_PER_FRESH_MARK = 2 << (2 * TILE_SHIFT);

/** The first row or column of tiles that lies wholly past an edge. */
const tileBeyond = (edge: number): number => (edge + (1 << TILE_SHIFT) - 1) >> TILE_SHIFT;

/** Which parts of a window were drawn on, in 16-pixel tiles. */
export class Damage {
  readonly #columns: number;
  /**
   * A box is marked at its four corners only, so marking costs the same at any size. The sum of all that lies
   * above and left of a tile, itself included, is the number of boxes on that tile.
   */
  readonly #corners: Int32Array;
  readonly #onFirst: () => void;
  // The box around all damage; `right` is 0 while there is none.
  #left = 0;
  #top = 0;
  #right = 0;
  #bottom = 0;
  /** What marking has cost so far, in pixels presented. */
  #spent = 0;
  /** All of that box is marked, so nothing inside it needs marking. */
  #isSolid = false;

  constructor(width: number, height: number, onFirst: () => void) {
    this.#columns = (width >> TILE_SHIFT) + 2;
    this.#corners = new Int32Array(this.#columns * ((height >> TILE_SHIFT) + 2));
    this.#onFirst = onFirst;
  }

  /** Marks a box that is not empty and lies inside the window. */
  add(left: number, top: number, right: number, bottom: number): void {
    if (
      this.#isSolid &&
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
      this.#onFirst();
    }
    if (left < this.#left) this.#left = left;
    if (top < this.#top) this.#top = top;
    if (right > this.#right) this.#right = right;
    if (bottom > this.#bottom) this.#bottom = bottom;
    this.#spent += this.#mark(left, top, right, bottom) ? PIXELS_PER_MARK : PIXELS_PER_FRESH_MARK;
    const area = (this.#right - this.#left) * (this.#bottom - this.#top);
    this.#isSolid = this.#spent > area || (right - left) * (bottom - top) === area;
    if (this.#isSolid) this.#mark(this.#left, this.#top, this.#right, this.#bottom);
  }

  /** Gives what its first corner held before. */
  #mark(left: number, top: number, right: number, bottom: number): number {
    const corners = this.#corners;
    const first = left >> TILE_SHIFT;
    const beyond = tileBeyond(right);
    const upper = (top >> TILE_SHIFT) * this.#columns;
    const lower = tileBeyond(bottom) * this.#columns;
    corners[upper + beyond]--;
    corners[lower + first]--;
    corners[lower + beyond]++;
    return corners[upper + first]++;
  }

  /** Rectangles that cover the damage and do not overlap; it is then forgotten. */
  take(): Rectangle[] {
    const corners = this.#corners;
    const left = this.#left;
    const top = this.#top;
    const right = this.#right;
    const bottom = this.#bottom;
    const box = { x: left, y: top, width: right - left, height: bottom - top };
    const wasSolid = this.#isSolid;
    this.#right = this.#bottom = this.#spent = 0;
    this.#isSolid = false;
    if (wasSolid) {
      corners.fill(0, (top >> TILE_SHIFT) * this.#columns, (tileBeyond(bottom) + 1) * this.#columns);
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
        // Summing downwards as it goes leaves nothing behind: every box's lower corners cancel its upper ones.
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
    const isScattered = right && rectangles.length * PIXELS_PER_RECTANGLE > box.width * box.height;
    return isScattered ? [box] : rectangles;
  }
}
