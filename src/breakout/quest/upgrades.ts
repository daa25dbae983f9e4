import { shuffled, type Random } from '../random.js';

export type Upgrade =
  | 'long'
  | 'twin'
  | 'cannon'
  | 'magnet'
  | 'lucky'
  | 'lasting'
  | 'guard'
  | 'spare'
  | 'heavy'
  | 'fuse'
  | 'spark'
  | 'calm'
  | 'daring';

/** What a game's upgrades add up to. */
export const NO_PERKS = {
  // Shares that are added to the usual value.
  padWidth: 0,
  ballSpeed: 0,
  points: 0,
  dropChance: 0,
  effectTime: 0,
  /** Balls launched beside the first. */
  twins: 0,
  /** Whether the pad fires each time that it returns a ball. */
  cannon: 0,
  /** How fast power-ups drift to the pad, in field widths a second. */
  pull: 0,
  /** Whether each level starts with a net. */
  guard: 0,
  /** Balls that it gave. */
  balls: 0,
  /** Bricks that a ball from the pad goes straight through. */
  pierces: 0,
  /** Plain bricks of each wall that are made explosive. */
  fuses: 0,
  /** A brick explodes if the combo is a multiple of this. */
  sparkEvery: 0,
};

export type Perks = typeof NO_PERKS;

interface UpgradeRule {
  perks: Partial<Perks>;
  /** It is not offered in a game without power-ups. */
  needsPowerUps?: true;
  /** It is offered again once there are not enough new ones. */
  repeats?: true;
}

/** The upgrades of one edition. An upgrade that was added later is simply absent. */
export type UpgradeTable = Partial<Record<Upgrade, UpgradeRule>>;

const OFFER_COUNT = 3;

export function drawOffers(
  table: UpgradeTable,
  taken: readonly Upgrade[],
  hasPowerUps: boolean,
  random: Random,
): Upgrade[] {
  const all = shuffled(Object.keys(table) as Upgrade[], random).filter(
    (name) => hasPowerUps || !table[name]?.needsPowerUps,
  );
  const fresh = all.filter((name) => !taken.includes(name));
  return [...fresh, ...all.filter((name) => table[name]?.repeats && !fresh.includes(name))].slice(
    0,
    OFFER_COUNT,
  );
}
