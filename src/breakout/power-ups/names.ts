/**
 * Every power-up of every edition. Add new names at the end: a seed picks a power-up by its position in this
 * list, so stored replays depend on the order.
 */
export const POWER_UPS = [
  'multi',
  'wide',
  'slow',
  'sticky',
  'pierce',
  'life',
  'laser',
  'net',
  'bomb',
] as const;

/** The name of a power-up. `laser`, `net` and `bomb` exist only in quest mode. */
export type PowerUp = (typeof POWER_UPS)[number];

/** The power-ups that stay active for a while. Every other power-up acts once, when the pad catches it. */
export type TimedPowerUp = 'wide' | 'slow' | 'sticky' | 'pierce' | 'laser' | 'bomb';

export type InstantPowerUp = Exclude<PowerUp, TimedPowerUp>;
