import { grown, overlaps } from '../../breakout/measures.js';
import type { Wall } from '../../breakout/levels/wall.js';
import type { GameEvent, Pad, World } from '../../breakout/world.js';
import type { Drawable } from '../../gdk/drawable.js';
import { GC } from '../../gdk/gc.js';
import type { Rectangle } from '../../gdk/geometry.js';
import type { Size } from '../play/environment.js';
import { Backdrop, SHADOW_OFFSET } from './backdrop.js';
import { Effects } from './effects.js';
import { groundPieces, isSamePiece, movingPieces, type Piece } from './pieces.js';
import { drawSprite, Sprites, type Look } from './sprites.js';

/** With more changed areas than this in one frame, repainting everything is faster. */
const MAX_DIRTY_AREAS = 500;

/** Draws a game on a window with one `Look`. Each frame redraws only what has changed. */
export class FieldPainter {
  readonly look: Look;
  readonly effects: Effects;
  readonly #window: Drawable;
  readonly #backdrop: Backdrop;
  readonly #sprites: Sprites;
  readonly #gc: GC;
  #world: World | null = null;
  #shownShake = 0;
  #shownWall: Wall | null = null;
  #shownPieces: Piece[] = [];
  /** The areas in which the backdrop must be painted again. */
  #dirty: Rectangle[] = [];

  constructor(window: Drawable, { width, height }: Size, look: Look) {
    this.look = look;
    this.#window = window;
    this.#backdrop = new Backdrop(width, height, look);
    this.#sprites = new Sprites(look);
    this.effects = new Effects(look.palette, this.#sprites);
    this.#gc = new GC(window);
  }

  invalidate(area: Rectangle): void {
    if (this.#dirty.length < MAX_DIRTY_AREAS) this.#dirty.push(area);
    else this.#shownWall = null;
  }

  handleEvent(event: GameEvent, hasEffects: boolean): void {
    this.effects.isEnabled = hasEffects;
    if (this.#world) this.effects.handleEvent(event, this.#world);
    const changed =
      event.type === 'brick-hit' ? [event.brick] : event.type === 'steel-crumble' ? event.bricks : [];
    for (const brick of changed) this.invalidate(grown(brick, SHADOW_OFFSET));
  }

  draw(world: World, blend: number, pad: Pad): void {
    const { width, height } = this.#window;
    const { palette } = this.look;
    const pieces = groundPieces(world, this.#sprites, palette).concat(
      this.effects.trailPieces(world, blend),
      movingPieces(world, pad, blend, this.#sprites, palette),
      this.effects.foregroundPieces(world),
    );
    if (this.#shownShake) {
      this.#shift(-this.#shownShake);
      const lost = Math.abs(this.#shownShake);
      this.invalidate({ x: 0, y: this.#shownShake > 0 ? height - lost : 0, width, height: lost });
    }
    const shown = this.#shownPieces;
    const repainted = world.wall === this.#shownWall ? this.#dirty : [{ x: 0, y: 0, width, height }];
    for (const area of repainted) this.#backdrop.paint(world, area);
    const dirty = repainted.concat(shown.filter((piece, index) => !isSamePiece(piece, pieces[index])));
    for (const area of dirty) this.#backdrop.copyTo(this.#window, area);
    for (const [index, piece] of pieces.entries()) {
      if (isSamePiece(piece, shown[index]) && !dirty.some((area) => overlaps(area, piece))) continue;
      this.#drawPiece(piece);
      // The whole piece was drawn, so any later piece that overlaps it must be drawn again too.
      dirty.push(piece);
    }
    this.#shift((this.#shownShake = this.effects.shake));
    this.#world = world;
    this.#shownWall = world.wall;
    this.#shownPieces = pieces;
    this.#dirty = [];
  }

  /**
   * Moves the finished picture for a shake. It is moved back before the next frame is drawn, so a shake costs the
   * same for any number of bricks.
   */
  #shift(down: number): void {
    if (!down) return;
    const { width, height } = this.#window;
    this.#gc.setClipMask(null);
    this.#window.drawPixmap(
      this.#gc,
      this.#window,
      0,
      Math.max(0, -down),
      0,
      Math.max(0, down),
      width,
      height - Math.abs(down),
    );
  }

  #drawPiece({ x, y, width, height, paint }: Piece): void {
    if (typeof paint !== 'number') return drawSprite(this.#window, this.#gc, paint, x, y);
    this.#gc.setClipMask(null);
    this.#gc.setForeground(paint);
    this.#window.drawRectangle(this.#gc, true, x, y, width, height);
  }
}
