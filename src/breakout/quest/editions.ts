import { BALL_SIZE, clamp, TOP_SPEED } from '../measures.js';
import type { NumberOption } from '../options/options.js';
import type { Tuning } from '../tuning.js';
import { POOL } from './pool.js';
import type { Upgrade, UpgradeRule } from './upgrades.js';

export interface QuestTuning extends Tuning {
  /** `grade` is 0 for easy to 2 for hard. */
  defaults(width: number, height: number, grade: number): Partial<Record<NumberOption, number>>;
  /** The share of its width that the pad loses from the first level to past the last. */
  padShrink: number;
  /** Level text, a tier each, from easy to hard. */
  pool: readonly string[][];
  upgrades: Record<Upgrade, UpgradeRule>;
  /** The combo ends when no brick is damaged for this long. */
  comboHoldsMs: number;
  /** Each so many bricks of a combo add one to the multiplier, up to `mostMultiplier`. */
  comboStep: number;
  mostMultiplier: number;
  /** With this many bricks left, lightning takes one every `strikeMs`. */
  lastBricks: number;
  strikeMs: number;
  /** A page's text or image has many fine bricks. For each so many, a ball from the pad goes through one. */
  bricksPerCrash: number;
  /** For each ball left at the win. */
  ballBonus: number;
}

/** The edition that new games are played in, and that their replays name. */
export const EDITION = 1;

/** Stored replays rest on every number here. To tune the game, add an edition. */
export const QUESTS: Record<number, QuestTuning> = {
  1: {
    defaults(width, height, grade) {
      // The ball's speed follows the field's area, and the pad its width. On an upright field more flights are
      // off a side and fewer reach the pad, so the ball is a little slower and the pad a little narrower.
      const root = Math.sqrt;
      const across = width / 600;
      const narrowing = root(root(root(root(height / 400 / across))));
      const pace = root((across * height) / 400) / narrowing;
      return {
        ballSpeed: clamp(Math.round([135, 140, 155][grade] * pace) / 10, 1, TOP_SPEED),
        levelAcceleration: Math.round([10, 10, 25][grade] * pace) / 100,
        padSpeed: clamp(Math.round(39 * across), 1, TOP_SPEED),
        // What catches a ball is the two widths together.
        padWidth: Math.max(20, Math.round(([100, 76, 65][grade] * across) / narrowing) - BALL_SIZE),
        balls: [5, 3, 3][grade],
        lastLevel: 10,
      };
    },
    padShrink: 0.3,
    pool: POOL,
    upgrades: {
      long: { perks: { padWidth: 0.12 }, repeats: true },
      twin: { perks: { twins: 1 }, repeats: true },
      cannon: { perks: { cannon: 1 } },
      magnet: { perks: { pull: 0.25 }, needsPowerUps: true },
      lucky: { perks: { dropChance: 0.6 }, needsPowerUps: true },
      lasting: { perks: { effectTime: 0.6 }, needsPowerUps: true },
      guard: { perks: { guard: 1, padWidth: -0.08 } },
      spare: { perks: { balls: 1 }, repeats: true },
      heavy: { perks: { crashes: 1 } },
      fuse: { perks: { fuses: 3 }, repeats: true },
      spark: { perks: { sparkEvery: 10 } },
      calm: { perks: { ballSpeed: -0.1, points: -0.2 } },
      daring: { perks: { ballSpeed: 0.1, points: 0.5 } },
    },
    dropChance: 0.02,
    earlyDropChance: 0.18,
    mostDrops: 2,
    weights: { multi: 20, wide: 10, laser: 12, pierce: 8, bomb: 8, net: 3, slow: 4, sticky: 4, life: 1 },
    effectMs: { wide: 14_000, slow: 7000, sticky: 8000, pierce: 5000, laser: 5000, bomb: 5000 },
    patience: 1.2,
    steelHoldsMs: 10_000,
    crumbleMs: 400,
    comboHoldsMs: 2500,
    comboStep: 8,
    mostMultiplier: 5,
    lastBricks: 4,
    strikeMs: 1800,
    bricksPerCrash: 40,
    ballBonus: 1000,
  },
};
