import { damageBrick } from '../damage/hits.js';
import { savePosition } from '../motion/ball.js';
import type { World } from '../world.js';

const SHOT_WIDTH = 2;
const SHOT_HEIGHT = 10;
/** The time that a shot takes from the bottom of the field to the top. */
const FLIGHT_MS = 650;
const RELOAD_MS = 600;
/** The distance from each end of the pad to its gun. */
export const GUN_INSET = 4;

export function fire({ pad, shots, events }: World, x: number): void {
  const y = pad.y - SHOT_HEIGHT;
  shots.push({ x, y, lastX: x, lastY: y, width: SHOT_WIDTH, height: SHOT_HEIGHT });
  events.push({ type: 'shot' });
}

/** Fires and moves the shots for one tick. The laser fires by itself, so that a finger only has to steer. */
export function stepShots(world: World): void {
  const { pad, rules, motion } = world;
  if (world.effectsMs.has('laser') && (world.reloadMs -= motion.tickMs) <= 0) {
    world.reloadMs = RELOAD_MS;
    fire(world, pad.x + GUN_INSET);
    fire(world, pad.x + pad.width - GUN_INSET - SHOT_WIDTH);
  }
  if (!world.shots.length) return;
  const rise = (rules.height * motion.tickMs) / FLIGHT_MS;
  world.shots = world.shots.filter((shot) => {
    savePosition(shot);
    shot.y -= rise;
    // A shot hits the lowest brick on its path. The path is a pixel wider on each side, so that a shot cannot slip
    // between two bricks.
    const path = { x: shot.x - 1, y: shot.y, width: shot.width + 2, height: shot.height + rise };
    const brick = world.wall.within(path).at(-1);
    if (brick) damageBrick(world, brick, 1);
    return !brick && shot.y > 0;
  });
}
