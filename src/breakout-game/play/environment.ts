import { clamp } from '../../breakout/measures.js';
import { LIMITS, type BreakoutOptions } from '../../breakout/options/options.js';
import { withPictures, works } from '../config/page-config.js';
import type { GameSettings } from './game-settings.js';

export interface Size {
  width: number;
  height: number;
}

/** What a game depends on besides its settings. A change here never ends a game that a person has started. */
export interface Environment {
  /** The space for the field in CSS pixels, if the field takes the shape of that space. */
  box: Size | null;
  /** The level text of the page's wall image, or an empty string. */
  wall: string;
  /** The UTC date of a daily game, or an empty string. */
  day: string;
}

/** Every shape gets the area of the default field, so that the ball and the bricks keep their proportions. */
const FIELD_AREA = 600 * 400;
/** A wall with too many bricks for that area gets a larger field of the same shape. */
const FIELD_SCALES = [1, 1.5, 2, 3, 5];

/** Lists field sizes that have the shape of `box`, with the best first. A width that the page set is kept. */
function fieldSizesFor(box: Size, pageWidth: number | undefined): Size[] {
  const ratio = box.height / box.width;
  const toPixels = (side: number): number => clamp(Math.round(side), LIMITS.width[0], LIMITS.width[1]);
  const widths = pageWidth
    ? [pageWidth]
    : FIELD_SCALES.map((scale) => toPixels(scale * Math.sqrt(FIELD_AREA / ratio)));
  return widths.map((width) => ({ width, height: toPixels(width * ratio) }));
}

/** Returns the complete options for a new game. */
export function optionsFor(
  { options, config }: GameSettings,
  { box, wall, day }: Environment,
): BreakoutOptions {
  const seeded = day ? { ...options, seed: day } : options;
  for (const size of [...(box ? fieldSizesFor(box, options.width) : []), {}]) {
    const sized = withPictures({ ...seeded, ...size }, config.drawnText, wall);
    if (works(sized)) return sized;
  }
  return withPictures(seeded, config.drawnText);
}
