import { slopeEffect } from './motion/arcade-motion.js';
import { dxTowards, type Ball } from './motion/ball.js';
import type { Breakout } from './breakout.js';
import { centerX, clamp, SPEED_UNIT_MS } from './measures.js';
import type { World } from './world.js';

const SERVE_DELAY_MS = 700;
/** It keeps this share of the pad's half-width in hand when it aims. */
const SAFE_REACH = 0.75;

interface Landing {
  x: number;
  dx: number;
  inMs: number;
}

/** Where a ball comes down to the pad if it meets no brick. The side walls fold its straight path. */
function landingOf(world: World, ball: Ball): Landing {
  const level = world.pad.y - ball.height;
  const fall = Math.max(0, ball.dy > 0 ? level - ball.y : level + ball.y);
  const room = world.rules.width - ball.width;
  const straight = ball.x + (fall * ball.dx) / Math.abs(ball.dy);
  const folded = ((straight % (2 * room)) + 2 * room) % (2 * room);
  return {
    x: Math.min(folded, 2 * room - folded),
    dx: folded > room ? -ball.dx : ball.dx,
    inMs: (fall * SPEED_UNIT_MS * 100) / (world.speedOf(ball) * Math.abs(ball.dy)),
  };
}

/** Plays a game through the same calls as a person. It acts once a tick, so frame rate makes no difference. */
export class Autopilot {
  #waitedMs = 0;
  /** Which part of the wall it aims at; this moves on with every rise of the ball. */
  #aim = 0.9;
  #wasFalling = false;

  steer(game: Breakout): void {
    const { world, tickMs } = game;
    const { pad } = world;
    // A game that plays itself for days must not grow.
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
    // It glides as a hand would, and hurries only when it must.
    const glide = distance * Math.min(1, tickMs / clamp(landing.inMs / 4, 1, 160));
    game.aimAt(world.rules.mode === 'classic' ? goal : centerX(pad) + glide);
  }

  /** Meets the ball off centre by as much as sends it to a brick. */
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
