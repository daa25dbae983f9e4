import { clamp } from '../../breakout/measures.js';
import { LIMITS, type BreakoutOptions } from '../../breakout/options/options.js';
import { withPictures, works } from '../config/page-config.js';
import type { Terms } from './terms.js';

export interface Size {
  width: number;
  height: number;
}

/** What a game depends on besides its terms. A change to these never ends a game that a person has begun. */
export interface Circumstances {
  /** The room for the field, if the field is to take its shape. */
  box: Size | null;
  /** The level text of the page's image, or nothing. */
  wall: string;
  /** The UTC date of a daily game, or nothing. */
  day: string;
}

/** That of the default field, so that ball and bricks keep their share of any shape. */
const AREA = 600 * 400;
/** A wall too fine for that area gets a larger field of the same shape. */
const ENLARGEMENTS = [1, 1.5, 2, 3, 5];

/** Fields in the shape of `box`, best first. A width that the page set stays. */
function sizesFor(box: Size, ownWidth: number | undefined): Size[] {
  const tallness = box.height / box.width;
  const whole = (side: number): number => clamp(Math.round(side), LIMITS.width[0], LIMITS.width[1]);
  const widths = ownWidth
    ? [ownWidth]
    : ENLARGEMENTS.map((scale) => whole(scale * Math.sqrt(AREA / tallness)));
  return widths.map((width) => ({ width, height: whole(width * tallness) }));
}

/** The whole options of a new game. */
export function optionsFor({ options, config }: Terms, { box, wall, day }: Circumstances): BreakoutOptions {
  const seeded = day ? { ...options, seed: day } : options;
  for (const size of [...(box ? sizesFor(box, options.width) : []), {}]) {
    const shaped = withPictures({ ...seeded, ...size }, config.drawnText, wall);
    if (works(shaped)) return shaped;
  }
  return withPictures(seeded, config.drawnText);
}
