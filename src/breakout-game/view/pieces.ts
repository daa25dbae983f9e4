import { lastBricks } from '../../breakout/damage/level-end.js';
import type { MovingObject } from '../../breakout/motion/ball.js';
import { GUN_INSET } from '../../breakout/power-ups/laser.js';
import { effectMsOf } from '../../breakout/power-ups/power-ups.js';
import type { Pad, World } from '../../breakout/world.js';
import type { Rectangle } from '../../gdk/geometry.js';
import { mix, type Palette } from './palette.js';
import { POWER_UP_COLORS, type Sprite, type Sprites } from './sprites.js';

const TIMER_WIDTH = 32;
const TIMER_PITCH = 56;
const MIN_SHOWN_COMBO = 3;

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

export function block(paint: number, x: number, y: number, width: number, height = width): Piece {
  return { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height), paint };
}

/** An outline two pixels thick, `margin` outside a rectangle. */
export function frameRound({ x, y, width, height }: Rectangle, margin: number, paint: number): Piece[] {
  const [left, top, across, down] = [x - margin, y - margin, width + 2 * margin, height + 2 * margin].map(
    Math.round,
  );
  return [
    block(paint, left, top, across, 2),
    block(paint, left, top + down - 2, across, 2),
    block(paint, left, top, 2, down),
    block(paint, left + across - 2, top, 2, down),
  ];
}

/** Block letters, centred on `x`, as far as the field's width allows. */
export function textPieces(letters: Sprite[], x: number, y: number, fieldWidth: number): Piece[] {
  const gap = letters[0].pixmap.height / 5;
  const width = letters.reduce((sum, { pixmap }) => sum + pixmap.width + gap, -gap);
  let left = Math.max(0, Math.min(x - width / 2, fieldWidth - width));
  return letters.map((letter) => {
    const piece = spriteAt(letter, left, y);
    left += piece.width + gap;
    return piece;
  });
}

/** Shows a quest's combo under the wall, with its multiplier and a bar for the time left. It grows with the multiplier. */
function comboPieces(world: World, sprites: Sprites, palette: Palette): Piece[] {
  const { quest, combo, multiplier, msSinceBrickHit, rules } = world;
  if (!quest || combo < MIN_SHOWN_COMBO) return [];
  const heat = [palette.ball, palette.cyan, palette.green, palette.yellow, palette.orange][
    (multiplier - 1) % 5
  ];
  const color = mix(palette.background, heat, 0.5 + 0.07 * multiplier);
  const scale = 3 + multiplier;
  const [x, y] = [rules.width / 2, Math.round(rules.height * 0.62)];
  const line = (text: string, size: number, top: number): Piece[] =>
    textPieces(
      [...text].map((sign) => sprites.letter(sign, color, size)),
      x,
      top,
      rules.width,
    );
  const reach = Math.ceil(15 * (1 - msSinceBrickHit / quest.comboHoldsMs));
  const below = y + 5 * scale + 5;
  return [
    ...line(`${combo}`, scale, y),
    ...(multiplier > 1 ? line(`X${multiplier}`, 3, below) : []),
    block(color, x - 2 * reach, below + (multiplier > 1 ? 20 : 0), 4 * reach, 3),
  ];
}

/** Interpolates between an object's previous position, at a `blend` of 0, and its current position, at 1. */
export function placeOf({ x, y, lastX, lastY }: MovingObject, blend: number): [number, number] {
  return [lastX + (x - lastX) * blend, lastY + (y - lastY) * blend];
}

/** The ball's colour shows what it will do to a brick. */
export function ballColorOf({ effectsMs, piercesLeft }: World, palette: Palette): number {
  return effectsMs.has('bomb')
    ? palette.red
    : effectsMs.has('pierce') || piercesLeft
      ? palette.orange
      : palette.ball;
}

/** Shows each active power-up under the pad, with its icon and a bar for the time left. */
function timerPieces(world: World, sprites: Sprites, palette: Palette): Piece[] {
  const { effectsMs, rules } = world;
  return [...effectsMs].flatMap(([kind, leftMs], index) => {
    const [x, y] = [
      4 + index * Math.min(TIMER_PITCH, Math.floor(rules.width / effectsMs.size)),
      rules.height - 9,
    ];
    const width = Math.ceil((TIMER_WIDTH * leftMs) / effectMsOf(world, kind));
    const bar = { x: x + 16, y: y + 2, width, height: 4, paint: palette[POWER_UP_COLORS[kind]] };
    return [spriteAt(sprites.badge(kind), x, y), bar];
  });
}

/** The pieces that are drawn behind the ball. */
export function groundPieces(world: World, sprites: Sprites, palette: Palette): Piece[] {
  return [
    ...(world.hasNet ? [spriteAt(sprites.net(world.net.width), 0, world.net.y)] : []),
    ...comboPieces(world, sprites, palette),
    ...lastBricks(world).flatMap((brick) => frameRound(brick, 4, palette.cyan)),
  ];
}

/** The pad, the balls and everything else that the rules move, from back to front. */
export function movingPieces(
  world: World,
  pad: Pad,
  blend: number,
  sprites: Sprites,
  palette: Palette,
): Piece[] {
  const { balls, drops, shots, effectsMs, perks } = world;
  const place = (mover: MovingObject, sprite: Sprite, isCentered = true): Piece => {
    const [x, y] = placeOf(mover, blend);
    const { width, height } = sprite.pixmap;
    return spriteAt(
      sprite,
      x + (mover.width - width) / 2,
      y + (isCentered ? (mover.height - height) / 2 : 0),
    );
  };
  const [padX] = placeOf(pad, blend);
  const guns = [
    ...(effectsMs.has('laser') ? [GUN_INSET + 1, pad.width - GUN_INSET - 1] : []),
    ...(perks.cannon ? [pad.width / 2] : []),
  ];
  const beam = mix(palette.purple, palette.ball, 0.4);
  const ball = sprites.ball(ballColorOf(world, palette), world.rules.ballSize);
  return [
    // The pad's sprite is aligned at the top, because the ball bounces there however tall the sprite is.
    place(pad, sprites.pad(pad.width, effectsMs.has('sticky')), false),
    ...guns.map((offset) => block(beam, padX + offset - 2, pad.y - 4, 4, 6)),
    ...timerPieces(world, sprites, palette),
    ...shots.map((shot) => block(beam, ...placeOf(shot, blend), shot.width, shot.height)),
    ...drops.map((drop) => place(drop, sprites.capsule(drop))),
    ...balls.map((each) => place(each, ball)),
  ];
}
