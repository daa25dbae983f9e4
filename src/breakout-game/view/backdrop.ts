import { grown } from '../../breakout/measures.js';
import type { World } from '../../breakout/world.js';
import type { Drawable } from '../../gdk/drawable.js';
import { GC } from '../../gdk/gc.js';
import type { Rectangle } from '../../gdk/geometry.js';
import { PlainPixmap as Pixmap } from '../../gdk/plain-pixmap.js';
import { GROUND_MOTIFS } from './art.js';
import { colorOf, LEAST_DETAILED, paintBrick, type Fill } from './bricks.js';
import { BLACK, mix, type ColorName, type Palette } from './palette.js';
import type { Look } from './sprites.js';

/** How far a brick's shadow falls to the right and down. Nothing else of it lies farther out. */
export const REACH = 4;
const RIM = 2;
const LEAST_CONTRAST = 64;
const TILE = 40;
/** There is one more of these than of motifs, so the same two seldom meet. The first level has the page's colour. */
const TINTS: ColorName[] = ['background', 'blue', 'purple', 'green', 'red', 'cyan'];

const standsOut = (pixel: number, ground: number): boolean =>
  [0, 8, 16].some((shift) => Math.abs(((pixel >> shift) & 255) - ((ground >> shift) & 255)) > LEAST_CONTRAST);

const groundColorOf = (palette: Palette, level: number): number =>
  mix(palette.background, palette[TINTS[(level - 1) % TINTS.length]], 0.11);

/** A faint lattice of the level's motif, with dots between. */
function groundTile(palette: Palette, level: number): Pixmap {
  const ground = groundColorOf(palette, level);
  const tile = new Pixmap(TILE, TILE);
  const gc = new GC(tile, { foreground: ground });
  tile.drawRectangle(gc, true, 0, 0, TILE, TILE);
  gc.setForeground(mix(ground, palette.ball, 0.07));
  for (const [y, row] of GROUND_MOTIFS[(level - 1) % GROUND_MOTIFS.length].split(' ').entries())
    for (const { index } of row.matchAll(/#/g)) tile.drawRectangle(gc, true, 7 + 2 * index, 7 + 2 * y, 2, 2);
  tile.drawRectangle(gc, true, 29, 29, 2, 2);
  return tile;
}

/** What stands still: the ground and the bricks. It keeps their picture, so wiping a moving thing is one copy. */
export class Backdrop {
  readonly #picture: Pixmap;
  readonly #look: Look;
  readonly #gc: GC;
  readonly #copier: GC;
  #tiledLevel = 0;

  constructor(width: number, height: number, look: Look) {
    this.#picture = new Pixmap(width, height);
    this.#look = look;
    this.#gc = new GC(this.#picture);
    this.#copier = new GC(this.#picture);
  }

  copyTo(window: Drawable, { x, y, width, height }: Rectangle): void {
    window.drawPixmap(this.#copier, this.#picture, x, y, x, y, width, height);
  }

  paint({ wall, level }: World, area: Rectangle): void {
    const { palette, classic } = this.#look;
    const gc = this.#gc;
    if (level !== this.#tiledLevel) gc.setTile(groundTile(palette, (this.#tiledLevel = level)));
    gc.setClipRectangle(area);
    gc.setFill(classic ? 'solid' : 'tiled');
    this.#fill(palette.background, area.x, area.y, area.width, area.height);
    gc.setFill('solid');
    const bricks = wall.within(grown(area, REACH));
    const ground = classic ? palette.background : groundColorOf(palette, level);
    for (const { x, y, width, height } of classic ? [] : bricks) {
      if (Math.min(width, height) >= LEAST_DETAILED)
        this.#fill(mix(ground, BLACK, 0.3), x + REACH, y + REACH, width, height);
    }
    // A black logo keeps its colour on a dark field, and gets a rim, as a sticker has.
    for (const brick of bricks) {
      if (!brick.color || standsOut(colorOf(brick, palette), ground)) continue;
      const { x, y, width, height } = grown(brick, RIM);
      this.#fill(mix(ground, palette.ball, 0.75), x, y, width, height);
    }
    for (const brick of bricks) paintBrick(this.#fill, brick, this.#look);
  }

  readonly #fill: Fill = (pixel, x, y, width, height) => {
    if (width <= 0 || height <= 0) return;
    this.#gc.setForeground(pixel);
    this.#picture.drawRectangle(this.#gc, true, x, y, width, height);
  };
}
