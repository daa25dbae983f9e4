import type { InstantPowerUp, TimedPowerUp } from '../power-ups/names.js';
import type { UpgradeTable } from '../quest/upgrades.js';

/** What the defaults of a mode depend on. */
export interface Setup {
  width: number;
  height: number;
  /** The difficulty as an index: 0 for easy, 1 for normal and 2 for hard. */
  difficultyIndex: number;
  touch: boolean;
}

/** The values of the options that the caller left out. */
export interface Defaults {
  balls: number;
  ballSpeed: number;
  padSpeed: number;
  padWidth: number;
  hitAcceleration: number;
  levelAcceleration: number;
  lastLevel: number;
}

export interface PadShrink {
  /** The fraction of its first width that the pad would lose over a whole quest. */
  fraction: number;
  /** The pad never gets narrower than this, even through an upgrade. */
  minWidth: number;
}

/** The power-ups of a mode. Each one is dropped in proportion to its `weight`. */
type PowerUpTable = Partial<
  Record<TimedPowerUp, { weight: number; durationMs: number }> &
    Record<InstantPowerUp, { weight: number; durationMs?: never }>
>;

/** The numbers that set the pace of one mode. */
export interface Tuning {
  defaults(setup: Setup): Defaults;
  powerUps: PowerUpTable;
  /** The chance that a broken brick drops a power-up, while fewer than `maxDrops` are falling. */
  dropChance(level: number, setup: Setup): number;
  maxDrops: number;
  /** How far the balls may fly without damaging a brick before they are steered to one, in field heights. */
  nudgeDistance: number;
  /** Steel starts to crumble when no brick has been damaged for this long. */
  steelHoldsMs: number;
  /** The time between two steps of crumbling. */
  crumbleStepMs: number;
}

export interface QuestTuning extends Tuning {
  /** How the pad narrows from level to level, unless the caller set `padWidth`. */
  padShrink(setup: Setup): PadShrink;
  /** The pictures as level text, in tiers from easy to hard. */
  pool: readonly string[][];
  /** The upgrades that can be offered. The seed shuffles them, so their order matters too. */
  upgrades: UpgradeTable;
  /** The combo ends when no brick has been damaged for this long. */
  comboHoldsMs: number;
  /** The multiplier rises by one for every `comboStep` bricks of a combo, up to `maxMultiplier`. */
  comboStep: number;
  maxMultiplier: number;
  /** When only `lastBricks` bricks are left, lightning breaks one of them every `strikeMs`. */
  lastBricks: number;
  strikeMs: number;
  /**
   * A wall made from text or an image has many small bricks. To clear it sooner, a ball that leaves the pad
   * pierces one brick for every `bricksPerPierce` bricks that the wall started with.
   */
  bricksPerPierce: number;
  /** The points for each ball that is left when the quest is won. */
  ballBonus: number;
}

/** One version of the tuning of all modes. */
export interface Edition {
  classic: Tuning;
  arcade: Tuning;
  quest: QuestTuning;
}
