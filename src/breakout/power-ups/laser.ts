import { damageBrick } from '../damage/hits.js';
import { savePosition } from '../motion/ball.js';
import type { World } from '../world.js';

const SHOT_WIDTH = 2;
const SHOT_HEIGHT = 10;
/** From the field's bottom to its top. */
const FLIGHT_MS = 650;
const RELOAD_MS = 600;
/** From the pad's ends to its guns. */
export const GUN_INSET = 4;

export function fire({ pad, shots, events }: World, x: number): void {
  const y = pad.y - SHOT_HEIGHT;
  shots.push({ x, y, lastX: x, lastY: y, width: SHOT_WIDTH, height: SHOT_HEIGHT });
  events.push({ type: 'shot' });
}

/** One tick of firing and flying. The laser fires by itself, so a finger needs nothing but to steer. */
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
    // The lowest brick along its whole way, and a pixel to each side, so that it slips through no seam.
    const way = { x: shot.x - 1, y: shot.y, width: shot.width + 2, height: shot.height + rise };
    const brick = world.wall.within(way).at(-1);
    if (brick) damageBrick(world, brick, 1);
    return !brick && shot.y > 0;
  });
}
