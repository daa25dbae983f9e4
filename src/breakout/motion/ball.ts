import { clamp, type Rectangle } from '../measures.js';

/** Something that moves. It remembers its position of one tick ago, so that the view can draw it in between. */
export interface MovingObject extends Rectangle {
  lastX: number;
  lastY: number;
}

export function savePosition(object: MovingObject): void {
  object.lastX = object.x;
  object.lastY = object.y;
}

export interface Ball extends MovingObject {
  /** The direction of the ball. As in the article, the absolute values of `dx` and `dy` add up to 100. */
  dx: number;
  dy: number;
  /** The speed that hits from a moving pad have added to the level's speed. */
  boost: number;
  /** The ball's distance from the centre of the pad while it rests on the pad, and null while it flies. */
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

/** Sets `dx`, limited to `maxDx`, and adjusts `dy` to match. The ball keeps rising or falling as before. */
export function steer(ball: Ball, dx: number, maxDx: number): void {
  ball.dx = clamp(dx, -maxDx, maxDx);
  ball.dy = Math.sign(ball.dy) * (100 - Math.abs(ball.dx));
}

/** The `dx` that sends a ball from the centre of one rectangle to the centre of another. */
export function dxTowards(from: Rectangle, to: Rectangle): number {
  const across = to.x + to.width / 2 - from.x - from.width / 2;
  const along = to.y + to.height / 2 - from.y - from.height / 2;
  return (100 * across) / (Math.abs(across) + Math.abs(along) || 1);
}
