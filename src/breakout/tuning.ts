import type { PowerUp } from './options/options.js';

/** The numbers that give a mode its pace. */
export interface Tuning {
  /** Of a power-up from a broken brick, while fewer than `mostDrops` are falling. */
  dropChance: number;
  /** Added to that at level 1, half of it at level 2, and so on. */
  earlyDropChance: number;
  mostDrops: number;
  weights: Partial<Record<PowerUp, number>>;
  /** How long each lasts; the others act at once. */
  effectMs: Partial<Record<PowerUp, number>>;
  /** How far, in field heights, balls fly without damaging a brick before they are steered to one. */
  patience: number;
  /** How long no brick is damaged before steel gives way, and the time between the steps in which it goes. */
  steelHoldsMs: number;
  crumbleMs: number;
}

/** Arcade's and classic's. */
export const STANDARD_TUNING: Tuning = {
  dropChance: 0.2,
  earlyDropChance: 0,
  mostDrops: 2,
  // Those that hurry a level along come most often; an extra life is rare.
  weights: { multi: 6, wide: 4, pierce: 3, slow: 2, sticky: 2, life: 1 },
  effectMs: { wide: 18_000, slow: 10_000, sticky: 12_000, pierce: 7000 },
  // About one trip up and down.
  patience: 2.5,
  steelHoldsMs: 120_000,
  crumbleMs: 1000,
};
