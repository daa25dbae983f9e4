import { clamp, type Rectangle } from '../measures.js';

/** Something that moves, and where it was a tick ago, so that a view can draw it in between. */
export interface MovingObject extends Rectangle {
  lastX: number;
  lastY: number;
}

export function savePosition(object: MovingObject): void {
  object.lastX = object.x;
  object.lastY = object.y;
}

export interface Ball extends MovingObject {
  /** The direction, as in the article: the two magnitudes add up to 100. */
  dx: number;
  dy: number;
  /** What a moving pad has added to the level's speed. */
  boost: number;
  /** While it rests on the pad: how far from the pad's centre. */
  padOffset: number | null;
}

export function newBall(x: number, y: number, size: number): Ball {
  return {
    x,
    y,
    lastX: x,
    lastY: y,
    width: size,
    height: size,
    dx: 0,
    dy: -100,
    boost: 0,
    padOffset: null,
  };
}

/** Sets the sideways share, at most `maxDx`; the rest goes on up or down as before. */
export function steer(ball: Ball, dx: number, maxDx: number): void {
  ball.dx = clamp(dx, -maxDx, maxDx);
  ball.dy = Math.sign(ball.dy) * (100 - Math.abs(ball.dx));
}

/** The sideways share that sends a ball from one centre to the other. */
export function dxTowards(from: Rectangle, to: Rectangle): number {
  const across = to.x + to.width / 2 - from.x - from.width / 2;
  const along = to.y + to.height / 2 - from.y - from.height / 2;
  return (100 * across) / (Math.abs(across) + Math.abs(along) || 1);
}
