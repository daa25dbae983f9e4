import { effort, HASHED_CHARACTER_COST } from './effort.js';

/** Returns the next random number, from 0 up to but not including 1. */
export type Random = () => number;

/**
 * The 32-bit FNV-1a hash of a text. Seeds, replays and the names of best scores depend on it, so it must never
 * change.
 */
export function hashText(text: string): number {
  effort.units += HASHED_CHARACTER_COST * text.length;
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

/** A random number generator that scrambles a counter. It uses only integer arithmetic, so all engines agree. */
export function seededRandom(seed: number | string): Random {
  let counter = hashText(String(seed));
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const left = [...items];
  return items.map(() => left.splice(Math.floor(random() * left.length), 1)[0]);
}

export function pick<T>(items: readonly T[], random: Random): T {
  return items[Math.floor(random() * items.length)];
}
