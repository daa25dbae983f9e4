import { overlaps } from '../../breakout/measures.js';
import type { Wall } from '../../breakout/levels/wall.js';
import type { Happening, World } from '../../breakout/world.js';
import type { Drawable } from '../../gdk/drawable.js';
import { GC } from '../../gdk/gc.js';
import type { Rectangle } from '../../gdk/geometry.js';
import { Backdrop, colorOf, SHADOW } from './backdrop.js';
import { isSamePiece, piecesOf, type Piece } from './pieces.js';
import { Sparks } from './sparks.js';
import { drawSprite, Sprites, type Look } from './sprites.js';

/** Past this many changes between two pictures, one full repaint is the cheaper. */
const MOST_DIRTY_AREAS = 500;

/** Draws a game on a window in one look, and each time only what changed. */
export class FieldPainter {
  readonly look: Look;
  readonly sparks = new Sparks();
  readonly #window: Drawable;
  readonly #backdrop: Backdrop;
  readonly #sprites: Sprites;
  readonly #gc: GC;
  #shownWall: Wall | null = null;
  #shownPieces: Piece[] = [];
  /** Where the backdrop must be painted again. */
  #dirty: Rectangle[] = [];

  constructor(window: Drawable, look: Look) {
    this.look = look;
    this.#window = window;
    this.#backdrop = new Backdrop(window, look);
    this.#sprites = new Sprites(look);
    this.#gc = new GC(window);
  }

  invalidate(area: Rectangle): void {
    if (this.#dirty.length < MOST_DIRTY_AREAS) this.#dirty.push(area);
    else this.#shownWall = null;
  }

  hear(happening: Happening, withSparks: boolean): void {
    const { palette } = this.look;
    if (happening.type === 'ball-fell' && withSparks) this.sparks.burst(happening.ball, palette.ball, 0.35);
    if (happening.type === 'level-complete' && withSparks) this.#throwConfetti();
    if (happening.type !== 'brick-hit') return;
    const { brick } = happening;
    this.invalidate({ x: brick.x, y: brick.y, width: brick.width + SHADOW, height: brick.height + SHADOW });
    if (!brick.hitsLeft && withSparks) this.sparks.burst(brick, colorOf(brick, palette));
  }

  draw(world: World, blend: number): void {
    const { width, height } = this.#window;
    const pieces = [...piecesOf(world, blend, this.#sprites, this.look.palette), ...this.sparks.pieces()];
    const shown = this.#shownPieces;
    const dirty =
      world.wall === this.#shownWall
        ? this.#dirty.concat(shown.filter((piece, index) => !isSamePiece(piece, pieces[index])))
        : [{ x: 0, y: 0, width, height }];
    for (const area of dirty) this.#backdrop.paint(world.wall, area);
    for (const [index, piece] of pieces.entries()) {
      if (isSamePiece(piece, shown[index]) && !dirty.some((area) => overlaps(area, piece))) continue;
      this.#drawPiece(piece);
      // It is drawn whole, so whatever lies over it must be drawn again too.
      dirty.push(piece);
    }
    this.#shownWall = world.wall;
    this.#shownPieces = pieces;
    this.#dirty = [];
  }

  #throwConfetti(): void {
    const { width, height } = this.#window;
    const { red, yellow, green, cyan, purple } = this.look.palette;
    for (const pixel of [red, yellow, green, cyan, purple])
      this.sparks.burst({ x: 0, y: height / 3, width, height: height / 4 }, pixel, 0.5, 2.5);
  }

  #drawPiece({ x, y, width, height, paint }: Piece): void {
    if (typeof paint !== 'number') return drawSprite(this.#window, this.#gc, paint, x, y);
    this.#gc.setClipMask(null);
    this.#gc.setForeground({ pixel: paint });
    this.#window.drawRectangle(this.#gc, true, x, y, width, height);
  }
}
