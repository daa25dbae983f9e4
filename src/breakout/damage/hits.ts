import { isExplosive, isSteel, type Brick } from '../levels/brick.js';
import type { World } from '../world.js';

const POINTS_PER_HIT = 10;
/** Outside a quest, a hit earns extra points for each brick of the combo so far, up to this many bricks. */
const MAX_STREAK = 4;

/** Whether a ball goes through the brick without a bounce. */
export function pierces(world: World, brick: Brick): boolean {
  return (world.effectsMs.has('pierce') || world.piercesLeft > 0) && !isSteel(brick);
}

function applyDamage(world: World, brick: Brick, hits: number): void {
  // Intact steel has `Infinity` hits left, so this does not change it.
  world.wall.damage(brick, hits);
  if (!isSteel(brick)) {
    const streak = world.quest ? 0 : Math.min(world.combo, MAX_STREAK);
    world.distanceSinceBrickHit = world.msSinceBrickHit = 0;
    world.addPoints(POINTS_PER_HIT * (hits + streak) * world.multiplier);
    if (!brick.hitsLeft) world.longestCombo = Math.max(world.longestCombo, ++world.combo);
  }
  if (!brick.hitsLeft) world.bricksBroken++;
  world.events.push({ type: 'brick-hit', brick });
}

/**
 * Damages a brick. If it explodes, it breaks all its neighbours except steel, and explosive neighbours explode too.
 */
export function damageBrick(world: World, brick: Brick, hits: number, explodes = false): void {
  // An explosion in the same tick may already have broken it.
  if (!brick.hitsLeft) return;
  applyDamage(world, brick, hits);
  const { sparkEvery } = world.perks;
  const sparks = sparkEvery && !brick.hitsLeft && world.combo % sparkEvery === 0;
  if (isSteel(brick) || !(explodes || sparks || isExplosive(brick))) return;
  const chain = [brick];
  for (const center of chain) {
    world.events.push({ type: 'explosion', brick: center });
    for (const neighbour of world.wall.around(center)) {
      applyDamage(world, neighbour, neighbour.hitsLeft);
      if (isExplosive(neighbour)) chain.push(neighbour);
    }
  }
}

/** Handles a ball that hits a brick. */
export function hitBrick(world: World, brick: Brick): void {
  const passes = pierces(world, brick);
  if (passes && world.piercesLeft) world.piercesLeft--;
  damageBrick(world, brick, passes ? brick.hitsLeft : 1, world.effectsMs.has('bomb'));
}
