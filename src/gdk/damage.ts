import type { Rectangle } from './geometry.js';

const TILE_SHIFT = 4;

/** Which parts of a window were drawn on, in 16-pixel tiles: marking costs the same however much is marked. */
export class Damage {
  readonly #columns: number;
  readonly #tiles: Uint8Array;
  readonly #onFirst: () => void;
  // The box around all damage; `right` is 0 while there is none.
  #left = 0;
  #top = 0;
  #right = 0;
  #bottom = 0;

  constructor(width: number, height: number, onFirst: () => void) {
    // A spare, never marked column ends every run of tiles.
    this.#columns = (width >> TILE_SHIFT) + 2;
    this.#tiles = new Uint8Array(this.#columns * ((height >> TILE_SHIFT) + 1));
    this.#onFirst = onFirst;
  }

  /** Marks a box that is not empty and lies inside the window. */
  add(left: number, top: number, right: number, bottom: number): void {
    if (this.#right === 0) {
      this.#left = left;
      this.#top = top;
      this.#bottom = 0;
      this.#onFirst();
    }
    if (left < this.#left) this.#left = left;
    if (top < this.#top) this.#top = top;
    if (right > this.#right) this.#right = right;
    if (bottom > this.#bottom) this.#bottom = bottom;
    const tiles = this.#tiles;
    const first = left >> TILE_SHIFT;
    const last = (right - 1) >> TILE_SHIFT;
    for (let row = top >> TILE_SHIFT; row <= (bottom - 1) >> TILE_SHIFT; row++) {
      const start = row * this.#columns;
      for (let tile = start + first; tile <= start + last; tile++) tiles[tile] = 1;
    }
  }

  /** The damage as rectangles that do not overlap; it is then forgotten. */
  take(): Rectangle[] {
    const tiles = this.#tiles;
    const rectangles: Rectangle[] = [];
    let above: Rectangle[] = [];
    for (let row = this.#top >> TILE_SHIFT; row << TILE_SHIFT < this.#bottom; row++) {
      const start = row * this.#columns;
      const y = Math.max(row << TILE_SHIFT, this.#top);
      const height = Math.min((row + 1) << TILE_SHIFT, this.#bottom) - y;
      const runs: Rectangle[] = [];
      for (let column = this.#left >> TILE_SHIFT; column << TILE_SHIFT < this.#right; column++) {
        if (!tiles[start + column]) continue;
        const x = Math.max(column << TILE_SHIFT, this.#left);
        while (tiles[start + column]) tiles[start + column++] = 0;
        const width = Math.min(column << TILE_SHIFT, this.#right) - x;
        let run = above.find((other) => other.x === x && other.width === width);
        if (run) run.height += height;
        else rectangles.push((run = { x, y, width, height }));
        runs.push(run);
      }
      above = runs;
    }
    this.#right = this.#bottom = 0;
    return rectangles;
  }
}
