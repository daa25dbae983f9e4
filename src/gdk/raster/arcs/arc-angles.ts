/** A part of the ellipse that fits a box. Angles are measured on a circle, which is then stretched to fit the box. */
export interface Arc {
  x: number;
  y: number;
  width: number;
  height: number;
  /** The start angle, in 64ths of a degree anticlockwise from three o'clock. */
  angle1: number;
  /** How far the arc runs from `angle1`. A negative value runs clockwise. */
  angle2: number;
}

export const DEGREE = 64;
export const QUARTER_TURN = 90 * DEGREE;
export const HALF_TURN = 180 * DEGREE;
export const FULL_TURN = 360 * DEGREE;

/** The result is rounded to 32 bits, so that all engines agree and the values 0, 0.5 and 1 are exact. */
export const sine = (angle: number): number =>
  Math.round(Math.sin(((angle % FULL_TURN) / HALF_TURN) * Math.PI) * 2 ** 32) / 2 ** 32;

export const cosine = (angle: number): number => sine(angle + QUARTER_TURN);

/** Quadrants are numbered anticlockwise from 0 at the upper right. The numbers continue past a full turn. */
export const quadrantOf = (angle: number): number => Math.floor(angle / QUARTER_TURN);

/** Returns 1 for a quadrant to the right of the centre, and -1 for one to the left. */
export const rightwardSign = (quadrant: number): number => ((quadrant + 1) & 2 ? -1 : 1);

/** Returns 1 for a quadrant above the centre, and -1 for one below. */
export const upwardSign = (quadrant: number): number => (quadrant & 2 ? -1 : 1);

/** Returns the arc's ends in anticlockwise order. `from` is in the first turn, and `to` is at most one turn later. */
export function sweepOf({ angle1, angle2 }: Arc): [from: number, to: number] {
  const extent = Math.min(Math.abs(angle2), FULL_TURN);
  const from = ((angle1 % FULL_TURN) + 2 * FULL_TURN - (angle2 < 0 ? extent : 0)) % FULL_TURN;
  return [from, from + extent];
}
