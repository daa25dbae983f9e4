import { steer } from '../motion/ball.js';
import { centerX, clamp, overlaps } from '../measures.js';
import type { PowerUp } from '../options/options.js';
import { pick } from '../random.js';
import type { Brick } from '../levels/wall.js';
import type { World } from '../world.js';

export const DROP_WIDTH = 26;
const DROP_HEIGHT = 14;
/** How long each lasts; the others act at once. */
export const EFFECT_MS: Partial<Record<PowerUp, number>> = {
  wide: 18_000,
  slow: 10_000,
  sticky: 12_000,
  pierce: 7000,
};

const DROP_CHANCE = 0.2;
const MOST_DROPS = 2;
const MOST_BALLS = 9;
const FALL_MS = 3400;
const WIDE_SHARE = 1.5;
const LONGEST_REST_MS = 2000;
const CATCH_POINTS = 50;
/** Those that hurry a level along come most often; an extra life is rare. */
const WEIGHTS: Record<PowerUp, number> = { multi: 6, wide: 4, pierce: 3, slow: 2, sticky: 2, life: 1 };

/** Sometimes lets a power-up fall from a broken brick. */
export function maybeDrop(world: World, brick: Brick): void {
  const { rules, drops, random } = world;
  if (!rules.powerUps.length || drops.length >= MOST_DROPS || random() >= DROP_CHANCE) return;
  const kind = pick(
    rules.powerUps.flatMap((name) => Array<PowerUp>(WEIGHTS[name]).fill(name)),
    random,
  );
  const x = clamp(Math.round(centerX(brick) - DROP_WIDTH / 2), 0, rules.width - DROP_WIDTH);
  drops.push({ kind, x, y: brick.y, lastX: x, lastY: brick.y, width: DROP_WIDTH, height: DROP_HEIGHT });
}

/** The highest ball gets a twin to each side. */
function splitBall({ balls, motion }: World): void {
  const source = balls.reduce((highest, ball) => (ball.y < highest.y ? ball : highest));
  for (const side of [-1, 1]) {
    const twin = { ...source, dy: -1, restsAt: null };
    steer(twin, source.dx / 3 + side * 30, motion.flattest);
    if (balls.length < MOST_BALLS) balls.push(twin);
  }
}

function grant(world: World, powerUp: PowerUp): void {
  const durationMs = EFFECT_MS[powerUp];
  if (durationMs) world.effectsMs.set(powerUp, durationMs);
  else if (powerUp === 'life') world.ballsLeft++;
  else splitBall(world);
  world.score += CATCH_POINTS;
  world.happenings.push({ type: 'power-up', powerUp });
}

/** One tick of falling, catching and wearing off. At least one ball is in play. */
export function stepPowerUps(world: World): void {
  const { pad, balls, effectsMs, rules } = world;
  const { tickMs } = world.motion;
  for (const [name, leftMs] of effectsMs) {
    if (leftMs > tickMs) effectsMs.set(name, leftMs - tickMs);
    else effectsMs.delete(name);
  }
  world.drops = world.drops.filter((drop) => {
    const fall = (rules.height * tickMs) / FALL_MS;
    // Tried over its whole fall, so that on a tall field it cannot skip the pad.
    const caught = overlaps({ ...drop, height: drop.height + fall }, pad);
    drop.lastY = drop.y;
    drop.y += fall;
    if (caught) grant(world, drop.kind);
    return !caught && drop.y < rules.height;
  });
  // The pad waits to grow while a ball is beside it.
  if (balls.every((ball) => ball.y + ball.height <= pad.y)) {
    const wide = Math.min(Math.round(rules.padWidth * WIDE_SHARE), rules.width);
    world.resizePad(effectsMs.has('wide') ? wide : rules.padWidth);
  }
  if (balls.some((ball) => ball.restsAt !== null) && (world.restMs += tickMs) >= LONGEST_REST_MS)
    world.release();
}
