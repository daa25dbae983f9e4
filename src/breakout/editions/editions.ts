import { EDITION_1 } from './edition-1.js';
import type { Edition } from './tuning.js';

/**
 * The editions, by the number that the `edition` option names and that a replay starts with. Seeds, best scores
 * and stored replays depend on them, so a released edition never changes. New tuning goes into a new edition.
 */
export const EDITIONS: Record<number, Edition> = { 1: EDITION_1 };

export const LATEST_EDITION = Object.keys(EDITIONS).length;
