// This edition is released. Changing any number here would change existing games and break stored replays.
import { clamp, DEFAULT_BALL_SIZE, MAX_SPEED } from '../measures.js';
import { QUEST_PICTURES } from './quest-pictures.js';
import type { Defaults, Edition, PadShrink, QuestTuning, Setup, Tuning } from './tuning.js';

const MIN_PAD_WIDTH = 20;

const limitSpeed = (speed: number): number => clamp(speed, 1, MAX_SPEED);

/** Engines may differ in the last digit of `Math.pow`, but not in that of `Math.sqrt`. */
const fourthRoot = (value: number): number => Math.sqrt(Math.sqrt(value));

function classicDefaults({ difficultyIndex }: Setup): Defaults {
  return {
    balls: [7, 5, 3][difficultyIndex],
    ballSpeed: [8, 10, 13][difficultyIndex],
    padSpeed: [8, 6, 6][difficultyIndex],
    padWidth: [60, 40, 30][difficultyIndex],
    hitAcceleration: 1,
    levelAcceleration: 2,
    lastLevel: Infinity,
  };
}

/** These grow with the field, so that the game feels the same at every size. */
function arcadeDefaults({ width, height, difficultyIndex, touch }: Setup): Defaults {
  const padWidth = touch
    ? Math.ceil(width / [4, 5, 6][difficultyIndex])
    : Math.round(([108, 84, 66][difficultyIndex] * width) / 600);
  return {
    balls: [7, 5, 3][difficultyIndex],
    ballSpeed: limitSpeed(Math.round([12, 15, 19][difficultyIndex] * (height / 400))),
    padSpeed: limitSpeed(Math.round(28 * (width / 600))),
    padWidth: Math.max(MIN_PAD_WIDTH, padWidth),
    hitAcceleration: 0.5,
    levelAcceleration: ([0.4, 0.6, 0.8][difficultyIndex] * height) / 400,
    lastLevel: Infinity,
  };
}

/** The factors that adapt a quest to the size and shape of its field. Each is 1 on a field of 600 by 400. */
function questScales({ width, height }: Setup): Record<'widthScale' | 'narrowing' | 'pace', number> {
  const widthScale = width / 600;
  // On an upright field the ball bounces off the sides more often and reaches the pad less often. To make up for
  // that, the ball is a little slower there and the pad is a little narrower.
  const narrowing = fourthRoot(fourthRoot(height / 400 / widthScale));
  return { widthScale, narrowing, pace: Math.sqrt((widthScale * height) / 400) / narrowing };
}

/**
 * On a low, wide field the ball comes back sooner and travels farther sideways. A touch game makes up for that with
 * a wider pad and a ball that gains less speed. The factor is 1 on an upright phone and about 1.5 on a sideways one.
 */
const touchWidening = ({ width, height, touch }: Setup): number =>
  touch ? Math.max(1, fourthRoot((1.5 * width) / height)) : 1;

function questDefaults(setup: Setup): Defaults {
  const { width, difficultyIndex, touch } = setup;
  const { widthScale, narrowing, pace } = questScales(setup);
  const widening = touchWidening(setup);
  // The pad catches a ball over its own width plus the ball's.
  const padWidth = touch
    ? Math.ceil((width * widening) / [5, 6, 6][difficultyIndex])
    : Math.round(([100, 76, 65][difficultyIndex] * widthScale) / narrowing) - DEFAULT_BALL_SIZE;
  // A touch game has a wide pad at every difficulty, so it gets harder through speed and fewer balls instead.
  const { balls, speeds, accelerations } = touch
    ? { balls: [5, 3, 2], speeds: [125, 152, 160], accelerations: [10, 55, 90] }
    : { balls: [5, 3, 3], speeds: [135, 140, 155], accelerations: [10, 10, 25] };
  return {
    balls: balls[difficultyIndex],
    ballSpeed: limitSpeed(Math.round(speeds[difficultyIndex] * pace) / 10),
    padSpeed: limitSpeed(Math.round(39 * widthScale)),
    padWidth: Math.max(MIN_PAD_WIDTH, padWidth),
    hitAcceleration: 0.5,
    levelAcceleration: Math.round((accelerations[difficultyIndex] * pace) / (widening * widening)) / 100,
    lastLevel: 10,
  };
}

function questPadShrink(setup: Setup): PadShrink {
  const { width, difficultyIndex, touch } = setup;
  return touch
    ? { fraction: [0.3, 0.6, 1][difficultyIndex], minWidth: Math.ceil((width * touchWidening(setup)) / 8) }
    : { fraction: 0.3, minWidth: 0 };
}

const arcade: Tuning = {
  defaults: arcadeDefaults,
  // The power-ups that speed up a level are the most common, and an extra life is rare.
  powerUps: {
    multi: { weight: 6 },
    wide: { weight: 4, durationMs: 18_000 },
    slow: { weight: 2, durationMs: 10_000 },
    sticky: { weight: 2, durationMs: 12_000 },
    pierce: { weight: 3, durationMs: 7000 },
    life: { weight: 1 },
  },
  dropChance: () => 0.2,
  maxDrops: 2,
  // This is about one trip up and down.
  nudgeDistance: 2.5,
  steelHoldsMs: 120_000,
  crumbleStepMs: 1000,
};

const quest: QuestTuning = {
  defaults: questDefaults,
  padShrink: questPadShrink,
  pool: QUEST_PICTURES,
  upgrades: {
    long: { perks: { padWidth: 0.12 }, repeats: true },
    twin: { perks: { twins: 1 }, repeats: true },
    cannon: { perks: { cannon: 1 } },
    magnet: { perks: { pull: 0.25 }, needsPowerUps: true },
    lucky: { perks: { dropChance: 0.6 }, needsPowerUps: true },
    lasting: { perks: { effectTime: 0.6 }, needsPowerUps: true },
    guard: { perks: { guard: 1, padWidth: -0.08 } },
    spare: { perks: { balls: 1 }, repeats: true },
    heavy: { perks: { pierces: 1 } },
    fuse: { perks: { fuses: 3 }, repeats: true },
    spark: { perks: { sparkEvery: 10 } },
    calm: { perks: { ballSpeed: -0.1, points: -0.2 } },
    daring: { perks: { ballSpeed: 0.1, points: 0.5 } },
  },
  powerUps: {
    multi: { weight: 20 },
    wide: { weight: 10, durationMs: 14_000 },
    slow: { weight: 4, durationMs: 7000 },
    sticky: { weight: 4, durationMs: 8000 },
    pierce: { weight: 8, durationMs: 5000 },
    life: { weight: 1 },
    laser: { weight: 12, durationMs: 5000 },
    net: { weight: 3 },
    bomb: { weight: 8, durationMs: 5000 },
  },
  // Early levels drop more. A wide pad catches nearly every power-up, so a touch game drops fewer.
  dropChance: (level, { difficultyIndex, touch }) =>
    (0.02 + 0.18 / level) * (touch ? [1, 0.5, 0.4][difficultyIndex] : 1),
  maxDrops: 2,
  nudgeDistance: 1.2,
  steelHoldsMs: 10_000,
  crumbleStepMs: 400,
  comboHoldsMs: 2500,
  comboStep: 8,
  maxMultiplier: 5,
  lastBricks: 4,
  strikeMs: 1800,
  bricksPerPierce: 40,
  ballBonus: 1000,
};

export const EDITION_1: Edition = { classic: { ...arcade, defaults: classicDefaults }, arcade, quest };
