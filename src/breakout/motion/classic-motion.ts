import { hitBrick, pierces } from '../damage/hits.js';
import { openingLevels } from '../levels/levels.js';
import { newBall, steer, type Ball } from './ball.js';
import { clamp, overlaps, SPEED_UNIT_MS } from '../measures.js';
import { nudgeBall } from './nudge.js';
import type { Motion, World } from '../world.js';

const MAX_DX = 90;
const LAUNCH_DX_PER_PAD_SPEED = 5;

/** Rounds as Pascal's `Round` does: a half goes to the nearest even number. */
function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 ? rounded - 1 : rounded;
}

/** Bounces off the first brick that the ball overlaps, on the side that it came from. */
function collideWithBrick(world: World, ball: Ball): void {
  const [brick] = world.wall.within(ball);
  if (!brick) return;
  if (!pierces(world, brick)) {
    const fromBelowOrAbove =
      ball.dy < 0 ? ball.lastY >= brick.y + brick.height : ball.lastY + ball.height <= brick.y;
    const fromASide = ball.dx < 0 ? ball.lastX >= brick.x + brick.width : ball.lastX + ball.width <= brick.x;
    if (fromBelowOrAbove) ball.dy = -ball.dy;
    else if (fromASide) ball.dx = -ball.dx;
    // In the article every brick vanishes when it is hit. Here a brick can survive, so the ball is moved out of it.
    if (brick.hitsLeft > 1) [ball.x, ball.y] = [ball.lastX, ball.lastY];
    if (world.wall.hasSteel) nudgeBall(world, ball);
  }
  hitBrick(world, brick);
}

function collideWithPad(world: World, ball: Ball): void {
  const { pad, rules } = world;
  if (!overlaps(ball, pad) || ball.lastY >= pad.y || ball.dy < 0) return;
  world.bounceOffPad(ball, pad.speed);
  const offCenter = ball.x + (ball.width >> 1) - pad.x - (pad.width >> 1);
  steer(ball, ball.dx + roundToEven((offCenter * rules.padSlope) / 100), MAX_DX);
}

/** The motion of the article's game. It uses whole pixels, and tests for collisions only at the end of a tick. */
export const classicMotion: Motion = {
  tickMs: SPEED_UNIT_MS,
  canJumpOverBricks: true,
  maxDx: MAX_DX,

  ballSpeed({ rules, level }) {
    const { ballSpeed, levelAcceleration, ownLevels } = rules;
    // The ball gets faster only when the page's own levels repeat. In the article it never does.
    const repeats =
      ownLevels.length && Math.floor(Math.max(0, level - 1 - openingLevels(rules).length) / ownLevels.length);
    return ballSpeed + levelAcceleration * repeats;
  },

  serve({ pad, rules }) {
    pad.x = (rules.width - pad.width) >> 1;
    pad.speed = 0;
    pad.target = null;
  },

  launch({ pad, balls, rules }) {
    const ball = newBall(pad.x + (pad.width >> 1), pad.y - 1, rules.ballSize);
    steer(ball, pad.speed * LAUNCH_DX_PER_PAD_SPEED, MAX_DX);
    balls.push(ball);
  },

  movePad(world) {
    const { pad, padSpeed } = world;
    if (pad.target !== null) {
      pad.speed = clamp(Math.round(world.padXFor(pad.target)) - pad.x, -padSpeed, padSpeed);
      if (!pad.speed) pad.target = null;
    }
    const rightmost = world.rules.width - pad.width;
    pad.x = clamp(pad.x + roundToEven(pad.speed), 0, rightmost);
    if (pad.x === 0 || pad.x === rightmost) pad.speed = -pad.speed;
  },

  moveBall(world, ball) {
    const { width, height } = world.rules;
    const speed = world.speedOf(ball);
    // At the article's speeds a ball always moves up or down. A slower ball must not round to a flat path.
    const fall = roundToEven((ball.dy * speed) / 100) || Math.sign(ball.dy);
    ball.x += roundToEven((ball.dx * speed) / 100);
    ball.y += fall;
    world.distanceSinceBrickHit += speed;
    if (ball.x <= 1 || ball.x + ball.width >= width) {
      ball.dx = -ball.dx;
      ball.x = ball.x <= 1 ? 1 : width - ball.width - 1;
      world.events.push({ type: 'wall-bounce' });
    }
    if (ball.y <= 1) {
      ball.dy = -ball.dy;
      ball.y = 1;
      world.events.push({ type: 'wall-bounce' });
    } else if (ball.y + ball.height >= height) {
      return false;
    }
    collideWithPad(world, ball);
    collideWithBrick(world, ball);
    return true;
  },
};
