import { shuffled, type Random } from '../random.js';

/** The name of an upgrade, which the player takes between two levels of a quest. */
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

/**
 * The effects that upgrades can have, with their values in a game without upgrades. The upgrades of a game add up.
 */
export const NO_PERKS = {
  // These five are fractions of the usual value that are added to it, so 0.1 means 10% more.
  padWidth: 0,
  ballSpeed: 0,
  points: 0,
  dropChance: 0,
  effectTime: 0,
  /** The number of extra balls at each launch. */
  twins: 0,
  /** Whether the pad fires each time that it returns a ball. */
  cannon: 0,
  /** How fast power-ups drift to the pad, in field widths a second. */
  pull: 0,
  /** Whether each level starts with a net. */
  guard: 0,
  /** The number of extra lives. */
  balls: 0,
  /** The number of bricks that a ball goes straight through after it leaves the pad. */
  pierces: 0,
  /** The number of plain bricks in each wall that are made explosive. */
  fuses: 0,
  /** A brick explodes if the combo is a multiple of this. With 0, none does. */
  sparkEvery: 0,
};

export type Perks = typeof NO_PERKS;

interface UpgradeRule {
  perks: Partial<Perks>;
  /** Such an upgrade is not offered in a game without power-ups. */
  needsPowerUps?: true;
  /** Such an upgrade is offered again after it was taken, once there are not enough new ones. */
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
