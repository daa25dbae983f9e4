import { slopeEffect } from './motion/arcade-motion.js';
import { dxTowards, type Ball } from './motion/ball.js';
import type { Breakout } from './breakout.js';
import { centerX, clamp, SPEED_UNIT_MS } from './measures.js';
import type { World } from './world.js';

const SERVE_DELAY_MS = 700;
/** The autopilot hits the ball within this fraction of the pad's half-width, which leaves a margin for error. */
const SAFE_REACH = 0.75;

interface Landing {
  x: number;
  dx: number;
  inMs: number;
}

/** Predicts where a ball reaches the pad if it hits no brick. Bounces off the side walls are included. */
function landingOf(world: World, ball: Ball): Landing {
  const level = world.pad.y - ball.height;
  const fall = Math.max(0, ball.dy > 0 ? level - ball.y : level + ball.y);
  const range = world.rules.width - ball.width;
  const straight = ball.x + (fall * ball.dx) / Math.abs(ball.dy);
  const folded = ((straight % (2 * range)) + 2 * range) % (2 * range);
  return {
    x: Math.min(folded, 2 * range - folded),
    dx: folded > range ? -ball.dx : ball.dx,
    inMs: (fall * SPEED_UNIT_MS * 100) / (world.speedOf(ball) * Math.abs(ball.dy)),
  };
}

/** Plays a game through the same methods as a person. It acts once per tick, so the frame rate does not matter. */
export class Autopilot {
  #waitedMs = 0;
  /** The part of the wall to aim at, from 0 to 1. It changes each time the ball turns upwards. */
  #aim = 0.9;
  #wasFalling = false;

  steer(game: Breakout): void {
    const { world, tickMs } = game;
    const { pad } = world;
    // A demo may run for days, so it records no replay, which would grow without end.
    game.recorder = null;
    const flying = world.balls.filter((ball) => ball.padOffset === null && ball.y < pad.y);
    const isWaiting = game.state === 'ready' || world.balls.some((ball) => ball.padOffset !== null);
    this.#waitedMs = isWaiting ? this.#waitedMs + tickMs : 0;
    if (this.#waitedMs > SERVE_DELAY_MS) game.launch();
    if (!flying.length) return game.stop();

    const [ball, landing] = flying
      .map((each) => [each, landingOf(world, each)] as const)
      .reduce((first, next) => (next[1].inMs < first[1].inMs ? next : first));
    if (this.#wasFalling && ball.dy < 0) this.#aim = (this.#aim + 0.618) % 1;
    this.#wasFalling = ball.dy > 0;

    const drop = world.drops.find(({ y }) => y > pad.y * 0.75);
    const chases = drop && landing.inMs > 700 && world.rules.mode !== 'classic';
    const goal = chases ? centerX(drop) : this.#padCenterFor(world, ball, landing);
    const distance = goal - centerX(pad);
    // The pad glides as it would under a hand, and moves fast only when the ball is close.
    const glide = distance * Math.min(1, tickMs / clamp(landing.inMs / 4, 1, 160));
    game.aimAt(world.rules.mode === 'classic' ? goal : centerX(pad) + glide);
  }

  /** Finds where the pad must be for the ball to bounce off it towards a brick. */
  #padCenterFor(world: World, ball: Ball, landing: Landing): number {
    const { pad, rules } = world;
    const brick = world.wall.breakableFrom(this.#aim);
    const wanted = brick ? dxTowards({ ...ball, x: landing.x, y: pad.y }, brick) : 0;
    const { kept, atEnd } = slopeEffect(rules.padSlope);
    const turn = wanted - landing.dx * (rules.mode === 'classic' ? 1 : kept);
    const offCenter = clamp(turn / (atEnd || Infinity), -SAFE_REACH, SAFE_REACH);
    return landing.x + ball.width / 2 - (offCenter * (pad.width + ball.width)) / 2;
  }
}
