import { isExplosive, isSteel, type Brick } from '../levels/brick.js';
import type { World } from '../world.js';

const POINTS_PER_HIT = 10;
/** Outside quest, each brick of a combo adds a hit's points to the next, up to this many. */
const LONGEST_STREAK = 4;

/** Whether a ball goes through the brick without a bounce. */
export function pierces(world: World, brick: Brick): boolean {
  return (world.effectsMs.has('pierce') || world.crashes > 0) && !isSteel(brick);
}

function wear(world: World, brick: Brick, hits: number): void {
  // Steel that holds has Infinity left, and keeps it.
  world.wall.damage(brick, hits);
  if (!isSteel(brick)) {
    const streak = world.quest ? 0 : Math.min(world.combo, LONGEST_STREAK);
    world.fruitlessFlight = world.fruitlessMs = 0;
    world.award(POINTS_PER_HIT * (hits + streak) * world.multiplier);
    if (!brick.hitsLeft) world.longestCombo = Math.max(world.longestCombo, ++world.combo);
  }
  if (!brick.hitsLeft) world.bricksBroken++;
  world.happenings.push({ type: 'brick-hit', brick });
}

/** Takes `hits` from a brick. An explosion breaks all round it but steel, and sets off the explosive ones. */
export function damageBrick(world: World, brick: Brick, hits: number, explodes = false): void {
  // An explosion in this same moment may have taken it.
  if (!brick.hitsLeft) return;
  wear(world, brick, hits);
  const { sparkEvery } = world.perks;
  const sparks = sparkEvery && !brick.hitsLeft && world.combo % sparkEvery === 0;
  if (isSteel(brick) || !(explodes || sparks || isExplosive(brick))) return;
  const chain = [brick];
  for (const center of chain) {
    world.happenings.push({ type: 'explosion', brick: center });
    for (const neighbour of world.wall.around(center)) {
      wear(world, neighbour, neighbour.hitsLeft);
      if (isExplosive(neighbour)) chain.push(neighbour);
    }
  }
}

/** A ball's hit. */
export function hitBrick(world: World, brick: Brick): void {
  const passes = pierces(world, brick);
  if (passes && world.crashes) world.crashes--;
  damageBrick(world, brick, passes ? brick.hitsLeft : 1, world.effectsMs.has('bomb'));
}
