import type { Rectangle } from '../measures.js';

/** A brick of the wall, with its position and size in pixels of the field. */
export interface Brick extends Readonly<Rectangle> {
  /** The brick's character in level text: the letter of a colour, a digit, `#`, `*` or `?`. */
  readonly kind: string;
  /**
   * The number of hits that it takes to break the brick. For steel it is `Infinity`, until the steel starts to
   * crumble.
   */
  readonly hitsLeft: number;
  /**
   * The brick's colour as `#rrggbb`. It is present only if the level text defines a colour for the brick's letter.
   */
  readonly color?: string;
}

export const isSteel = (brick: Brick): boolean => brick.kind === '#';

export const isExplosive = (brick: Brick): boolean => brick.kind === '*';

export const fullHits = (kind: string): number => (kind === '#' ? Infinity : Number(kind) || 1);
