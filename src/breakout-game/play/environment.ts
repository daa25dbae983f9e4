import { clamp, DEFAULT_BALL_SIZE, maxBallSize } from '../../breakout/measures.js';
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
  /** Whether the field takes the shape of `box` on a touch screen. The game is then sized for a thumb. */
  isTouch: boolean;
  /** The level text of the page's wall image, or an empty string. */
  wall: string;
  /** The UTC date of a daily game, or an empty string. */
  day: string;
}

/** Every shape gets the area of the default field, so that the ball and the bricks keep their proportions. */
const FIELD_AREA = 600 * 400;
/** A wall with too many bricks for that area gets a larger field of the same shape. */
const FIELD_SCALES = [1, 1.5, 2, 3, 5];

/** On a touch screen, the ball is at least this many CSS pixels wide. */
const MIN_TOUCH_BALL_SIZE = 13.5;

/** Lists field sizes that have the shape of `box`, with the best first. A width that the page set is kept. */
function fieldSizesFor(box: Size, pageWidth: number | undefined): Size[] {
  const ratio = box.height / box.width;
  const toPixels = (side: number): number => clamp(Math.round(side), LIMITS.width[0], LIMITS.width[1]);
  const widths = pageWidth
    ? [pageWidth]
    : FIELD_SCALES.map((scale) => toPixels(scale * Math.sqrt(FIELD_AREA / ratio)));
  return widths.map((width) => ({ width, height: toPixels(width * ratio) }));
}

/** Lists the options for a thumb on a field, with the best first. A low wall may leave no room for a large ball. */
function touchOptionsFor(field: Size, box: Size): BreakoutOptions[] {
  const wanted = Math.ceil((MIN_TOUCH_BALL_SIZE * field.width) / box.width);
  const ballSize = clamp(wanted, DEFAULT_BALL_SIZE, maxBallSize(field));
  return [
    { ...field, touch: true, ballSize },
    { ...field, touch: true },
  ];
}

/** Returns the complete options for a new game. */
export function optionsFor(
  { options, config }: GameSettings,
  { box, isTouch, wall, day }: Environment,
): BreakoutOptions {
  const seeded = day ? { ...options, seed: day } : options;
  const isForThumb = isTouch && options.mode !== 'classic';
  const sizes = box
    ? fieldSizesFor(box, options.width).flatMap((field) => (isForThumb ? touchOptionsFor(field, box) : field))
    : [];
  for (const size of [...sizes, {}]) {
    const sized = withPictures({ ...seeded, ...size }, config.drawnText, wall);
    if (works(sized)) return sized;
  }
  return withPictures(seeded, config.drawnText);
}
