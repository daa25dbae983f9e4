import { clamp } from '../../breakout/measures.js';
import { LIMITS, type BreakoutOptions } from '../../breakout/options/options.js';
import { withText, works } from '../config/page-config.js';
import type { Terms } from './terms.js';

export interface Size {
  width: number;
  height: number;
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

/** The whole options of a new game. `box` is the room for its field, if the field is to take that shape. */
export function optionsFor({ options, config }: Terms, box: Size | null): BreakoutOptions {
  for (const size of box ? sizesFor(box, options.width) : []) {
    const shaped = withText({ ...options, ...size }, config.drawnText);
    if (works(shaped)) return shaped;
  }
  return withText(options, config.drawnText);
}
