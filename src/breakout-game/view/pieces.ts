import type { Mover } from '../../breakout/motion/ball.js';
import { effectMsOf } from '../../breakout/power-ups/power-ups.js';
import type { World } from '../../breakout/world.js';
import type { Rectangle } from '../../gdk/geometry.js';
import type { Palette } from './palette.js';
import { POWER_UP_COLORS, type Sprite, type Sprites } from './sprites.js';

const TIMER_WIDTH = 32;
const TIMER_PITCH = 56;

/** Something drawn over the backdrop: a sprite, or a block of one colour. */
export interface Piece extends Rectangle {
  paint: Sprite | number;
}

export function isSamePiece(a: Piece, b: Piece | undefined): boolean {
  return a.x === b?.x && a.y === b.y && a.width === b.width && a.height === b.height && a.paint === b.paint;
}

function spriteAt(sprite: Sprite, x: number, y: number): Piece {
  return {
    x: Math.round(x),
    y: Math.round(y),
    width: sprite.pixmap.width,
    height: sprite.pixmap.height,
    paint: sprite,
  };
}

/** Under the pad, each power-up in force has its icon and a bar for its time. */
function timerPieces(world: World, sprites: Sprites, palette: Palette): Piece[] {
  const { effectsMs, rules } = world;
  return [...effectsMs].flatMap(([kind, leftMs], index) => {
    const [x, y] = [4 + index * TIMER_PITCH, rules.height - 9];
    const width = Math.ceil((TIMER_WIDTH * leftMs) / effectMsOf(world, kind));
    const bar = { x: x + 16, y: y + 2, width, height: 4, paint: palette[POWER_UP_COLORS[kind]] };
    return [spriteAt(sprites.badge(kind), x, y), bar];
  });
}

/** All that moves in the rules, from back to front, `blend` of the way from the last tick but one to the last. */
export function piecesOf(world: World, blend: number, sprites: Sprites, palette: Palette): Piece[] {
  const { pad, balls, drops, effectsMs } = world;
  const place = (mover: Mover, sprite: Sprite, isCentered = true): Piece =>
    spriteAt(
      sprite,
      mover.lastX + (mover.x - mover.lastX) * blend + (mover.width - sprite.pixmap.width) / 2,
      mover.lastY +
        (mover.y - mover.lastY) * blend +
        (isCentered ? (mover.height - sprite.pixmap.height) / 2 : 0),
    );
  return [
    // A pad's top is where the ball bounces, however tall its sprite.
    place(pad, sprites.pad(pad.width, effectsMs.has('sticky')), false),
    ...timerPieces(world, sprites, palette),
    ...drops.map((drop) => place(drop, sprites.capsule(drop.kind))),
    ...balls.map((ball) => place(ball, sprites.ball(effectsMs.has('pierce')))),
  ];
}
