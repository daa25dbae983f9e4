import { grown } from '../../breakout/measures.js';
import type { World } from '../../breakout/world.js';
import type { Drawable } from '../../gdk/drawable.js';
import { GC } from '../../gdk/gc.js';
import type { Rectangle } from '../../gdk/geometry.js';
import { PlainPixmap as Pixmap } from '../../gdk/plain-pixmap.js';
import { GROUND_MOTIFS } from './art.js';
import { colorOf, MIN_DETAILED_SIZE, paintBrick, type Fill } from './bricks.js';
import { BLACK, mix, type ColorName, type Palette } from './palette.js';
import type { Look } from './sprites.js';

/** How far a brick's shadow lies to the right of it and below it. No part of a brick is drawn farther out. */
export const SHADOW_OFFSET = 4;
const OUTLINE_WIDTH = 2;
const MIN_CONTRAST = 64;
const TILE_SIZE = 40;
/**
 * The colours that tint the ground, level by level. There is one more tint than there are motifs, so a combination
 * seldom repeats. The first level has the page's own background colour.
 */
const TINTS: ColorName[] = ['background', 'blue', 'purple', 'green', 'red', 'cyan'];

const hasContrast = (pixel: number, ground: number): boolean =>
  [0, 8, 16].some((shift) => Math.abs(((pixel >> shift) & 255) - ((ground >> shift) & 255)) > MIN_CONTRAST);

const groundColorOf = (palette: Palette, level: number): number =>
  mix(palette.background, palette[TINTS[(level - 1) % TINTS.length]], 0.11);

/** Draws the tile that covers the ground: the level's motif and a dot, both faint. */
function groundTile(palette: Palette, level: number): Pixmap {
  const ground = groundColorOf(palette, level);
  const tile = new Pixmap(TILE_SIZE, TILE_SIZE);
  const gc = new GC(tile, { foreground: ground });
  tile.drawRectangle(gc, true, 0, 0, TILE_SIZE, TILE_SIZE);
  gc.setForeground(mix(ground, palette.ball, 0.07));
  for (const [y, row] of GROUND_MOTIFS[(level - 1) % GROUND_MOTIFS.length].split(' ').entries())
    for (const { index } of row.matchAll(/#/g)) tile.drawRectangle(gc, true, 7 + 2 * index, 7 + 2 * y, 2, 2);
  tile.drawRectangle(gc, true, 29, 29, 2, 2);
  return tile;
}

/**
 * The parts of the field that do not move: the ground and the bricks. They are kept in a pixmap, so that erasing a
 * moving object takes only one copy.
 */
export class Backdrop {
  readonly #picture: Pixmap;
  readonly #look: Look;
  readonly #gc: GC;
  readonly #copyGc: GC;
  #tiledLevel = 0;

  constructor(width: number, height: number, look: Look) {
    this.#picture = new Pixmap(width, height);
    this.#look = look;
    this.#gc = new GC(this.#picture);
    this.#copyGc = new GC(this.#picture);
  }

  copyTo(window: Drawable, { x, y, width, height }: Rectangle): void {
    window.drawPixmap(this.#copyGc, this.#picture, x, y, x, y, width, height);
  }

  paint({ wall, level }: World, area: Rectangle): void {
    const { palette, classic } = this.#look;
    const gc = this.#gc;
    if (level !== this.#tiledLevel) gc.setTile(groundTile(palette, (this.#tiledLevel = level)));
    gc.setClipRectangle(area);
    gc.setFill(classic ? 'solid' : 'tiled');
    this.#fill(palette.background, area.x, area.y, area.width, area.height);
    gc.setFill('solid');
    const bricks = wall.within(grown(area, SHADOW_OFFSET));
    const ground = classic ? palette.background : groundColorOf(palette, level);
    for (const { x, y, width, height } of classic ? [] : bricks) {
      if (Math.min(width, height) >= MIN_DETAILED_SIZE)
        this.#fill(mix(ground, BLACK, 0.3), x + SHADOW_OFFSET, y + SHADOW_OFFSET, width, height);
    }
    // A brick with about the colour of the ground gets an outline, so that a black logo shows on a dark field.
    for (const brick of bricks) {
      if (!brick.color || hasContrast(colorOf(brick, palette), ground)) continue;
      const { x, y, width, height } = grown(brick, OUTLINE_WIDTH);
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
