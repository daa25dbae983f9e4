import { dxTowards, steer, type Ball } from './ball.js';
import type { World } from '../world.js';

const AIM_CHANCE = 0.75;
const MIN_DX = 4;

/**
 * Changes the angle of a bounce when no brick has been hit for a long time. Usually it aims the ball at a brick, so
 * that the last bricks do not take for ever. Otherwise it picks a random angle, so that no path repeats endlessly.
 *
 * @param awayX The horizontal direction that the ball must keep, as -1 or 1. With 0, either direction is allowed.
 */
export function nudgeBall(world: World, ball: Ball, awayX = Math.sign(ball.dx)): void {
  const { random, motion } = world;
  if (world.distanceSinceBrickHit < world.tuning.nudgeDistance * world.rules.height) return;
  const brick = random() < AIM_CHANCE && world.wall.breakableFrom(random());
  const isAhead = brick && (brick.y - ball.y) * ball.dy > 0;
  const aimed = isAhead ? dxTowards(ball, brick) : NaN;
  const jogged = ball.dx + (random() - 0.5) * 30;
  const dx = aimed * awayX >= 0 ? aimed : jogged;
  steer(ball, awayX ? awayX * Math.max(Math.abs(dx), MIN_DX) : dx, motion.maxDx);
}
