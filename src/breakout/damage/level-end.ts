// The rules that make sure that every level ends.
import { isSteel, type Brick } from '../levels/brick.js';
import { WEAK_STEEL_HITS } from '../levels/wall.js';
import type { World } from '../world.js';
import { damageBrick } from './hits.js';

/** The steel bricks crumble in this many groups, which take turns to lose a hit. */
const CRUMBLE_TURNS = 4;

/** A level is cleared when no brick is left that a ball could reach. */
export function isCleared(world: World): boolean {
  const { wall, motion, balls } = world;
  if (wall.reachableCount) return false;
  return (
    !wall.breakableCount ||
    !motion.canJumpOverBricks ||
    balls.every((ball) => world.speedOf(ball) < wall.jumpOverSteel)
  );
}

function crumbleSteel(world: World): void {
  const { wall, tuning, motion } = world;
  if (!wall.hasSteel || (world.crumbleMs === null && world.msSinceBrickHit < tuning.steelHoldsMs)) return;
  const step =
    (world.crumbleMs = world.crumbleMs === null ? 0 : world.crumbleMs + motion.tickMs) / tuning.crumbleStepMs;
  if (step % 1 || step > CRUMBLE_TURNS * WEAK_STEEL_HITS) return;
  if (!step) wall.weakenSteel();
  const bricks = wall.standing.filter(
    (brick) => isSteel(brick) && (!step || turnOf(brick) === step % CRUMBLE_TURNS),
  );
  if (step) for (const brick of bricks) wall.damage(brick, 1);
  if (bricks.length) world.events.push({ type: 'steel-crumble', bricks });
}

/** Picks a brick's group from its position, so that it uses none of the game's random numbers. */
const turnOf = ({ x, y }: Brick): number => (Math.imul(x * 5003 + y, 0x9e3779b1) >>> 16) % CRUMBLE_TURNS;

/** Hunting for the last few bricks is dull, so in a quest lightning breaks them one by one. */
function strikeLastBricks(world: World): void {
  const { wall, quest, motion } = world;
  if (!quest || !wall.hitsTaken || !wall.reachableCount || wall.reachableCount > quest.lastBricks) {
    world.strikeMs = null;
    return;
  }
  world.strikeMs = (world.strikeMs ?? 0) + motion.tickMs;
  if (world.strikeMs < quest.strikeMs) return;
  world.strikeMs = 0;
  const [brick] = lastBricks(world);
  world.events.push({ type: 'lightning', brick });
  damageBrick(world, brick, brick.hitsLeft);
}

/** The bricks that lightning is about to strike, in the order in which it will strike them. */
export function lastBricks({ wall, strikeMs }: World): Brick[] {
  return strikeMs === null
    ? []
    : wall.standing.filter((brick) => !isSteel(brick) && !wall.walledIn.has(brick));
}

/** Advances the timers for the combo, the steel and the lightning by one tick. */
export function stepLevelEnd(world: World): void {
  world.msSinceBrickHit += world.motion.tickMs;
  if (world.quest && world.msSinceBrickHit > world.quest.comboHoldsMs) world.combo = 0;
  crumbleSteel(world);
  strikeLastBricks(world);
}
