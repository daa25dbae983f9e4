import { fullHits, isSteel, type Brick } from '../../breakout/levels/brick.js';
import type { Wall } from '../../breakout/levels/wall.js';
import type { Drawable } from '../../gdk/drawable.js';
import { GC } from '../../gdk/gc.js';
import type { Rectangle } from '../../gdk/geometry.js';
import { Pixmap } from '../../gdk/pixmap.js';
import { BLACK, mix, WHITE, type ColorName, type Palette } from './palette.js';
import type { Look } from './sprites.js';

/** How far a brick's shadow falls to the right and down. */
export const SHADOW = 4;
const TILE = 40;
/** Smaller bricks have no room for edges or marks. */
const LEAST_DETAILED = 7;
const PIP = 2;

const BRICK_COLORS: Partial<Record<string, ColorName>> = {
  r: 'red',
  o: 'orange',
  y: 'yellow',
  g: 'green',
  c: 'cyan',
  b: 'blue',
  p: 'purple',
  w: 'white',
  '#': 'steel',
};

/** Bricks of two hits are silver, of three bronze, and of more violet. */
export function colorOf({ kind }: Brick, palette: Palette): number {
  const name = BRICK_COLORS[kind];
  if (name) return palette[name];
  return kind === '2' ? palette.tough : mix(kind === '3' ? palette.orange : palette.purple, BLACK, 0.2);
}

/** A faint lattice of crosses and dots. */
function groundTile({ background, ball }: Palette): Pixmap {
  const tile = new Pixmap(TILE, TILE);
  const gc = new GC(tile, { foreground: { pixel: background } });
  tile.drawRectangle(gc, true, 0, 0, TILE, TILE);
  gc.setForeground({ pixel: mix(background, ball, 0.07) });
  tile.drawRectangle(gc, true, 7, 9, 6, 2);
  tile.drawRectangle(gc, true, 9, 7, 2, 6);
  tile.drawRectangle(gc, true, 29, 29, 2, 2);
  return tile;
}

/** Paints what stands still: the ground and the bricks. */
export class Backdrop {
  readonly #window: Drawable;
  readonly #look: Look;
  readonly #gc: GC;

  constructor(window: Drawable, look: Look) {
    this.#window = window;
    this.#look = look;
    this.#gc = new GC(window, { tile: groundTile(look.palette) });
  }

  paint(wall: Wall, area: Rectangle): void {
    const { palette, classic } = this.#look;
    const gc = this.#gc;
    gc.setClipRectangle(area);
    gc.setFill(classic ? 'solid' : 'tiled');
    this.#fill(palette.background, area.x, area.y, area.width, area.height);
    gc.setFill('solid');
    const bricks = wall.within({
      x: area.x - SHADOW,
      y: area.y - SHADOW,
      width: area.width + SHADOW,
      height: area.height + SHADOW,
    });
    for (const { x, y, width, height } of classic ? [] : bricks) {
      if (Math.min(width, height) < LEAST_DETAILED) continue;
      this.#fill(mix(palette.background, BLACK, 0.3), x + SHADOW, y + SHADOW, width, height);
    }
    for (const brick of bricks) this.#paintBrick(brick);
  }

  #paintBrick(brick: Brick): void {
    const { palette, classic } = this.#look;
    const { x, y, width, height } = brick;
    const hits = fullHits(brick.kind);
    const wear = isSteel(brick) ? 0 : 1 - brick.hitsLeft / hits;
    const color = mix(colorOf(brick, palette), palette.background, wear * 0.45);
    if (Math.min(width, height) < LEAST_DETAILED) return this.#fill(color, x, y, width, height);
    const shade = mix(color, BLACK, 0.32);
    if (classic) {
      this.#fill(color, x, y, width, height);
    } else {
      const light = mix(color, WHITE, 0.45);
      // Lit from the top left, with the corner pixels left out.
      const edge = Math.min(width, height) < 12 ? 1 : 2;
      this.#fill(light, x + 1, y, width - 2, edge);
      this.#fill(light, x, y + 1, edge, height - 2);
      this.#fill(shade, x + 1, y + height - edge, width - 2, edge);
      this.#fill(shade, x + width - edge, y + 1, edge, height - 2);
      this.#fill(color, x + edge, y + edge, width - 2 * edge, height - 2 * edge);
      if (hits === 1 && width > 18 && height > 11) this.#fill(mix(color, WHITE, 0.7), x + 4, y + 4, 6, 2);
    }
    if (hits === 1) return;
    if (isSteel(brick)) this.#paintHatching(brick, shade);
    else this.#paintWear(brick, wear, mix(color, BLACK, 0.7));
  }

  /** Slanted stripes, so that steel differs by more than its colour. */
  #paintHatching({ x, y, width, height }: Brick, pixel: number): void {
    for (let row = 3; row < height - 3; row++) {
      for (let stripe = -(row % 8); stripe < width - 6; stripe += 8) {
        const from = Math.max(stripe, 0);
        this.#fill(pixel, x + 3 + from, y + row, Math.min(stripe + 4, width - 6) - from, 1);
      }
    }
  }

  /** One pip for each hit that is left, and cracks that lengthen with wear. */
  #paintWear({ x, y, width, height, hitsLeft }: Brick, wear: number, pixel: number): void {
    const pip = Math.min(width, height) < 14 ? PIP : 2 * PIP;
    const pipsWidth = hitsLeft * (pip + PIP) - PIP;
    for (let i = 0; i < hitsLeft && pipsWidth < width - 4; i++) {
      this.#fill(
        pixel,
        x + ((width - pipsWidth) >> 1) + i * (pip + PIP),
        y + ((height - pip) >> 1),
        pip,
        pip,
      );
    }
    const length = wear && Math.min(height, width / 2) * (0.45 + wear / 2);
    for (let step = 0; step < length - 1; step++) {
      // Two steps out and one back make a zigzag.
      const across = Math.floor(width / 8 + step / 2 + (step % 5 < 3 ? 0 : -1));
      this.#fill(pixel, x + across, y + step, 2, 1);
      this.#fill(pixel, x + width - across - 2, y + height - 1 - step, 2, 1);
    }
  }

  #fill(pixel: number, x: number, y: number, width: number, height: number): void {
    if (width <= 0 || height <= 0) return;
    this.#gc.setForeground({ pixel });
    this.#window.drawRectangle(this.#gc, true, x, y, width, height);
  }
}
