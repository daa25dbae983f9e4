import type { Rectangle } from '../measures.js';

export interface Brick extends Readonly<Rectangle> {
  /** Its character in level text: a colour's letter, a digit, `#`, `*` or `?`. */
  readonly kind: string;
  /** Infinity for steel, until that starts to give way. */
  readonly hitsLeft: number;
  /** `#rrggbb`, if its level gave its letter a colour. */
  readonly color?: string;
}

export const isSteel = (brick: Brick): boolean => brick.kind === '#';

export const isExplosive = (brick: Brick): boolean => brick.kind === '*';

export const fullHits = (kind: string): number => (kind === '#' ? Infinity : Number(kind) || 1);
