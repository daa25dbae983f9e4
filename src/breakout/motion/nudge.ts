import { dxTowards, steer, type Ball } from './ball.js';
import type { World } from '../world.js';

const AIM_CHANCE = 0.75;
const MIN_DX = 4;

/**
 * Changes the angle of a bounce when the ball has long hit nothing: mostly towards a brick, so that the last one
 * is no chore, and otherwise by chance, so that no path repeats for ever.
 * `awayX` is the side that the ball must keep to, or 0 if it may take either.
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
