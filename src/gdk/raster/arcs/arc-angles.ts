/** Part of the ellipse in a box. Angles are taken on the circle, before it is stretched to fit the box. */
export interface Arc {
  x: number;
  y: number;
  width: number;
  height: number;
  /** The start, in 64ths of a degree anticlockwise from three o'clock. */
  angle1: number;
  /** The extent from `angle1`; negative is clockwise. */
  angle2: number;
}

export const DEGREE = 64;
export const QUARTER_TURN = 90 * DEGREE;
export const HALF_TURN = 180 * DEGREE;
export const FULL_TURN = 360 * DEGREE;

/** Rounded to 32 bits, so that all engines agree, and 0, a half and 1 come out exact. */
export const sine = (angle: number): number =>
  Math.round(Math.sin(((angle % FULL_TURN) / HALF_TURN) * Math.PI) * 2 ** 32) / 2 ** 32;

export const cosine = (angle: number): number => sine(angle + QUARTER_TURN);

/** Counts anticlockwise from 0 at the upper right, and goes on past a full turn. */
export const quadrantOf = (angle: number): number => Math.floor(angle / QUARTER_TURN);

/** 1 for a quadrant right of the centre, -1 for one to the left. */
export const rightwardSign = (quadrant: number): number => ((quadrant + 1) & 2 ? -1 : 1);

/** 1 for a quadrant above the centre, -1 for one below. */
export const upwardSign = (quadrant: number): number => (quadrant & 2 ? -1 : 1);

/** The arc's ends in anticlockwise order: the first within one turn, the second at most a turn later. */
export function sweepOf({ angle1, angle2 }: Arc): [from: number, to: number] {
  const extent = Math.min(Math.abs(angle2), FULL_TURN);
  const from = ((angle1 % FULL_TURN) + 2 * FULL_TURN - (angle2 < 0 ? extent : 0)) % FULL_TURN;
  return [from, from + extent];
}
