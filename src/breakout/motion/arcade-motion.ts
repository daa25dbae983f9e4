import { hitBrick, pierces } from '../damage/hits.js';
import { effort, COLLISION_SEARCH_COST, OBSTACLE_COST } from '../effort.js';
import { fire } from '../power-ups/laser.js';
import { newBall, steer, type Ball } from './ball.js';
import { centerX, clamp, overlaps, SPEED_UNIT_MS, MAX_SPEED, type Rectangle } from '../measures.js';
import { nudgeBall } from './nudge.js';
import { TIME_EPSILON, sweep, type Contact } from './sweep.js';
import type { Brick } from '../levels/brick.js';
import type { Motion, World } from '../world.js';

const TICK_MS = 10;
const SPEED_TO_PIXELS_PER_TICK = TICK_MS / SPEED_UNIT_MS;
/** The flattest direction of a ball, which is about 27 degrees above the horizontal. */
const MAX_DX = 66;
const MAX_BOOST_FRACTION = 0.4;
/** This limits the work for a ball that rattles in a gap of its own width. */
const MAX_CONTACTS_PER_TICK = 64;

/**
 * How the pad's slope changes a ball's `dx`: the fraction of it that is kept, and what a hit on the very end adds.
 */
export function slopeEffect(slope: number): { kept: number; atEnd: number } {
  return { kept: Math.max(0, 1 - slope / 60), atEnd: slope * 1.25 };
}

/**
 * `side` is 0 for a hit on the top of the pad. It is -1 or 1 for a hit on the left or right side, which sends the
 * ball away.
 */
function bounceOffPad(world: World, ball: Ball, side: number, padMovement: number): void {
  const { pad } = world;
  const { kept, atEnd } = slopeEffect(world.rules.padSlope);
  const offCenter = (2 * (centerX(ball) - centerX(pad))) / (pad.width + ball.width);
  world.bounceOffPad(ball, padMovement);
  ball.boost = Math.min(ball.boost, MAX_BOOST_FRACTION * arcadeMotion.ballSpeed(world));
  const dx = ball.dx * kept + offCenter * atEnd;
  steer(ball, side ? side * Math.abs(dx) : dx, MAX_DX);
  if (world.perks.cannon) fire(world, centerX(pad) - 1);
  if (side) ball.padOffset = null;
  else nudgeBall(world, ball, 0);
}

function tearNet(world: World): void {
  world.hasNet = false;
  world.events.push({ type: 'net-bounce' });
}

/**
 * Finds what the ball touches first within `time`. There are several contacts if it hits the seam between two
 * bricks.
 */
function firstContacts(world: World, ball: Ball, vx: number, vy: number, time: number): Contact[] {
  const reach = {
    x: ball.x + Math.min(vx * time, 0) - 1,
    y: ball.y + Math.min(vy * time, 0) - 1,
    width: ball.width + Math.abs(vx * time) + 2,
    height: ball.height + Math.abs(vy * time) + 2,
  };
  let contacts: Contact[] = [];
  const near = world.obstacles.filter(
    (each) => overlaps(each, reach) && (world.hasNet || each !== world.net),
  );
  effort.units += COLLISION_SEARCH_COST;
  for (const obstacle of near.concat(world.wall.within(reach))) {
    effort.units += OBSTACLE_COST;
    const contact = sweep(ball, vx, vy, obstacle);
    if (!contact || contact.time > time + TIME_EPSILON) continue;
    if (contact.time < time - TIME_EPSILON) contacts = [];
    contacts.push(contact);
    time = Math.min(time, contact.time);
  }
  return contacts;
}

const isBrick = (obstacle: Rectangle): obstacle is Brick => 'kind' in obstacle;

function moveBall(world: World, ball: Ball): boolean {
  const { pad } = world;
  let sliding = false;
  world.distanceSinceBrickHit += world.speedOf(ball) * SPEED_TO_PIXELS_PER_TICK;
  for (let time = 1, count = 0; ball.padOffset === null && count < MAX_CONTACTS_PER_TICK; count++) {
    const scale =
      (world.speedOf(ball) * SPEED_TO_PIXELS_PER_TICK) / Math.sqrt(ball.dx * ball.dx + ball.dy * ball.dy);
    const vx = sliding ? 0 : ball.dx * scale;
    const vy = ball.dy * scale;
    const contacts = firstContacts(world, ball, vx, vy, time);
    const flown = contacts[0]?.time ?? time;
    ball.x += vx * flown;
    ball.y += vy * flown;
    time -= flown;
    if (!contacts.length) break;

    let turnsX = false;
    let turnsY = false;
    let padSide: number | null = null;
    for (const { obstacle, onSide } of contacts) {
      if (obstacle === world.floor) return false;
      const passes = isBrick(obstacle) && pierces(world, obstacle);
      if (isBrick(obstacle)) hitBrick(world, obstacle);
      else if (obstacle === world.net) tearNet(world);
      else if (obstacle !== pad) world.events.push({ type: 'wall-bounce' });
      if (passes) continue;
      // Put the ball exactly against the obstacle, so that rounding never leaves it inside.
      if (onSide) ball.x = vx > 0 ? obstacle.x - ball.width : obstacle.x + obstacle.width;
      else ball.y = vy > 0 ? obstacle.y - ball.height : obstacle.y + obstacle.height;
      if (obstacle === pad) padSide = onSide ? -Math.sign(vx) : 0;
      else if (onSide) turnsX = true;
      else turnsY = true;
    }
    if (turnsX) ball.dx = -ball.dx;
    if (turnsY) ball.dy = -ball.dy;
    if (turnsX || turnsY) nudgeBall(world, ball, turnsX ? Math.sign(ball.dx) : 0);
    // A rising ball has already bounced, so it slides up the side of the pad, however narrow the gap to the wall
    // is.
    if (padSide !== null && vy < 0) sliding = true;
    else if (padSide !== null) bounceOffPad(world, ball, padSide, pad.speed || pad.x - pad.lastX);
  }
  return true;
}

/**
 * Moves the pad. It stops at a ball beside it, so that the two never overlap, and knocks that ball up if it is
 * falling.
 */
function movePad(world: World): void {
  const { pad } = world;
  if (!pad.speed && pad.target === null) return;
  const wanted = world.padXFor(pad.target ?? centerX(pad) + pad.speed * SPEED_TO_PIXELS_PER_TICK);
  const side = Math.sign(wanted - pad.x);
  let x = wanted;
  let blocker: Ball | undefined;
  for (const ball of world.balls) {
    const isBeside = ball.y + ball.height > pad.y && ball.y < pad.y + pad.height;
    const stop = side > 0 ? ball.x - pad.width : ball.x + ball.width;
    if (isBeside && (centerX(ball) - centerX(pad)) * side > 0 && (x - stop) * side > 0)
      [x, blocker] = [stop, ball];
  }
  pad.x = x;
  if (!blocker) pad.target = null;
  else if (blocker.dy > 0) bounceOffPad(world, blocker, side, side);
}

/**
 * The motion of arcade and quest. Collisions are tested along the ball's whole path, so it never passes through
 * anything.
 */
export const arcadeMotion: Motion = {
  tickMs: TICK_MS,
  canJumpOverBricks: false,
  maxDx: MAX_DX,
  movePad,
  moveBall,

  ballSpeed({ rules: { ballSpeed, levelAcceleration }, level }) {
    return clamp(ballSpeed + levelAcceleration * (level - 1), 1, MAX_SPEED);
  },

  serve(world) {
    const ball = { ...newBall(0, 0, world.rules.ballSize), padOffset: 0 };
    world.moveWithPad(ball);
    world.balls.push({ ...ball, lastX: ball.x, lastY: ball.y });
  },

  launch(world) {
    const side = Math.sign(world.pad.speed) || (world.random() < 0.5 ? -1 : 1);
    steer(world.balls[0], side * (15 + 20 * world.random()), MAX_DX);
  },
};
