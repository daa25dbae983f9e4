import { effort, DROP_COST } from '../effort.js';
import { savePosition, steer } from '../motion/ball.js';
import { centerX, clamp, DEFAULT_BALL_SIZE, overlaps } from '../measures.js';
import { allPowerUps } from '../options/options.js';
import { pick } from '../random.js';
import { isSteel, type Brick } from '../levels/brick.js';
import type { World } from '../world.js';
import type { InstantPowerUp, PowerUp } from './names.js';

/** The size of a falling power-up when the ball has its default size. */
const DROP_WIDTH = 26;
const DROP_HEIGHT = 14;
const MAX_BALLS = 9;
/** This limit also applies to the bricks that always drop a power-up. */
const MAX_FALLING_DROPS = 100;
const FALL_MS = 3400;
const WIDE_FACTOR = 1.5;
const MAX_STUCK_MS = 2000;
const CATCH_POINTS = 50;

/** How long a power-up lasts. It is 0 for a power-up that acts at once. */
export function effectMsOf({ tuning, perks }: World, powerUp: PowerUp): number {
  return (tuning.powerUps[powerUp]?.durationMs ?? 0) * (1 + perks.effectTime);
}

function dropsByChance({ rules, drops, random, tuning, perks, level }: World): boolean {
  const chance = tuning.dropChance(level, rules);
  const luck = 1 + perks.dropChance;
  return !!rules.powerUps.length && drops.length < tuning.maxDrops * luck && random() < chance * luck;
}

/** Drops a power-up from a broken brick: always from a `?` brick, and by chance from the others. */
export function maybeDrop(world: World, brick: Brick): void {
  const { rules, drops, random, tuning } = world;
  if (brick.kind === '?' ? drops.length >= MAX_FALLING_DROPS : isSteel(brick) || !dropsByChance(world))
    return;
  const names = rules.powerUps.length ? rules.powerUps : allPowerUps(rules.mode, rules.edition);
  const kind = pick(
    names.flatMap((name) => Array<PowerUp>(tuning.powerUps[name]?.weight ?? 0).fill(name)),
    random,
  );
  const [width, height] = [DROP_WIDTH, DROP_HEIGHT].map((side) =>
    Math.round((side * rules.ballSize) / DEFAULT_BALL_SIZE),
  );
  const x = clamp(Math.round(centerX(brick) - width / 2), 0, rules.width - width);
  drops.push({ kind, x, y: brick.y, lastX: x, lastY: brick.y, width, height });
}

/** Adds rising copies of the highest ball, one for each of the given changes to its `dx`. */
export function splitBall({ balls, motion }: World, dxChanges: readonly number[]): void {
  const source = balls.reduce((highest, ball) => (ball.y < highest.y ? ball : highest));
  for (const dxChange of dxChanges) {
    const twin = { ...source, dy: -1, padOffset: null };
    steer(twin, source.dx / 3 + dxChange, motion.maxDx);
    if (balls.length < MAX_BALLS) balls.push(twin);
  }
}

/** What each power-up without a duration does. The compiler asks for an entry here when a name is added. */
const INSTANT_EFFECTS: Record<InstantPowerUp, (world: World) => void> = {
  multi: (world) => splitBall(world, [-30, 30]),
  life: (world) => world.ballsLeft++,
  net: (world) => (world.hasNet = true),
};

const isInstant = (powerUp: PowerUp): powerUp is InstantPowerUp => powerUp in INSTANT_EFFECTS;

function grant(world: World, powerUp: PowerUp): void {
  if (isInstant(powerUp)) INSTANT_EFFECTS[powerUp](world);
  else world.effectsMs.set(powerUp, effectMsOf(world, powerUp));
  world.addPoints(CATCH_POINTS);
  world.events.push({ type: 'power-up', powerUp });
}

/** Moves, catches and expires the power-ups for one tick. At least one ball must be in play. */
export function stepPowerUps(world: World): void {
  const { pad, balls, effectsMs, rules } = world;
  const { tickMs } = world.motion;
  for (const [name, leftMs] of effectsMs) {
    if (leftMs > tickMs) effectsMs.set(name, leftMs - tickMs);
    else effectsMs.delete(name);
  }
  const pull = (world.perks.pull * rules.width * tickMs) / 1000;
  effort.units += DROP_COST * world.drops.length;
  world.drops = world.drops.filter((drop) => {
    const fall = (rules.height * tickMs) / FALL_MS;
    savePosition(drop);
    // The whole distance of this tick is tested, so that on a tall field the power-up cannot skip the pad.
    const caught = overlaps({ x: drop.x, y: drop.y, width: drop.width, height: drop.height + fall }, pad);
    drop.y += fall;
    drop.x = clamp(drop.x + clamp(centerX(pad) - centerX(drop), -pull, pull), 0, rules.width - drop.width);
    if (caught) grant(world, drop.kind);
    return !caught && drop.y < rules.height;
  });
  // The pad does not change its width while a ball is beside it, because the two would then overlap.
  if (balls.every((ball) => ball.y + ball.height <= pad.y)) {
    const wide = Math.min(Math.round(world.padWidth * WIDE_FACTOR), rules.width);
    world.resizePad(effectsMs.has('wide') ? wide : world.padWidth);
  }
  if (balls.some((ball) => ball.padOffset !== null) && (world.stuckMs += tickMs) >= MAX_STUCK_MS)
    world.releaseBalls();
}
